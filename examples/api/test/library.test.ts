import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { afterAll, expect, test, vi } from 'vitest';

const server = spawn(process.execPath, ['src/main.ts'], {
  cwd: new URL('..', import.meta.url),
  env: { ...process.env, PORT: '0', LOG_LEVEL: 'info' },
  stdio: ['ignore', 'pipe', 'inherit'],
});
afterAll(() => server.kill());

const log = [];
createInterface(server.stdout).on('line', (line) => log.push(JSON.parse(line)));
const logged = (fits) => vi.waitUntil(() => log.find(fits), { timeout: 60_000 });
const origin = (await logged(({ msg }) => msg.startsWith('Listening'))).msg.split(' ').at(-1);

async function call(path, { locale = 'en', card, id, body } = {}) {
  const headers = {
    'accept-language': locale,
    'content-type': 'application/json',
    ...(card && { authorization: `Bearer ${card}` }),
    ...(id && { 'x-correlation-id': id }),
  };
  const response = await fetch(origin + path, {
    method: body ? 'POST' : 'GET',
    headers,
    body: JSON.stringify(body),
  });
  const summary = await logged(({ trace }) => trace === response.headers.get('x-correlation-id'));
  return { status: response.status, json: await response.json(), summary };
}

const borrow = (body, options) =>
  call('/api/members/1/loans', { card: 'card-1', body, ...options });
const query = (id) => ({ query: `{ book(id: ${id}) { availability } }` });

test('a translated path picks the language, and the log says so', async () => {
  const { json, summary } = await call('/api/libros/3', { locale: 'de' });
  expect(json).toEqual({ title: 'Middlemarch', availability: 'Quedan 2 ejemplares' });
  expect(summary).toMatchObject({
    app: 'library',
    msg: 'GET /api/libros/3',
    status: 200,
    locale: 'es',
  });
  expect(summary.records[0].message).toBe('Locale es, chosen by url');
});

test('a loan needs the member’s own card', async () => {
  const loan = { book: 1, days: 7 };
  expect((await borrow(loan, { card: 'lost', locale: 'de' })).json).toMatchObject({
    status: 401,
    title: 'Bitte zeigen Sie Ihren Bibliotheksausweis',
  });
  const { json, summary } = await borrow(loan, { card: 'card-2', locale: 'es' });
  expect(json).toMatchObject({ status: 403, title: 'Acceso denegado' });
  expect(summary.records.at(-1)).toMatchObject({ origin: 'gate.self', status: 403, user: '2' });
});

test('a loan is validated in the visitor’s language', async () => {
  expect((await borrow({ days: 99 }, { locale: 'de' })).json.errors).toMatchObject([
    { path: 'book', message: 'Dieser Wert ist erforderlich.' },
    { path: 'days', message: 'Die Leihfrist beträgt höchstens 28 Tage.' },
  ]);
  expect((await borrow({ note: 'x'.repeat(5000) })).status).toBe(413);
});

test('the last copy is lent once', async () => {
  const answers = await Promise.all(
    [1, 2].map(() => borrow({ book: 2, days: 1 }, { locale: 'de' })),
  );
  expect(answers.sort((first, second) => first.status - second.status)).toMatchObject([
    { status: 201, json: { message: '„Faust“ gehört Ihnen für 1 Tag.', book: '/api/buecher/2' } },
    { status: 409, json: { detail: 'Alle Exemplare von „Faust“ sind verliehen.' } },
  ]);
});

test('a resolver takes t and the tracer from its context', async () => {
  const { json, summary } = await call('/graphql', { locale: 'de', body: query(3) });
  expect(json).toEqual({ data: { book: { availability: '2 Exemplare sind da' } } });
  expect(summary.records.at(-1)).toMatchObject({
    origin: 'Query.book',
    identifier: 3,
    locale: 'de',
  });
});

test('concurrent requests keep their own language, user and trace', async () => {
  const starts = {
    en: 'We have no book',
    de: 'Wir haben kein Buch',
    es: 'No tenemos ningún libro',
  };
  async function visit(_, index) {
    const locale = Object.keys(starts)[index % 3];
    const book = 100 + index;
    const id = `visit-${index}`;
    const isRest = index % 2 === 0;
    const { json, summary } = await (isRest
      ? borrow({ book, days: 1 }, { locale, id })
      : call('/graphql', { locale, id, body: query(book) }));
    expect(json.detail ?? json.errors[0].message).toMatch(
      RegExp(`^${starts[locale]}.* ${book}\\.$`),
    );
    expect([summary.trace.split(':')[0], summary.user]).toEqual([id, isRest ? '1' : undefined]);
    for (const record of summary.records)
      expect(record).toMatchObject({ trace: summary.trace, locale });
    expect(summary.records.flatMap(({ identifier }) => identifier ?? [])).toEqual(
      isRest ? [] : [book],
    );
  }
  await Promise.all(Array.from({ length: 90 }, visit));
  expect(log.filter(({ trace }) => trace.startsWith('visit-'))).toHaveLength(90);
});
