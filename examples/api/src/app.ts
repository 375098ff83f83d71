import { createI18n } from '@glossa/core';
import { created, problem, serveEndpoints } from '@glossa/server/endpoints';
import { fileLoader } from '@glossa/server/node';
import type { Tracer } from '@glossa/server/trace';
import express, { type Express } from 'express';
import { api } from './endpoints.ts';
import { yoga } from './graphql.ts';
import { createLibrary } from './library.ts';

export function createApp(tracer: Tracer): Express {
  const library = createLibrary();
  library.findBook = tracer.wrap('library.findBook', library.findBook);
  const i18n = createI18n({
    locales: ['en', 'de', 'es'],
    load: fileLoader('messages/{locale}.json', { root: new URL('..', import.meta.url) }),
  });

  const serve = serveEndpoints(api, {
    i18n,
    tracer,
    guards: {
      async card(request) {
        const card = request.headers.get('authorization')?.replace(/^Bearer /, '');
        const member = await library.findMember(card ?? '');
        tracer.identify({ user: member?.id });
        return member;
      },
    },
    gates: { self: (_, { params, user }) => params.member === user.id },
    handlers: {
      async traceHeader({ next }) {
        (await next()).headers.set('x-correlation-id', tracer.traceId() ?? '');
      },
      graphql: ({ request, t }) => yoga.fetch(request, { t, tracer, library }),
      async book({ params, t }) {
        const book = await library.findBook(params.id);
        if (!book) return problem(404, t('books.unknown', params));
        return { title: book.title, availability: t('books.copies', { count: book.copies }) };
      },
      async borrow({ body, t, locale }) {
        const book = await library.findBook(body.book);
        if (!book) return problem(404, t('books.unknown', { id: body.book }));
        const { id, title } = book;
        if (!library.lend(book)) return problem(409, t('loans.allOut', { title }));
        tracer.info('Lent a book', { origin: 'loans', identifier: id });
        return created({
          message: t('loans.granted', { title, days: body.days }),
          book: api.url('book', { locale, params: { id } }),
        });
      },
    },
  });

  return express().use(serve);
}
