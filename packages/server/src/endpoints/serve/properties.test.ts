import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineEndpoints, serveEndpoints } from '../../endpoints.ts';

const api = defineEndpoints(
  {
    admin: { path: { en: '/admin', de: '/verwaltung' }, guards: ['staff'] },
    user: { parent: 'admin', method: ['GET', 'POST'], path: '/users/:id' },
    vault: { path: '/files/private', prefix: true, guards: ['staff'] },
    // Neither of these is a child of the prefix that guards it.
    file: { path: '/files/*' },
    key: { path: { en: '/files/private/key', de: '/schlüssel' } },
    fallback: { path: '/*', method: '*' },
  },
  { locales: ['en', 'de', 'pt-BR'] },
);
const echo = ({ name, params }) =>
  new Response(null, { headers: { name, file: encodeURI(params['*'] ?? '') } });
const serve = serveEndpoints(api, {
  guards: { staff: (request) => request.headers.has('authorization') },
  handlers: { user: echo, file: echo, key: echo, fallback: echo },
});

const percent = (text) => [...Buffer.from(text)].map((byte) => `%${byte.toString(16)}`).join('');
const letter = (character) =>
  fc.oneof(
    { weight: 40, arbitrary: fc.constant(character) },
    { weight: 6, arbitrary: fc.constant(percent(character)) },
    fc.constantFrom(
      character.toUpperCase(),
      character.normalize('NFD'),
      percent(percent(character)),
    ),
  );
const separator = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.constantFrom('/', '//', '/./', '/%2e/', '/x/../', '/x/%2E%2e/', '\\'),
  },
  fc.constantFrom('%2F', '%5c', '/x%2F..%2F', '/x/..%2f', '/.%2F', '%2F%2F', ';/', '%00/', '/%20'),
);
const segment = (text) =>
  fc.tuple(separator, ...[...text].map(letter)).map((parts) => parts.join(''));
const secrets = [
  'admin/users/7',
  'verwaltung/users/7',
  'files/private/plan',
  'files/private/key',
  'schlüssel',
];
const spelling = fc
  .tuple(
    fc.constantFrom('', '', '/de', '/DE', '/pt_br', '/%64e', '/de/en', '/fr', '/de/..'),
    fc.constantFrom(...secrets).chain((path) => fc.tuple(...path.split('/').map(segment))),
    fc.constantFrom('', '', '/', '/.', '?x=/', '#x'),
  )
  .map((parts) => `http://localhost/${parts.flat().join('')}`);

/** Whether a handler gave out what the guard protects, on a disk that ignores case and takes `\`. */
function isSecret({ headers }) {
  if (headers.get('name') !== 'file') return ['user', 'key'].includes(headers.get('name'));
  const path = decodeURI(headers.get('file')).replaceAll('\\', '/').toLowerCase();
  const resolved = [];
  for (const part of path.split('/')) {
    if (part === '..') resolved.pop();
    else if (part && part !== '.') resolved.push(part);
  }
  return resolved[0] === 'private';
}

test('no spelling of a path reaches a handler without its guards', async () => {
  let reached = 0;
  await fc.assert(
    fc.asyncProperty(
      spelling,
      fc.constantFrom('GET', 'GET', 'HEAD', 'POST'),
      async (url, method) => {
        const anonymous = await serve(new Request(url, { method }));
        expect(isSecret(anonymous)).toBe(false);
        expect(anonymous.status).toBeLessThan(500);
        if (
          isSecret(await serve(new Request(url, { method, headers: { authorization: 'staff' } })))
        ) {
          reached++;
          expect(anonymous.status).toBe(401);
        }
      },
    ),
    { numRuns: 1500 },
  );
  // Spellings that all ended in a 404 would prove nothing.
  expect(reached).toBeGreaterThan(200);
});

test.each(['/files/PRIVATE/x', '/files/private%2Fx', '/de/files/private/x', '/schlüssel'])(
  'a prefix guards %s',
  async (path) => {
    expect((await serve(new Request(`http://localhost${path}`))).status).toBe(401);
  },
);
