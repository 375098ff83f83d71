import { expect, test } from 'vitest';
import { createSite, ORIGIN } from '../../test/sample-site.ts';

const echo = (request) => new Response(new URL(request.url).pathname);

test.each([
  [
    'a CORS preflight',
    'OPTIONS',
    { origin: 'https://b.test', 'access-control-request-method': 'PUT' },
  ],
  ['a WebSocket handshake', 'GET', { upgrade: 'WebSocket' }],
])('%s reaches the app, with no redirect and no cookie', async (_name, method, headers) => {
  const { handle } = createSite();
  for (const [path, internal] of [
    ['/shop/1', '/en/shop/1'],
    ['/es/shop/1/', '/es/shop/1'],
  ]) {
    const response = await handle(new Request(ORIGIN + path, { method, headers }), echo);
    expect([await response.text(), response.headers.get('set-cookie')]).toEqual([internal, null]);
  }
});

test.each([
  ['en;q=0, *', 'en', '/es'],
  ['en;q=0, es;q=0, *;q=0.1', 'en', '/de'],
  ['es;q=0, *', 'de', '/de'],
  ['*', 'de', '/de'],
])('Accept-Language: %s with the default %s leads to %s', async (header, defaultLocale, path) => {
  const { visit } = createSite({ defaultLocale, routes: {} });
  expect((await visit('/', { 'accept-language': header })).redirect).toBe(path);
});

test.each([
  [{ 'cache-control': 'public, s-maxage=600' }, false],
  [{ 'cache-control': 'S-MAXAGE=1, stale-while-revalidate' }, false],
  [{ 'cache-control': 'max-age=60' }, false],
  [{ 'cache-control': 'private', 'cdn-cache-control': 'max-age=60' }, false],
  [{ 'cache-control': 'private, max-age=60' }, true],
  [{ 'cache-control': 'max-age=0, no-cache' }, true],
  [{}, true],
])('a response with %j gets the cookie: %s', async (headers, hasCookie) => {
  const { handle } = createSite();
  const response = await handle(new Request(`${ORIGIN}/es`), () => new Response('', { headers }));
  expect(response.headers.has('set-cookie')).toBe(hasCookie);
});

test('a session cookie has no age', async () => {
  const { visit } = createSite({}, { cookie: { maxAge: 'session' } });
  expect((await visit('/es')).cookie).toBe('locale=es; Path=/; SameSite=Lax; Secure');
});

test('a prefix that has to stay still gets its right spelling', async () => {
  const { visit } = createSite({ prefix: 'as-needed' }, { detectOn: 'all' });
  const spanish = { 'accept-language': 'es' };
  expect((await visit('/EN/tienda/1?x', spanish)).redirect).toBe('/en/shop/1?x');
  expect(await visit('/en/shop/1', spanish)).toMatchObject({ status: 200, locale: 'en' });
});

const domains = [
  { domain: 'a.test', locales: ['en'], prefix: 'never' },
  { domain: 'b.test', locales: ['de', 'de-AT'], prefix: 'always' },
  { domain: 'c.test', locales: ['es'] },
];

test('a domain can have a prefix mode of its own', async () => {
  const { visit } = createSite({ prefix: 'as-needed', domains });
  const austrian = { 'accept-language': 'de-AT' };
  expect((await visit('https://a.test/en/cart')).redirect).toBe('/cart');
  expect((await visit('https://b.test/cart', austrian)).redirect).toBe('/de-AT/cart');
  expect((await visit('https://b.test/de/cart')).status).toBe(200);
  expect((await visit('https://c.test/cart')).internal).toBe('/es/cart');
});

test('domainRedirects sends a locale to its own domain, but not from a preview', async () => {
  const { visit } = createSite({ prefix: 'as-needed', domains }, { domainRedirects: true });
  expect((await visit('https://a.test/es/shop/1?x')).redirect).toBe('https://c.test/tienda/1?x');
  expect((await visit('https://a.test/de')).redirect).toBe('https://b.test/de');
  expect((await visit('https://preview.test/es/tienda/1')).status).toBe(200);
});

test('a page whose folder differs from every public path', async () => {
  const pathnames = { '/company': { en: '/about-us', de: '/ueber-uns' } };
  const site = { locales: ['en', 'de'], prefix: 'as-needed', routes: {}, pathnames };
  const { visit } = createSite(site);
  expect(await visit('/de/ueber-uns')).toMatchObject({
    internal: '/de/company',
    link: expect.stringContaining(`<${ORIGIN}/about-us>; rel="alternate"; hreflang="en"`),
  });
  expect((await visit('/about-us')).internal).toBe('/en/company');
  expect((await visit('/company')).redirect).toBe('/about-us');
  expect((await visit('/de/company')).redirect).toBe('/de/ueber-uns');
});

test.each([
  ['/es.data', { locale: 'es', internal: '/es.data', link: undefined }],
  ['/es/tienda/1.data?_routes=a', { locale: 'es', internal: '/es/shop/1.data?_routes=a' }],
  ['/es/sobre-nosotros.data', { internal: '/es/about.data' }],
  ['/es/about.data?x=1', { redirect: '/es/sobre-nosotros.data?x=1' }],
  ['/_.data', { redirect: '/en.data' }],
  ['/_root.data', { redirect: '/en.data' }],
  ['/game/level.data', { isUntouched: true }],
])("React Router's %s is read as its page", async (path, expected) => {
  const { visit } = createSite({}, { exclude: /level\.data$/ });
  expect(await visit(path)).toMatchObject(expected);
});

test('data URLs follow the trailing slash, and leave a route of that name alone', async () => {
  const routes = { report: { en: '/report.data', es: '/informe.data' } };
  const { visit } = createSite({ routes, trailingSlash: 'always' });
  expect((await visit('/es/_.data')).internal).toBe('/es/_.data');
  expect((await visit('/es/informe.data')).internal).toBe('/es/report.data');
});

test.each([
  [`${ORIGIN}/es/tienda/1`, 'es'],
  [`${ORIGIN}/shop/1`, 'en'],
  ['https://other.test/es', 'de'],
  ['junk', 'de'],
])('a call from %s is answered in %s', async (referer, locale) => {
  const options = { detect: ['url', 'referer', 'header'], detectOnly: '/api' };
  const { visit } = createSite({ prefix: 'as-needed' }, options);
  expect(await visit('/api/x', { referer, 'accept-language': 'de' })).toMatchObject({
    locale,
    vary: expect.stringContaining('Referer'),
  });
});

test('a cookie may hold an alias, which counts as a choice already made', async () => {
  const { visit } = createSite({}, { localeAliases: { spanish: 'es' } });
  const headers = { cookie: 'locale=spanish' };
  expect(await visit('/', headers)).toMatchObject({
    redirect: '/es',
    vary: expect.stringContaining('Cookie'),
  });
  expect((await visit('/es', headers)).cookie).toBeUndefined();
  expect((await visit('/', { cookie: 'locale=de' })).redirect).toBe('/de');
  expect((await visit('/', { cookie: 'locale=constructor' })).redirect).toBe('/en');
});
