import { createI18n } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  accepted,
  created,
  defineEndpoints,
  finished,
  ok,
  problem,
  serveEndpoints,
} from '../../endpoints.ts';
import { createLocaleHandler, getLocale } from '../../index.ts';

const at = (path, init) => new Request(`http://localhost${path}`, init);
const signedIn = { headers: { authorization: 'yes' } };
const german = { headers: { 'accept-language': 'de-CH, en;q=0.5' } };

function serveOne(row, options) {
  const serve = serveEndpoints(defineEndpoints({ one: { path: '/:id', ...row } }), options);
  return (init, path = '/7') => serve(at(path, init));
}

describe('the smallest server', () => {
  const api = defineEndpoints({
    api: { path: '/api', guards: ['signedIn'] },
    user: { parent: 'api', method: 'GET', path: '/users/:id' },
  });
  const serve = serveEndpoints(api, {
    guards: { signedIn: (request) => request.headers.has('authorization') },
    handlers: { user: ({ params }) => Response.json(params) },
  });

  test('answers whoever the guard lets in', async () => {
    expect(await (await serve(at('/api/users/7', signedIn))).json()).toEqual({ id: '7' });
    const denied = await serve(at('/api/users/7'));
    expect(await denied.json()).toEqual({
      type: 'about:blank',
      title: 'Unauthorized',
      status: 401,
    });
    expect(Object.fromEntries(denied.headers)).toEqual({
      'content-type': 'application/problem+json',
      'content-language': 'en',
      'www-authenticate': 'Bearer',
      vary: 'Cookie, Accept-Language',
    });
  });

  test('gives 404, 405 with Allow, and 400 for a broken escape', async () => {
    for (const path of ['/nope', '/api', '/api/users/7/x'])
      expect((await serve(at(path))).status).toBe(404);
    const wrong = await serve(at('/api/users/7', { method: 'DELETE' }));
    expect([wrong.status, wrong.headers.get('allow')]).toEqual([405, 'GET, HEAD']);
    expect((await serve(at('/api/users/%E0%A4', signedIn))).status).toBe(400);
  });

  test('answers HEAD as GET, guarded and with no body', async () => {
    const head = await serve(at('/api/users/7', { ...signedIn, method: 'HEAD' }));
    expect([head.status, head.body]).toEqual([200, null]);
    expect((await serve(at('/api/users/7', { method: 'HEAD' }))).status).toBe(401);
  });

  test('speaks the built-in languages', async () => {
    expect((await (await serve(at('/nope', german))).json()).title).toBe('Nicht gefunden');
  });

  test('ignores what a runtime passes after the request', async () => {
    expect((await serve(at('/nope'), { env: 1 }, {})).status).toBe(404);
  });
});

describe('results', () => {
  test.each([
    [{ a: 1 }, 200, '{"a":1}'],
    [null, 200, 'null'],
    [undefined, 204, ''],
    [ok(1), 200, '1'],
    [created({ a: 1 }), 201, '{"a":1}'],
    [accepted(), 202, ''],
    [finished(), 204, ''],
    [finished('all'), 200, '"all"'],
    [{ outcome: 'created', value: 1 }, 201, '1'],
    [{ outcome: 'ok', headers: {} }, 200, '{"outcome":"ok","headers":{}}'],
    [{ outcome: 'constructor' }, 200, '{"outcome":"constructor"}'],
    [Response.redirect('http://localhost/x', 303), 303, ''],
  ])('%j gives %i', async (result, status, text) => {
    const response = await serveOne({}, { handlers: { one: () => result } })();
    expect([response.status, await response.text()]).toEqual([status, text]);
  });

  test('an outcome carries headers', async () => {
    const one = () => created(1, { headers: { location: '/1' } });
    expect((await serveOne({}, { handlers: { one } })()).headers.get('location')).toBe('/1');
  });

  test('a thrown problem is the answer', async () => {
    const one = () => {
      throw problem(409, { detail: 'Vergeben', seat: 4 });
    };
    expect(await (await serveOne({}, { handlers: { one } })(german)).json()).toEqual({
      type: 'about:blank',
      title: 'Konflikt',
      status: 409,
      detail: 'Vergeben',
      seat: 4,
    });
  });

  test('a row with no handler gives 501', async () => {
    expect((await serveOne({}, { handlers: {} })()).status).toBe(501);
  });
});

describe('failing closed', () => {
  const secret = Object.assign(Error('the password is hunter2'), { status: 400 });
  const fail = () => {
    throw secret;
  };

  test.each([
    ['false', () => false],
    ['nothing', () => {}],
    ['a promise of false', async () => false],
    ['an error', () => secret],
    ['a function', () => () => true],
    ['no rows', () => []],
    ['a fetched 200', () => new Response('hunter2')],
    ['a throw', fail],
    ['a rejection', async () => fail()],
  ])('%s denies', async (_, check) => {
    const one = vi.fn();
    for (const [kind, status] of [
      ['guards', 401],
      ['gates', 403],
    ]) {
      const options = { [kind]: { check }, handlers: { one }, onError() {} };
      const response = await serveOne({ [kind]: ['check'] }, options)();
      expect(response.status).toBe(status);
      expect(await response.text()).not.toContain('hunter2');
    }
    expect(one).not.toHaveBeenCalled();
  });

  test('a guard may choose its refusal', async () => {
    const options = { guards: { slow: () => problem(429) }, handlers: { one: () => 1 } };
    expect((await serveOne({ guards: ['slow'] }, options)()).status).toBe(429);
  });

  test.each([
    ['handler throws', {}, fail],
    ['handler returns an error', {}, () => secret],
    ['match function throws', { match: fail }, () => 1],
    ['schema throws', { query: z.object({}).refine(fail) }, () => 1],
  ])('the client sees nothing when a %s', async (_, row, one) => {
    const onError = vi.fn();
    const response = await serveOne(row, { handlers: { one }, onError })();
    expect(await response.json()).toEqual({
      type: 'about:blank',
      title: 'Internal server error',
      status: 500,
    });
    expect(onError).toHaveBeenCalledExactlyOnceWith(secret, expect.any(Request));
  });

  test.each([
    ['unknown guard "toString"', { guards: ['toString'] }, { guards: {} }],
    ['unknown gate "own"', { gates: ['own'] }, { guards: { own: () => true } }],
    ['handler "two" has no endpoint', {}, { handlers: { two() {} } }],
    ['unknown field "limit"', {}, { limit: 5 }],
    ['`bodyLimit` must be', {}, { bodyLimit: Number.NaN }],
    ['the service "x"', {}, { service: 'x' }],
  ])('start-up refuses: %s', (message, row, options) => {
    expect(() => serveOne(row, { handlers: {}, ...options })).toThrow(message);
  });

  test('an inherited gate sees the user, and the params that the handler will', async () => {
    const api = defineEndpoints({
      users: { path: '/users', guards: ['token'], gates: ['notRoot'] },
      user: { parent: 'users', path: '/:id', params: z.object({ id: z.coerce.number() }) },
    });
    const notRoot = vi.fn((_, { params, user }) => user.name === 'ada' && params.id !== 1);
    const serve = serveEndpoints(api, {
      guards: { token: () => ({ name: 'ada' }) },
      gates: { notRoot },
      handlers: { users() {}, user: ({ params, user }) => [params.id, user.name] },
    });
    expect(await (await serve(at('/users/2'))).json()).toEqual([2, 'ada']);
    expect(notRoot).toHaveBeenCalledOnce();
    expect((await serve(at('/users/01'))).status).toBe(403);
  });
});

describe('middleware', () => {
  const api = defineEndpoints({
    item: { parent: 'group', path: '/:id', guards: ['signedIn'] },
    outer: { path: '/a', prefix: true },
    inner: { path: '/a/b/*', prefix: true },
    writes: { path: '/a', prefix: true, method: 'POST' },
    group: { path: '/a/b' },
    stranger: { path: '/a/b/stranger' },
    log: { always: true },
  });
  async function visit(path, init, handlers) {
    const order = [];
    const note = ({ name }) => order.push(name);
    const serve = serveEndpoints(api, {
      guards: { signedIn: (request) => request.headers.has('authorization') },
      handlers: {
        ...Object.fromEntries(Object.keys(api.table).map((name) => [name, note])),
        async log({ next }) {
          order.push('log');
          const response = await next();
          response.headers.set('x-status', `${response.status}`);
        },
        ...handlers,
      },
    });
    const response = await serve(at(path, init));
    return `${order.join(' ')} ${response.headers.get('x-status')}`;
  }

  test('runs in order, and always routes see every answer', async () => {
    expect(await visit('/a/b/1', signedIn)).toBe('log group outer inner item 200');
    expect(await visit('/a/b/1')).toBe('log group outer inner 401');
    expect(await visit('/a/b/stranger')).toBe('log outer inner stranger 200');
    expect(await visit('/a/b/1', { method: 'POST' })).toBe('log outer inner writes 405');
    expect(await visit('/ab')).toBe('log 404');
  });

  test('may answer by itself, or share state', async () => {
    const outer = () => Response.redirect('http://localhost/', 302);
    expect(await visit('/a/b/1', signedIn, { outer })).toBe('log group 302');
    const handlers = {
      outer: ({ state }) => Object.assign(state, { status: 418 }),
      item: ({ state }) => new Response(null, state),
    };
    expect(await visit('/a/b/1', signedIn, handlers)).toBe('log group inner 418');
  });

  test('a match function narrows a path, or stands in for one', async () => {
    const table = defineEndpoints({
      page: { path: '/docs/:id' },
      preview: { path: '/docs/:id', match: (url) => url.searchParams.has('preview') },
      legacy: { match: (url) => /^\/p(?<id>\d+)\.php$/.exec(url.pathname)?.groups },
    });
    const echo = ({ name, params }) => [name, params];
    const serve = serveEndpoints(table, { handlers: { page: echo, preview: echo, legacy: echo } });
    const ask = async (path) => (await serve(at(path))).json();
    expect(await ask('/docs/1')).toEqual(['page', { id: '1' }]);
    expect(await ask('/docs/1?preview')).toEqual(['preview', { id: '1' }]);
    expect(await ask('//%705.php')).toEqual(['legacy', { id: '5' }]);
    expect((await ask('/p.php')).status).toBe(404);
  });
});

test('a server runs one service, whatever the Host says, and a clone takes its source’s handler', async () => {
  const api = defineEndpoints(
    {
      order: { path: '/order', service: 'shop' },
      copy: { clone: 'order', service: 'books', guards: ['peer'] },
      audit: { path: '/audit', service: 'books' },
    },
    { services: { shop: { open: true, host: 'shop.test' }, books: { internalHost: 'books' } } },
  );
  const handlers = { order: ({ name }) => [name, api.url('order')], audit: () => 1 };
  const guards = { peer: () => true };
  const headers = { host: 'books', 'x-forwarded-host': 'books' };
  const shop = serveEndpoints(api, { service: 'shop', handlers });
  expect((await shop(new Request('http://books/audit', { headers }))).status).toBe(404);
  expect(await (await shop(at('/order', { headers }))).json()).toEqual([
    'order',
    'https://shop.test/order',
  ]);
  const books = serveEndpoints(api, { service: 'books', guards, handlers });
  expect((await (await books(at('/order'))).json())[0]).toBe('copy');
  expect(() => serveEndpoints(api, { guards, handlers })).toThrow('which `service` it serves');
});

describe('the locale', () => {
  const messages = {
    en: { hi: 'Hello', glossa: { problem: { 404: 'Lost?' } } },
    de: { hi: 'Hallo' },
    es: { hi: 'Hola', 'glossa.problem.404': '¿Perdido?' },
    'es-MX': {},
    ko: {},
  };
  const i18n = createI18n({ messages });
  const api = defineEndpoints({ hi: { path: { en: '/api/hi', de: '/api/hallo' } } });
  const handlers = { hi: ({ t, locale }) => `${t('hi')} ${locale} ${getLocale()}` };
  const serve = serveEndpoints(api, { i18n, handlers });

  test.each([
    ['/api/hi', {}, 'Hello en en'],
    ['/api/hi', { 'accept-language': 'es' }, 'Hola es es'],
    ['/api/hi', { 'accept-language': 'es', cookie: 'locale=de' }, 'Hallo de de'],
    ['/api/hallo', { cookie: 'locale=es' }, 'Hallo de de'],
    ['/es/api/hallo', {}, 'Hola es es'],
  ])('%s with %j', async (path, headers, text) => {
    const response = await serve(at(path, { headers }));
    expect([await response.json(), response.headers.get('set-cookie')]).toEqual([text, null]);
  });

  test.each([
    ['en', 'Lost?'],
    ['es-MX', '¿Perdido?'],
    ['de', 'Nicht gefunden'],
    ['ko', 'Lost?'],
  ])('a title in %s prefers that language, then the app’s words', async (locale, title) => {
    expect((await (await serve(at(`/${locale}/nope`))).json()).title).toBe(title);
  });

  test('follows `detect`', async () => {
    const byQuery = serveEndpoints(api, { i18n, handlers, detect: ['query', 'url'] });
    expect(await (await byQuery(at('/api/hallo?locale=es'))).json()).toBe('Hola es es');
    expect(await (await byQuery(at('/api/hi', german))).json()).toBe('Hello en en');
  });

  test('is taken from the locale middleware', async () => {
    const routing = createRouting({ locales: Object.keys(messages), prefix: 'as-needed' });
    const inner = serveEndpoints(api, { handlers });
    const routed = createLocaleHandler({ routing, i18n });
    expect(await (await routed(at('/api/hi'), inner)).json()).toBe('Hello en en');
    expect(await (await routed(at('/es/api/hi'), inner)).json()).toBe('Hola es es');
    const detecting = createLocaleHandler({ routing, i18n, detectOnly: '/api' });
    expect(await (await detecting(at('/api/hi', german), inner)).json()).toBe('Hallo de de');
    const translated = await detecting(at('/api/hallo'), inner);
    expect([await translated.json(), translated.headers.get('content-language')]).toEqual([
      'Hallo de de',
      'de',
    ]);
  });
});
