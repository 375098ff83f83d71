import { defineEndpoints } from '@glossa/server/endpoints';
import { z } from 'zod';

const LONGEST_LOAN = 28;

/** A front end can import this file for its links and its form validation. */
export const api = defineEndpoints({
  traceHeader: { always: true },
  graphql: { method: ['GET', 'POST'], path: '/graphql' },
  api: { path: '/api', bodyLimit: 4096 },
  book: {
    parent: 'api',
    method: 'GET',
    path: { en: '/books/:id', de: '/buecher/:id', es: '/libros/:id' },
    params: z.object({ id: z.int().positive() }),
  },
  member: { parent: 'api', path: '/members/:member', guards: ['card'], gates: ['self'] },
  borrow: {
    parent: 'member',
    method: 'POST',
    path: '/loans',
    body: z.object({ book: z.int(), days: z.int().min(1).max(LONGEST_LOAN, 'loans.tooLong') }),
    response: { 201: z.object({ message: z.string(), book: z.string() }) },
  },
});
