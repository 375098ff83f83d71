import { describe, expect, test } from 'vitest';
import { defineEndpoints, serveEndpoints } from '../../endpoints.ts';

const at = (path, init) => new Request(`http://localhost${path}`, init);

describe("a prefix's gate is asked about what the handler gets", () => {
  const api = defineEndpoints(
    {
      owner: { path: '/:owner', prefix: true, gates: ['mine'] },
      secrets: { path: '/:owner/secrets' },
      shelf: { path: '/shelf/all/:owner', prefix: true, gates: ['mine'] },
      file: { path: '/shelf/all/*' },
    },
    { locales: ['en', 'de'] },
  );

  test.each([
    ['/acme/secrets', ['acme']],
    ['/de/acme/secrets', ['acme']],
    ['/DE//acme/secrets', ['acme']],
    ['/de/secrets', ['de']],
    ['/a%2Fb/secrets', ['a/b']],
    ['/shelf/all/acme%2Fplan', ['shelf', 'acme']],
    ['/de/shelf/all/%2Facme/plan', ['shelf', 'acme']],
  ])('%s', async (path, owners) => {
    const asked = [];
    const serve = serveEndpoints(api, {
      gates: { mine: (_, { params }) => asked.push(params.owner) > 0 },
      handlers: { secrets: () => 1, file: () => 1 },
    });
    expect([(await serve(at(path))).status, asked]).toEqual([200, owners]);
  });
});

test.each([{}, { prefix: true }, { always: true }])(
  "checks are told the endpoint's name, though middleware %j asks them first",
  async (kind) => {
    const api = defineEndpoints({
      api: { path: '/api', guards: ['who'], gates: ['role'], ...kind },
      purge: { parent: 'api', path: '/purge' },
    });
    const names = [];
    const note = (_, { name }) => names.push(name) > 0;
    const serve = serveEndpoints(api, {
      guards: { who: note },
      gates: { role: note },
      handlers: { api: ({ name }) => names.push(name), purge: () => 1 },
    });
    await serve(at('/api/purge'));
    expect(names).toEqual(['purge', 'purge', 'api']);
  },
);

test('a method in lower case does not slip past a prefix', async () => {
  const api = defineEndpoints({
    writes: { path: '/', prefix: true, method: ['PATCH', 'PURGE'], guards: ['staff'] },
    proxy: { path: '/*', method: '*' },
  });
  const serve = serveEndpoints(api, { guards: { staff: () => false }, handlers: { proxy() {} } });
  expect((await serve(at('/a', { method: 'purge' }))).status).toBe(401);
});

test('a clone under another parent keeps the checks that its source inherited', async () => {
  const api = defineEndpoints({
    admin: { path: '/admin', guards: ['staff'], gates: ['own'] },
    v2: { path: '/v2', guards: ['key'] },
    report: { parent: 'admin', path: '/report' },
    moved: { clone: 'report', parent: 'v2' },
    again: { clone: 'moved', path: '/again' },
  });
  const serve = serveEndpoints(api, {
    guards: { staff: (request) => request.headers.has('staff'), key: () => true },
    gates: { own: () => false },
    handlers: { report: () => 'secret' },
  });
  for (const path of ['/v2/report', '/v2/again']) {
    expect((await serve(at(path))).status).toBe(401);
    expect((await serve(at(path, { headers: { staff: '1' } }))).status).toBe(403);
  }
});

test.each([
  [{ log: { always: true, match: () => false } }, {}, /"log".*`prefix`/],
  [{}, { services: { shop: { open: true, host: 'localhost', port: 3000 } } }, /"shop".*`port`/],
])('a setting that would be ignored is refused: %#', (table, config, message) => {
  expect(() => defineEndpoints(table, config)).toThrow(message);
});

test.each([new Uint8Array(1), new ArrayBuffer(1), new Blob(['a']), new ReadableStream()])(
  'bytes are not sent as JSON: %s',
  async (bytes) => {
    const errors = [];
    const serve = serveEndpoints(defineEndpoints({ file: { path: '/' } }), {
      handlers: { file: () => bytes },
      onError: (error) => errors.push(error.message),
    });
    expect((await serve(at('/'))).status).toBe(500);
    expect(errors).toEqual([expect.stringMatching(/"file".*new Response/)]);
  },
);

test('a link in a locale that only `fallbacks` names takes that path', () => {
  const table = { book: { path: { en: '/books', de: '/buecher' } } };
  const api = defineEndpoints(table, { fallbacks: { gsw: 'de' } });
  const links = ['gsw', 'de-AT', 'DE', 'fr'].map((locale) => api.url('book', { locale }));
  expect(links).toEqual(['/buecher', '/buecher', '/buecher', '/books']);
});
