import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { type RunningServer, serveFolder } from '@glossa/repo/file-server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { crawlLinks } from '../../../packages/astro/test/crawl-links.ts';

const DIST = join(import.meta.dirname, '../dist');
let server: RunningServer;
let browser: Awaited<ReturnType<typeof launchBrowser>>;
let pages: Map<string, string>;

beforeAll(async () => {
  [server, browser] = await Promise.all([serveFolder(DIST), launchBrowser()]);
  pages = await crawlLinks([`${server.url}/`], 'https://nightjar.example');
});
afterAll(() => Promise.all([server?.close(), browser?.close()]));

async function open(path, options = {}) {
  const page = await browser.newPage(options);
  const problems = watchProblems(page);
  page.on('request', (request) => {
    if (!request.url().startsWith(server.url)) problems.push(`remote: ${request.url()}`);
  });
  await page.goto(server.url + path);
  return { page, problems };
}

async function hydrate(page) {
  for (const island of await page.locator('astro-island > *').all())
    await island.scrollIntoViewIfNeeded();
  await page.waitForSelector('astro-island[ssr]', { state: 'detached' });
}

test('every link and hreflang target exists, and the sitemap lists the same pages', () => {
  const listed = readFileSync(join(DIST, 'sitemap-0.xml'), 'utf8').matchAll(
    /<loc>(.*?)<\/loc><xhtml:link/g,
  );
  const paths = Array.from(listed, ([, url]) => decodeURI(new URL(url).pathname));
  expect(paths).toHaveLength(24);
  const crawled = [...pages.keys()].map((path) => path.replace(/\/?$/, '/'));
  expect(new Set(['/', ...paths])).toEqual(new Set(crawled));
});

test('each language has a feed of its own posts', () => {
  expect(pages.get('/de')).toMatch(/rss\+xml"[^>]* href="\/de\/feed\.xml"/);
  const feed = readFileSync(join(DIST, 'de/feed.xml'), 'utf8');
  expect(feed).toContain('<title>Die Ringe des Saturn</title>');
  expect(feed.match(/<item>.*?<link>https:\/\/nightjar\.example\/de\/logbuch\/\w/g)).toHaveLength(
    3,
  );
});

test('every page loads cleanly and fits a phone', async () => {
  const { page, problems } = await open('/en', { viewport: { width: 360, height: 720 } });
  for (const path of [...pages.keys()].filter((path) => !path.endsWith('/'))) {
    await page.goto(server.url + path);
    await hydrate(page);
    expect(await page.getAttribute('html', 'dir'), path).toBe(
      path.startsWith('/ar') ? 'rtl' : 'ltr',
    );
    expect(await page.evaluate('document.documentElement.scrollWidth'), path).toBeLessThanOrEqual(
      360,
    );
  }
  expect(problems).toEqual([]);
});

test('a visitor lands in their language, and the switcher keeps the post', async () => {
  const { page, problems } = await open('/', { locale: 'de-CH' });
  await page.click('text=Die Ringe des Saturn');
  await page.click('a[hreflang=ar]');
  await page.waitForSelector('h1:has-text("حلقات زحل")');
  expect(decodeURI(page.url())).toBe(`${server.url}/ar/مدونة/حلقات-زحل`);
  expect(problems).toEqual([]);
});

test('the React island counts in Arabic, and has the message that a click needs', async () => {
  const { page, problems } = await open('/ar/زيارة');
  await hydrate(page);
  expect(await page.textContent('output')).toBe('ضيفان');
  await page.click('[aria-label="إضافة ضيف"]');
  expect(await page.textContent('output')).toMatch(/^[3٣] ضيوف$/);
  await page.click('text=احجز');
  expect(await page.textContent('[aria-live]')).toContain('مقاعد في انتظارك');
  expect(problems).toEqual([]);
});

test('the Svelte island follows its slider in Spanish', async () => {
  const { page, problems } = await open('/es');
  await hydrate(page);
  await page.fill('input[type=range]', '15');
  expect(await page.innerText('.moon')).toMatch(
    /Luna llena\s+15 días de edad.*cráteres y planetas/s,
  );
  expect(problems).toEqual([]);
});

test('a translated page carries the translation without the source text', () => {
  const scripts = readdirSync(join(DIST, '_astro'))
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(DIST, '_astro', name), 'utf8'));
  // One pair from defineMessages and one from the co-located file; neither shows before an interaction.
  const texts = [
    ['/en/visit', 'nothing was booked', '/de/besuch', 'nichts gebucht'],
    ['/en', 'Full moon', '/de', 'Vollmond'],
  ];
  for (const [sourcePath, source, path, translation] of texts) {
    const holders = (text) =>
      [...pages]
        .filter(([name, html]) => !name.endsWith('/') && html.includes(text))
        .map(([name]) => name);
    expect([holders(source), holders(translation)]).toEqual([[sourcePath], [path]]);
    expect(
      scripts.filter((script) => script.includes(source) || script.includes(translation)),
    ).toEqual([]);
  }
});

test('the journal ships no JavaScript', () => {
  expect(pages.get('/es/cuaderno')).not.toContain('<script');
  expect(pages.get('/es/cuaderno/los-anillos-de-saturno')).not.toContain('<script');
});

test('a wrong address gets the 404 page in its language', async () => {
  const { page } = await open('/es/nada');
  await page.waitForSelector('h1:has-text("No hay nada en estas coordenadas")');
  expect(await page.getAttribute('main a', 'href')).toBe('/es');
});
