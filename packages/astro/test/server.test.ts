import { afterAll, beforeAll, expect, test } from 'vitest';
import { crawlLinks } from './crawl-links.ts';
import { hydrated, shareBrowser, testIslands } from './islands-suite.ts';
import { ON_DEMAND_PAGES, testServerIslands } from './on-demand-suite.ts';
import {
  alternates,
  astroConfig,
  build,
  createSite,
  heading,
  markers,
  ON_DEMAND,
  startServer,
} from './site.ts';

const open = shareBrowser();
let server: Awaited<ReturnType<typeof startServer>>;
const urlOf = (path) => `${server.url}${path}/`;

beforeAll(async () => {
  const config = astroConfig({
    glossa: `{ prefix: 'as-needed' }`,
    settings: `${ON_DEMAND} site: 'https://site.test', trailingSlash: 'always'`,
    integrations: ['react', 'svelte', 'mdx', 'sitemap'],
  });
  const folder = createSite(
    'server',
    { 'astro.config.js': config, ...ON_DEMAND_PAGES },
    { sample: true },
  );
  build(folder);
  server = await startServer(folder);
});
afterAll(() => server?.close());

test('concurrent requests in mixed locales each get their own', async () => {
  const prefixes = { EN: '', ES: '/es', AR: '/ar' };
  const requests = Array.from({ length: 300 }, async (_, index) => {
    const [locale, prefix] = Object.entries(prefixes)[index % 3];
    const shown = markers(await server.text(`${prefix}/islands/`)).filter(
      (marker) => marker !== 'EN_onlyEnglish',
    );
    expect(shown).toEqual(
      expect.arrayContaining(
        ['home', 'count', 'greeting', 'lazy'].map((key) => `${locale}_${key}`),
      ),
    );
    expect(shown.filter((marker) => !marker.startsWith(locale))).toEqual([]);
  });
  await Promise.all(requests);
});

test('every link and hreflang target exists', async () => {
  const pages = await crawlLinks(
    ['', '/blog/hello', '/shop/hat', '/notes', '/guide', '/news/today'].map(urlOf),
    'https://site.test',
  );
  expect([...pages.keys()]).toEqual(
    expect.arrayContaining(['/ar/من-نحن/', '/es/bitacora/hola/', '/es/tienda/sombrero/']),
  );
  expect(heading(pages.get('/es/tienda/sombrero/'))).toBe('hat');
  expect(heading(pages.get('/es/notes/'))).toBe('Notas propias');
  expect(alternates(pages.get('/news/today/'))).toEqual({
    en: '/news/today/',
    es: '/es/news/hoy/',
    'x-default': '/news/today/',
  });
});

test.each([
  ['/es/about/?a=1', '/es/sobre-nosotros/?a=1'],
  ['/ES/sobre-nosotros/', '/es/sobre-nosotros/'],
  ['/en/about/', '/about/'],
  ['/es/tienda/hat/', '/es/tienda/sombrero/'],
  ['/', '/es/'],
])('%s redirects to %s', async (path, location) => {
  const response = await server.get(path, { 'accept-language': 'es' });
  expect([response.status, response.headers.get('location')]).toEqual([307, location]);
});

test.each([
  ['/es/nada/', 'ES'],
  ['/nope/', 'EN'],
  ['/ar/news/empty/', 'AR'],
  ['/es/news/rewritten/', 'ES'],
])('%s is a 404 in its own language', async (path, locale) => {
  const response = await server.get(path);
  expect([response.status, heading(await response.text())]).toEqual([404, `${locale}_notFound`]);
});

test('endpoints and pages that opt out are left alone', async () => {
  const response = await server.get('/api/locale.json', { 'accept-language': 'es' });
  expect([await response.json(), response.headers.get('set-cookie')]).toEqual([
    { locale: 'en' },
    null,
  ]);
  expect((await server.get('/status/')).status).toBe(200);
  expect((await server.get('/es/status/')).status).toBe(404);
});

test('a form posts to a translated page with its body', async () => {
  const response = await fetch(urlOf('/es/news/hoy'), {
    method: 'POST',
    body: 'sent',
    headers: { 'content-type': 'application/json' },
  });
  expect([response.headers.get('content-language'), heading(await response.text())]).toEqual([
    'es',
    'sent',
  ]);
});

test("an action runs in its page's locale", async () => {
  const headers = { 'content-type': 'application/json', referer: urlOf('/es/sobre-nosotros') };
  const response = await fetch(urlOf('/_actions/title'), { method: 'POST', headers, body: '{}' });
  expect(markers(await response.text())).toEqual(['ES_home']);
});

test('streams: an island hydrates while the rest of the page is held back', async () => {
  const { page, problems } = await open('about:blank');
  await page.goto(urlOf('/es/stream'), { waitUntil: 'commit' });
  await page.waitForSelector('#early[data-live=true]');
  expect(await page.locator('#late').count()).toBe(0);
  await server.get('/api/release.json');
  await hydrated(page, ['late']);
  expect(await page.textContent('#late')).toBe('ES_greeting Ada ES_shared');
  expect(problems).toEqual([]);
  await page.close();
});

test('the sitemap has hreflang for pages that are rendered on demand', async () => {
  const entry = (await server.text('/sitemap-0.xml'))
    .split('<url>')
    .find((text) => text.includes('/about/</loc>'));
  expect(alternates(entry)).toEqual(alternates(await server.text('/about/')));
});

testIslands(open, urlOf);
testServerIslands(open, urlOf);
