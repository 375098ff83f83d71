import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '@glossa/repo/browser';
import { serveFolder } from '@glossa/repo/file-server';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  build,
  catalog,
  createApp,
  glossaConfig,
  LOCALES,
  marker,
  markersIn,
  nextConfig,
  writeFiles,
} from './sample-app.ts';
import { testOffer, testRootPage, testSiteBehaviour, visit } from './site-behaviour.ts';

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

function useExport(name, samples, files, { outName = 'out', base = '/docs' } = {}) {
  const site = {};
  beforeAll(async () => {
    const folder = createApp(name, samples, files);
    const { ok, output } = build(folder);
    if (!ok) throw new Error(output);
    const out = join(folder, outName);
    const server = await serveFolder(out, { base });
    const read = (file) => readFileSync(join(out, file), 'utf8');
    const all = readdirSync(out, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
    Object.assign(site, { browser, url: server.url, folder, out, output, read, files: all });
    return server.close;
  });
  return () => site;
}

function testLinkTargets(site) {
  test('has a file for every link, canonical URL, hreflang target and sitemap entry', async () => {
    const { files, read, url } = site();
    const text = files
      .filter((file) => /\.(html|xml)$/.test(file))
      .map(read)
      .join('');
    const found = [...text.matchAll(/(?:href="|<loc>)(?:https:\/\/example.com)?(\/[^"<]*)/g)];
    const paths = [...new Set(found.map(([, path]) => path))];
    expect(paths.length).toBeGreaterThan(24);
    expect(site().output).not.toContain('lead to no page');
    for (const path of paths) expect([path, (await fetch(url + path)).status]).toEqual([path, 200]);
  });
}

describe('an unprefixed default locale, under a base path', () => {
  const site = useExport('as-needed', ['site'], {
    'next.config.mjs': nextConfig({ basePath: '/docs' }),
    'glossa.config.mjs': glossaConfig({ prefix: 'as-needed', detectOn: 'home' }),
  });
  testSiteBehaviour(site, (path) => `/docs${path.replace(/^\/en/, '')}`);
  testLinkTargets(site);
  testOffer(site);

  // Every page has its layout's text, and what Next renders with a layout: not-found, global-error.
  const LAYOUT = ['shell.title', 'shell.client', 'missing.client', 'fatal'];
  const TOOLS = ['client', 'layout', 'lazy', 'dialog', 'error'].map((name) => `tools.${name}`);
  test.each([
    ['es', ['home.server', 'home.client', 'shared.text']],
    ['es/tools', [...TOOLS, 'shared.text']],
    ['de/slow', ['slow.server', 'slow.loading']],
    ['de/laden/mütze', ['shop.item', 'shop.template']],
    ['about', ['about.server', 'about.client', 'about.untranslated']],
    ['es/404', []],
  ])('gives %s its own text and no other, in its HTML and payloads', (path, keys) => {
    const { files, read } = site();
    const locale = LOCALES.find((name) => path.startsWith(name)) ?? 'en';
    const expected = [...LAYOUT, ...keys].map((key) => marker(locale, key)).sort();
    expect(markersIn(read(`${path}.html`))).toEqual(expected);
    expect(markersIn(read(`${path}.txt`))).toEqual(expected);
    const segments = files.filter(
      (file) => file.startsWith(`${path}/__next.`) && file.endsWith('.txt'),
    );
    expect(markersIn(segments.map(read).join(''))).toEqual(expected);
  });

  test('sends source text from the code only where no catalog has the message', async () => {
    const written = ['server', 'title', 'client', 'inline'].map((name) => `written.${name}`);
    const translated = [...LAYOUT, ...written, 'status.open'].map((key) => marker('es', key));
    expect(markersIn(site().read('es/in-source.html'))).toEqual(
      [...translated, marker('code', 'written.fresh')].sort(),
    );
    const { sees, problems } = await visit(browser, `${site().url}/docs/es/in-source`);
    await sees('es', 'written.inline');
    await sees('code', 'written.fresh');
    expect(problems).toEqual([]);
  });

  test('sends what a server component shows as text, and not again as a message', () => {
    const payload = site().read('es.txt');
    expect(payload.split(marker('es', 'home.server'))).toHaveLength(2);
    expect(payload.split(marker('es', 'shared.text'))).toHaveLength(2);
  });

  test('has no text and no parser in any script', () => {
    const { files, read } = site();
    const scripts = files
      .filter((file) => file.endsWith('.js'))
      .map(read)
      .join('');
    expect(scripts).toContain('missing-message');
    expect(markersIn(scripts)).toEqual([]);
    expect(scripts).not.toContain('selectordinal');
  });

  test('gives each page its canonical URL and hreflang links from one call in the layout', () => {
    const links = (file) =>
      [
        ...site()
          .read(file)
          .matchAll(/<link rel="(canonical|alternate)"(?: hrefLang="(.*?)")? href="(.*?)"/g),
      ].map(([, rel, language, href]) => `${language ?? rel} ${decodeURI(href)}`);
    expect(links('es/tienda/sombrero.html')).toEqual([
      'canonical https://example.com/docs/es/tienda/sombrero',
      'en https://example.com/docs/shop/hat',
      'es https://example.com/docs/es/tienda/sombrero',
      'de https://example.com/docs/de/laden/mütze',
      'x-default https://example.com/docs/shop/hat',
    ]);
    expect(links('es/404.html')).toEqual([]);
    expect(site().read('es/404.html')).toContain('<meta name="robots" content="noindex"/>');
  });

  test('keeps a page that only a parallel slot has when the language changes', async () => {
    const { page, sees, address, problems } = await visit(
      browser,
      `${site().url}/docs/es/tabs/two`,
    );
    await sees('es', 'tabs.default');
    expect(await page.textContent('#pathname')).toBe('/tabs/two');
    await page.click('#in-en');
    await sees('en', 'tabs.second');
    expect(address()).toBe('/docs/tabs/two');
    expect(problems).toEqual([]);
  });

  test('gives its messages to a page that re-exports a client component', () => {
    expect(site().read('de/tabs.html')).toContain(`<p>${marker('de', 'tabs.first')}</p>`);
  });

  test('leaves nothing at the internal paths', () => {
    expect(site().files.filter((file) => /^(en\b|es\/(about|shop))/.test(file))).toEqual([]);
  });

  test('translates global-error', async () => {
    const { page, sees } = await visit(browser, `${site().url}/docs/de`);
    await page.click('#break-shell');
    await sees('de', 'fatal');
  });

  test('reports a missing translation in the build log', () => {
    expect(site().output).toContain('about.untranslated');
  });

  test('fails a later build on two pages with one path, and leaves no export', () => {
    const { folder, out } = site();
    writeFiles(folder, { 'src/app/[locale]/sobre/nosotros/page.js': 'export default () => null;' });
    const { ok, output } = build(folder);
    expect(ok).toBe(false);
    expect(output).toContain('/[locale]/about (as /es/about)');
    expect(output).toContain('/[locale]/sobre/nosotros (as /es/sobre/nosotros)');
    expect(output).toContain('both land on /es/sobre/nosotros.');
    expect(existsSync(out)).toBe(false);
    expect(readdirSync(folder).filter((name) => name.startsWith('out'))).toEqual([]);
  });
});

describe("all locales prefixed, with trailing slashes, a layout above [locale] and the user's own adapter", () => {
  const site = useExport(
    'always',
    ['site', 'root-layout'],
    { 'glossa.config.mjs': glossaConfig() },
    { outName: 'exported' },
  );
  const at = (path) => `/docs${path}/`;
  testSiteBehaviour(site, at);
  testRootPage(site, at);
  testLinkTargets(site);

  test("calls the user's adapter, with the files where they now are", () => {
    const { total, found } = JSON.parse(readFileSync(join(site().folder, 'adapter.json'), 'utf8'));
    expect(found).toHaveLength(total);
    expect(found.map(({ pathname }) => pathname)).toEqual(
      expect.arrayContaining(['/docs/index', '/docs/de/über-uns/index', '/docs/robots.txt']),
    );
    expect(site().read('en/index.txt')).toContain('own-build-id');
  });

  test("runs the user's loader on a page too", () => {
    expect(site().read('en/about/index.html')).toContain('replaced by the user');
  });

  test('has only fallbacks from another locale in the files of a locale', () => {
    const { files, read } = site();
    const text = files
      .filter((file) => /^de\/.*\.(html|txt)$/.test(file))
      .map(read)
      .join('');
    expect(markersIn(text).filter((found) => !found.startsWith('MARK_de_'))).toEqual([
      marker('code', 'written.fresh'),
      marker('en', 'about.untranslated'),
    ]);
  });

  test('fails a later build on a broken message, and leaves the earlier export as it is', () => {
    const { folder, out } = site();
    writeFiles(folder, {
      'messages/en.json': '{\n"home": {\n"server": "{count, plural, one {#}"\n}\n}',
    });
    const { ok, output } = build(folder);
    expect(ok).toBe(false);
    expect(output).toMatch(/messages.en\.json:3 home\.server: /);
    expect(existsSync(join(out, 'de/index.html'))).toBe(true);
  });

  test('refuses client code that reaches the server entry, and names the file', () => {
    writeFiles(site().folder, {
      'messages/en.json': catalog('en'),
      'src/parts/title.js': `import { getTranslations } from '@glossa/next-static/server';
        export const title = () => getTranslations({ locale: 'en' });`,
      'src/parts/about-part.js': `'use client';
        import { title } from './title';
        export const AboutPart = () => <p onClick={title} />;`,
    });
    const { ok, output } = build(site().folder);
    expect(ok).toBe(false);
    expect(output).toMatch(
      /src.parts.title\.js brings @glossa.next-static.server into the browser/,
    );
  });
});

describe('MDX, function messages, a custom prefix, and a translated layout above [locale]', () => {
  const site = useExport('mixed', ['mixed'], {}, { base: '' });

  test('gives an MDX page its own messages and canonical URL', () => {
    const post = site().read('español/post.html');
    expect(markersIn(post)).toEqual([marker('es', 'about.client'), marker('es', 'shell.client')]);
    expect(post).toContain('rel="canonical" href="https://example.com/espa%C3%B1ol/post"');
    expect(markersIn(site().read('español.html'))).toEqual([marker('es', 'shell.client')]);
  });

  test('sends no code for domains, for reading URLs, or for routes with params', () => {
    const { files, read } = site();
    const scripts = files.filter((file) => file.endsWith('.js')).map(read);
    const own = scripts.filter((code) => code.includes('There is no route')).join('');
    expect(own).toContain('español');
    expect(own).not.toMatch(/withSlugs|awayFrom|prefixAt|isInside|needs withGlossa/);
  });

  test('calls function messages on the server, borrowed ones too', () => {
    expect(site().read('español.html')).toContain('<h1>doble 4, thrice 6</h1>');
  });

  test('precompiles a catalog that the app imports and gives to a provider itself', async () => {
    const { page, problems } = await visit(browser, `${site().url}/en/by-hand`);
    expect(await page.textContent('h1')).toBe(`${marker('es', 'shop.item')} 7,doble 4,simple 2`);
    expect(problems).toEqual([]);
  });

  test('translates a page outside [locale] in the default locale', () => {
    expect(site().read('admin.html')).toContain(marker('en', 'about.server'));
  });

  test('brings the outer layout along when the language changes', async () => {
    const { page, sees, address } = await visit(browser, `${site().url}/en/post`);
    await page.click('#in-es');
    await sees('es', 'shell.client');
    expect(await page.getAttribute('html', 'lang')).toBe('es');
    expect(address()).toBe('/español/post');
  });

  test("renders 'use cache' in a component and in a page's body in each locale", () => {
    for (const [locale, folder] of [
      ['en', 'en'],
      ['es', 'español'],
    ]) {
      const keys = ['about.client', 'about.server', 'home.server', 'shell.client'];
      expect(markersIn(site().read(`${folder}/cached.html`))).toEqual(
        keys.map((key) => marker(locale, key)),
      );
    }
  });

  test('warns of hreflang links to a page that only one locale has', () => {
    expect(site().output).toMatch(
      /lead to no page \(1\).*\n {2}en\/news\/launch.html → \/español\/news\/launch/,
    );
  });

  test("uses the app's own 404 page", async () => {
    const { page } = await visit(browser, `${site().url}/español/nada`);
    expect(await page.innerText('body')).toContain(marker('es', 'missing.client'));
  });
});
