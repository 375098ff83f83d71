import { fileURLToPath } from 'node:url';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { listen } from '@glossa/repo/file-server';
import { build } from 'esbuild';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { createBrowserStore } from './browser.ts';
import { createI18n } from './index.ts';

const { outputFiles } = await build({
  stdin: {
    contents: `import * as core from './index.ts'; import * as browser from './browser.ts';
      Object.assign(window, core, browser);`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  },
  bundle: true,
  write: false,
});
const html = (links) =>
  `<!doctype html><html lang="fr"><link rel="icon" href="data:,">${links}<script src="/glossa.js"></script>`;
const FILES = new Map(
  Object.entries({
    '/glossa.js': outputFiles[0].text,
    '/linked': html(`<link rel="localizations" href="/text/index.json">
      <link rel="alternate Localization" hreflang="DE" href="text/more-de.json">
      <link rel="localization" hreflang="ar" href="/text/ar.json">`),
    '/broken': html('<link rel="localizations" href="/text/nope.json">'),
    '/text/index.json':
      '{"en": {"Hi": "Hi"}, "fr": {"Hi": "Salut", "Yes": "Oui"}, "de": "de.json"}',
    '/text/en.json': '{"Hi": "Hi"}',
    '/text/fr.json': '{"Hi": "Salut"}',
    '/text/de.json': '{"Hi": "Hallo"}',
    '/text/more-de.json': '{"Bye": "Tschüss"}',
    '/text/ar.json': '{"Hi": "مرحبا"}',
  }),
);
const fetched = [];
const server = await listen(({ url }, response) => {
  if (url.endsWith('.json')) fetched.push(url.slice('/text/'.length));
  const body = FILES.get(url) ?? (url.endsWith('.json') ? undefined : html(''));
  const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
  response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
});
const browser = await launchBrowser();

beforeEach(() => void fetched.splice(0));
afterAll(() => Promise.all([browser.close(), server.close()]));

async function open(context, path) {
  const page = await context.newPage();
  await page.goto(server.url + path);
  return page;
}

function start(page, options = {}) {
  return page.evaluate(async (options) => {
    const i18n = window.createI18n({
      locales: ['en', 'de', 'fr', 'ar'],
      load: '/text/{locale}.json',
    });
    window.store = window.createBrowserStore(i18n, options);
    await store.ready;
    return `${store.locale} by ${store.strategy}`;
  }, options);
}

const choose = (page, locale) => page.evaluate((locale) => store.setLocale(locale), locale);
const label = (page) => page.evaluate(() => `${document.documentElement.lang} ${document.dir}`);

describe('createBrowserStore', () => {
  test('detects, keeps only a choice, labels the page and follows other tabs', async () => {
    const context = await browser.newContext({ locale: 'de-CH' });
    const page = await open(context, '/');
    const problems = watchProblems(page);
    expect(await start(page)).toBe('de by navigator');
    expect([await label(page), await page.evaluate(() => localStorage.length)]).toEqual([
      'de ltr',
      0,
    ]);
    await choose(page, 'ar');
    expect(await label(page)).toBe('ar rtl');

    const other = await open(context, '/');
    expect(await start(other)).toBe('ar by localStorage');
    const pinned = await open(context, '/fr/page');
    expect(await start(pinned, { detect: ['url'] })).toBe('fr by url');
    await choose(other, 'en');
    await expect.poll(() => label(page), { timeout: 30_000 }).toBe('en ltr');
    expect(await label(pinned)).toBe('fr ltr');

    await page.evaluate(() => store.dispose());
    await choose(page, 'ar');
    expect([await label(page), problems]).toEqual(['en ltr', []]);
  });

  test('keeps the choice in a cookie, and reads the query and <html lang>', async () => {
    const context = await browser.newContext({ locale: 'ko' });
    const page = await open(context, '/shop/cart?hl=de');
    const options = { persist: 'cookie', cookieName: 'lang', element: false };
    expect(await start(page, options)).toBe('fr by html');
    await choose(page, 'ar');
    expect(await context.cookies()).toMatchObject([{ name: 'lang', value: 'ar', path: '/' }]);
    expect(await start(page, options)).toBe('ar by cookie');
    expect(await label(page)).toBe('fr ');
    expect(await start(page, { detect: ['query'], queryName: 'hl' })).toBe('de by query');
  });

  test('works with junk in storage, and with storage blocked', async () => {
    const page = await open(await browser.newContext({ locale: 'en' }), '/');
    await page.evaluate(() => localStorage.setItem('locale', '../secret'));
    expect(await start(page)).toBe('en by navigator');
    await page.evaluate(() => {
      Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('{') });
    });
    expect([await start(page), await choose(page, 'de')]).toEqual(['en by navigator', true]);
    expect(new Set(fetched)).toEqual(new Set(['en.json', 'de.json']));
  });

  test('is a plain store where there is no page', async () => {
    const i18n = createI18n({ messages: { de: {}, en: {} } });
    const store = createBrowserStore(i18n, { detect: ['localStorage', 'navigator'] });
    expect([store.locale, await store.setLocale('en'), store.dispose()]).toEqual([
      'de',
      true,
      undefined,
    ]);
  });
});

describe('discoverCatalogs', () => {
  test('fetches only what is needed, and serves passive localization', async () => {
    const page = await open(await browser.newContext({ locale: 'de' }), '/linked');
    const result = await page.evaluate(async () => {
      const i18n = window.createI18n(await discoverCatalogs());
      const store = window.createBrowserStore(i18n);
      await store.ready;
      installPassiveLocalization(store);
      return [i18n.locales.join(), ['Hi', 'Bye', 'Yes', 'No'].toLocaleString()];
    });
    expect(result).toEqual(['en,fr,de,ar', 'Hallo,Tschüss,Oui,No']);
    expect(fetched.sort()).toEqual(['de.json', 'index.json', 'more-de.json']);
  });

  test('says when an index fails or there are no links', async () => {
    const context = await browser.newContext();
    const discover = async (path, options) =>
      (await open(context, path)).evaluate(
        async (given) => (await discoverCatalogs(given)).locales,
        options,
      );
    await expect(discover('/broken')).rejects.toThrow(/index of catalogs .* answered 404/);
    await expect(discover('/')).rejects.toThrow(/links to no catalogs/);
    expect(await discover('/', { defaultLocale: 'en' })).toEqual(['en']);
  });
});
