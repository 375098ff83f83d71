import type { Translator } from '@glossa/core';
import type { Tracer } from '@glossa/server/trace';
import { GraphQLError } from 'graphql';
import { createSchema, createYoga } from 'graphql-yoga';
import type { Book, Library } from './library.ts';

export interface Context {
  t: Translator;
  tracer: Tracer;
  library: Library;
}

const schema = createSchema<Context>({
  typeDefs: `
    type Query { book(id: Int!): Book }
    type Book { id: Int!, title: String!, availability: String! }
  `,
  resolvers: {
    Query: {
      async book(
        _: unknown,
        { id }: { id: number },
        { t, tracer, library }: Context,
      ): Promise<Book> {
        const book = await library.findBook(id);
        tracer.info('Looked up a book', { origin: 'Query.book', identifier: id });
        if (!book) throw new GraphQLError(t('books.unknown', { id }));
        return book;
      },
    },
    Book: {
      availability: ({ copies }: Book, _: unknown, { t }: Context): string =>
        t('books.copies', { count: copies }),
    },
  },
});

export const yoga = createYoga<Context>({
  schema,
  graphiql: false,
  landingPage: false,
  logging: 'error',
});
