import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { crawlLinks } from './crawl-links.ts';
import { hydrated, shareBrowser, testIslands } from './islands-suite.ts';
import { ON_DEMAND_PAGES, testServerIslands } from './on-demand-suite.ts';
import { alternates, astroConfig, createSite, heading, startDev, write } from './site.ts';

const open = shareBrowser();
let folder: string;
let server: Awaited<ReturnType<typeof startDev>>;
const urlOf = (path) => server.url + path;
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 100 });
const read = (name) => readFileSync(join(folder, name), 'utf8');
const edit = (name, from, to) => write(folder, { [name]: read(name).replace(from, to) });

beforeAll(async () => {
  const config = astroConfig({
    settings: `adapter: node({ mode: 'standalone' })`,
    integrations: ['react', 'svelte', 'mdx'],
  });
  const { 'src/pages/news/[slug].astro': _onDemand, ...pages } = ON_DEMAND_PAGES;
  folder = createSite('dev', { 'astro.config.js': config, ...pages }, { sample: true });
  server = await startDev(folder);
});
afterAll(() => server?.close());

test('serves the URLs of the build, and every link and hreflang target exists', async () => {
  const entries = [
    '/',
    '/status',
    '/imprint',
    '/en/blog/hello',
    '/en/shop/hat',
    '/en/list',
    '/en/notes',
    '/en/guide',
  ];
  const pages = await crawlLinks(entries.map(urlOf));
  expect(heading(pages.get('/ar/من-نحن'))).toBe('AR_about');
  expect(heading(pages.get('/es/notes'))).toBe('Notas propias');
  expect(alternates(pages.get('/en/blog/hello')).es).toBe('/es/bitacora/hola');
});

test('redirects other spellings, and has a localized 404', async () => {
  expect((await server.get('/es/about')).headers.get('location')).toBe('/es/sobre-nosotros');
  expect((await server.get('/about')).headers.get('location')).toBe('/en/about');
  for (const path of ['/es/nada', '/es/bitacora/hello']) {
    const response = await server.get(path);
    expect([response.status, heading(await response.text())]).toEqual([404, 'ES_notFound']);
  }
});

testIslands(open, urlOf);
testServerIslands(open, urlOf);

test('a catalog edit shows at once, in pages and islands, and reaches the types', async () => {
  const { page } = await open(urlOf('/es/islands'));
  await hydrated(page);
  edit('messages/es.json', /ES_(plain|home)/g, 'ES_edited');
  await page.waitForSelector('#only:has-text("ES_edited")');
  expect(await page.textContent('#slow')).toBe('ES_edited');
  edit('messages/en.json', '{', '{ "added": "Hi {who}",');
  await eventually(() => expect(read('glossa.d.ts')).toContain('added'));
  await page.close();
});

test('a key that an island starts to use arrives by itself', async () => {
  const { page, problems } = await open(urlOf('/ar/islands'));
  await hydrated(page);
  edit('src/islands/Plain.jsx', "t('plain')", "t('unused')");
  await page.waitForSelector('#only:has-text("AR_unused")');
  expect(problems).toEqual([]);
  await page.close();
});

test('a broken message is reported with its place, until it is mended', async () => {
  edit('messages/en.json', 'EN_about', 'EN_about {');
  await eventually(async () => expect((await server.get('/en')).status).toBe(500));
  expect(server.output).toMatch(/messages.en\.json:\d+ about\.title/);
  edit('messages/en.json', 'EN_about {', 'EN_mended');
  await eventually(async () => expect(heading(await server.text('/en/about'))).toBe('EN_mended'));
});

test('pages come and go without a restart', async () => {
  write(folder, { 'src/pages/fresh.astro': read('src/pages/index.astro') });
  await eventually(async () => expect(heading(await server.text('/ar/fresh'))).toBe('AR_home'));
  rmSync(join(folder, 'src/pages/fresh.astro'));
  await eventually(async () => expect((await server.get('/ar/fresh')).status).toBe(404));
  // A request may have raced the removal. From here on, no route may name the file.
  server.output = '';
  write(folder, { 'src/pages/later.astro': read('src/pages/index.astro') });
  await eventually(async () => expect(heading(await server.text('/ar/later'))).toBe('AR_home'));
  expect(server.output).not.toContain('ENOENT');
});

test('a config edit changes the routes', async () => {
  edit('glossa.config.js', '/sobre-nosotros', '/acerca');
  await eventually(async () => expect(heading(await server.text('/es/acerca'))).toBe('ES_about'));
});
