import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { defineEndpoints } from './define-endpoints.ts';

const api = defineEndpoints(
  {
    api: { path: '/api', guards: ['signedIn'] },
    user: { parent: 'api', method: 'GET', path: '/users/:id', gates: ['self'], meta: 'UserView' },
    me: { parent: 'api', path: '/users/me' },
    posts: { parent: 'user', method: ['GET', 'post'], path: 'posts', guards: ['author'] },
    tea: { path: { en: '/teas/:slug', de: '/tees/:slug' } },
    file: { path: '/files/*' },
    person: { clone: 'user' },
  },
  { locales: ['en', 'de', 'de-AT'] },
);

describe('url', () => {
  test('inherits the path and encodes params, query and hash', () => {
    expect(api.url('user', { params: { id: '7' } })).toBe('/api/users/7');
    expect(
      api.url('posts', {
        params: { id: 'a/b?' },
        query: { tag: ['x y', 'z'], page: 2, none: undefined },
        hash: 'top',
      }),
    ).toBe('/api/users/a%2Fb%3F/posts?tag=x+y&tag=z&page=2#top');
    expect(api.url('file', { params: { '*': 'a/b c' } })).toBe('/files/a/b%20c');
    expect(api.url('person', { params: { id: 7 } })).toBe('/api/users/7');
  });

  test.each([
    [undefined, '/teas/x'],
    ['de', '/tees/x'],
    ['de-AT', '/tees/x'],
    ['de-CH', '/tees/x'],
    ['ja', '/teas/x'],
    ['constructor', '/teas/x'],
  ])('in %s is %s', (locale, path) => {
    expect(api.url('tea', { locale, params: { slug: 'x' } })).toBe(path);
  });

  test('refuses unknown names and params that no URL can carry', () => {
    expect(() => api.url('constructor')).toThrow('There is no endpoint "constructor"');
    expect(() => api.url('user')).toThrow('"id"');
    expect(() => api.url('user', { params: { id: '..' } })).toThrow('cannot be ".."');
  });

  test('leads back to its endpoint and params', () => {
    const slugs = fc.string({ unit: 'grapheme', minLength: 1 }).filter((id) => !/^\.\.?$/.test(id));
    fc.assert(
      fc.property(slugs, fc.constantFrom('en', 'de'), (slug, locale) => {
        const found = api.match(api.url('tea', { locale, params: { slug } }));
        expect([found.name, found.params]).toEqual(['tea', { slug }]);
      }),
    );
  });
});

describe('match', () => {
  test('picks the most specific row, with its meta and the locale in the URL', () => {
    expect(api.match('https://example.com/api/users/7?x#y')).toEqual({
      name: 'user',
      params: { id: '7' },
      meta: 'UserView',
    });
    expect(api.match('/api/users/me').name).toBe('me');
    expect(api.match('/tees/x')).toMatchObject({ name: 'tea', locale: 'de' });
    expect(api.match('/DE_at/teas/x')).toMatchObject({ name: 'tea', locale: 'de-AT' });
    expect(api.match('//api//users/7/').name).toBe('user');
  });

  test('takes the method from an option or a request', () => {
    expect(api.match('/api/users/7', 'POST')).toBeUndefined();
    expect(api.match('/api/users/7/posts', { method: 'post' }).name).toBe('posts');
    expect(api.match(new Request('http://x/api/users/7', { method: 'PUT' }))).toBeUndefined();
  });

  test.each(['/api', '/nope', 'http://', '/%zz', '/files/..%2Fx'])('finds nothing at %s', (url) => {
    expect(api.match(url)).toBeUndefined();
  });

  test('keeps a param that looks like a locale, but not for a catch-all', () => {
    const site = defineEndpoints(
      { org: { path: '/:org' }, repo: { path: '/:org/:repo' }, other: { path: '/*' } },
      { locales: ['en', 'de'], base: '/v1/' },
    );
    expect(site.match('/v1/de/tools').params).toEqual({ org: 'de', repo: 'tools' });
    expect(site.match('/v1/de/acme/tools')).toMatchObject({ name: 'repo', locale: 'de' });
    expect(site.match('/acme')).toBeUndefined();
    expect(site.url('org', { params: { org: 'acme' } })).toBe('/v1/acme');
  });
});

test('children and clones keep every guard and gate', () => {
  expect(api.endpoints.posts).toMatchObject({ guards: ['signedIn', 'author'], gates: ['self'] });
  const { endpoints } = defineEndpoints({
    a: { path: '/a', guards: ['one'] },
    b: { clone: 'a', path: '/b', guards: [] },
    c: { clone: 'b', method: 'PUT', guards: ['two'] },
  });
  expect(endpoints.c).toMatchObject({ path: '/b', methods: ['PUT'], guards: ['one', 'two'] });
});

test('a table survives JSON', () => {
  const copy = defineEndpoints(JSON.parse(JSON.stringify(api.table)), { locales: api.locales });
  expect(copy.endpoints).toEqual(api.endpoints);
});

describe('services', () => {
  const services = {
    shop: { open: true, host: 'api.example.com', internalHost: 'shop', port: 8080 },
    books: { host: 'books.example.com', internalHost: 'https://books.internal' },
    edge: { open: true, host: 'http://localhost:3000/' },
  };
  const table = defineEndpoints(
    {
      root: { path: '/v1', service: 'shop' },
      order: { parent: 'root', path: '/order' },
      entry: { clone: 'order', service: 'books' },
      ping: { path: '/ping', service: 'edge' },
      local: { path: '/local' },
    },
    { services },
  );

  test('give the public host, or the internal host and port', () => {
    expect(table.url('order')).toBe('https://api.example.com/v1/order');
    expect(table.url('order', { internal: true })).toBe('http://shop:8080/v1/order');
    expect(table.url('entry', { internal: true })).toBe('https://books.internal/v1/order');
    expect(table.url('ping')).toBe('http://localhost:3000/ping');
  });

  test('never let one address stand in for the other', () => {
    expect(() => table.url('entry')).toThrow('"books" is not open');
    expect(() => table.url('ping', { internal: true })).toThrow('no `internalHost`');
    expect(() => table.url('local', { internal: true })).toThrow('no internal URL');
  });

  test('tell apart rows that share a path', () => {
    expect(table.match('https://books.internal/v1/order').name).toBe('entry');
    expect(table.match('https://api.example.com/v1/order').name).toBe('order');
    expect(table.match('/v1/order', { service: 'books' }).name).toBe('entry');
  });
});

const open = (service) => ({ services: { s: service } });

test.each([
  ['unknown parent "b"', { a: { path: '/', parent: 'b' } }],
  ['unknown parent "toString"', { a: { path: '/', parent: 'toString' } }],
  ['unknown clone "b"', { a: { clone: 'b' } }],
  ['a → b → a form a cycle', { a: { parent: 'b' }, b: { parent: 'a' } }],
  ['a → a form a cycle', { a: { clone: 'a' } }],
  ['form a cycle', { a: { path: '/', parent: 'b' }, b: { clone: 'a' } }],
  ['unknown field "guard"', { a: { path: '/', guard: ['x'] } }],
  ['`guards` must be a list of names', { a: { path: '/', guards: 'x' } }],
  ['`params` must be a Standard Schema', { a: { path: '/:id', params: { id: z.string() } } }],
  ['`response` must be', { a: { path: '/', response: { ok: z.string() } } }],
  ['`bodyLimit` must be a number', { a: { path: '/', bodyLimit: '1mb' } }],
  ['"a" and "b" share GET /:y', { a: { path: '/:x' }, b: { path: '/:y' } }],
  ['uses a param name twice', { a: { path: '/:id' }, b: { parent: 'a', path: '/:id' } }],
  ['the same params', { a: { path: { en: '/:id', de: '/:nr' } } }],
  ['has ".."', { a: { path: '/a' }, b: { parent: 'a', path: '../b' } }],
  ['needs a `path`', { a: {} }],
  ['unknown locale "fr"', { a: { path: { en: '/a', fr: '/b' } } }, { locales: ['en'] }],
  ['no path for "en"', { a: { path: { de: '/a' } } }, { locales: ['en', 'de'] }],
  ['unknown service "s"', { a: { path: '/', service: 's' } }],
  ['needs a `host`', {}, open({ open: true })],
  ['has the address "a@b"', {}, open({ open: true, host: 'a@b' })],
  ['has the address "a:1:2"', {}, open({ internalHost: 'a:1', port: 2 })],
])('refuses a table: %s', (message, table, config) => {
  expect(() => defineEndpoints(table, config)).toThrow(message);
});
