import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveFolder } from '@glossa/repo/file-server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { crawlLinks } from './crawl-links.ts';
import { hydrated, shareBrowser, testIslands } from './islands-suite.ts';
import { alternates, astroConfig, build, createSite, heading, markers, readFiles } from './site.ts';

const SITE = 'https://site.test';
const open = shareBrowser();
let folder: string;
let log: string;
let files: Record<string, string>;
let server: Awaited<ReturnType<typeof serveFolder>>;
const urlOf = (path) => `${server.url}/docs${path}`;
const page = (path) => files[`${path}/index.html`];

beforeAll(async () => {
  const config = astroConfig({
    settings: `site: '${SITE}', base: '/docs', redirects: { '/old': '/docs/en/about' }`,
    integrations: ['react', 'svelte', 'mdx', 'sitemap'],
  }).replace(
    'integrations: [',
    `$&{ name: 'other', hooks: { 'astro:config:setup': ({ injectRoute }) => injectRoute({ pattern: '/other', entrypoint: './src/components/Card.astro' }) } }, `,
  );
  folder = createSite(
    'static',
    { 'astro.config.js': config, 'public/robots.txt': 'x' },
    { sample: true },
  );
  log = build(folder);
  files = readFiles(join(folder, 'dist'));
  server = await serveFolder(join(folder, 'dist'), { base: '/docs' });
});
afterAll(() => server?.close());

test('writes each page in each locale, and leaves everything else alone', () => {
  const common = ['', '/404', '/islands', '/list', '/list/2', '/notes'];
  const own = {
    en: ['/about', '/blog/hello', '/guide', '/shop/42', '/shop/hat'],
    es: [
      '/sobre-nosotros',
      '/bitacora/hola',
      '/bitacora/solo',
      '/guia',
      '/tienda/42',
      '/tienda/sombrero',
    ],
    ar: ['/من-نحن', '/blog/مرحبا', '/guide', '/shop/42', '/shop/hat'],
  };
  const expected = [
    ...Object.entries(own).flatMap(([locale, paths]) => [
      `${locale}/404.html`,
      ...[...common, ...paths].map((path) => `${locale}${path}/index.html`),
    ]),
    ...['imprint', 'status', 'other', 'old'].map((name) => `${name}/index.html`),
    ...[
      'index.html',
      '404.html',
      'api/locale.json',
      'robots.txt',
      'sitemap-0.xml',
      'sitemap-index.xml',
    ],
  ];
  expect(
    Object.keys(files)
      .filter((name) => !name.startsWith('_astro/'))
      .sort(),
  ).toEqual(expected.sort());
  expect(files['api/locale.json']).toBe('{"locale":"en"}');
});

test('every link and hreflang target exists, and each alternate links back', async () => {
  const entries = [
    '',
    '/status',
    '/es/bitacora/solo',
    '/en/blog/hello',
    '/en/shop/hat',
    '/en/list',
    '/en/notes',
    '/en/guide',
    '/es/404',
  ];
  const pages = await crawlLinks(entries.map(urlOf), SITE);
  expect(pages.size).toBeGreaterThan(25);
  for (const [path, html] of pages) {
    for (const target of path === '/docs' ? [] : Object.values(alternates(html))) {
      expect(alternates(pages.get(target))).toEqual(alternates(html));
    }
  }
});

test('links slugs that differ by locale, and only translations that exist', () => {
  expect(alternates(page('es/bitacora/hola'))).toEqual({
    en: '/docs/en/blog/hello/',
    es: '/docs/es/bitacora/hola/',
    ar: '/docs/ar/blog/مرحبا/',
    'x-default': '/docs/en/blog/hello/',
  });
  expect(page('es/bitacora/hola')).toContain(
    `<link rel="canonical" href="${SITE}/docs/es/bitacora/hola/">`,
  );
  expect(heading(page('es/bitacora/hola'))).toBe('{&quot;title&quot;:&quot;hola&quot;}');
  expect(Object.keys(alternates(page('es/bitacora/solo')))).toEqual(['es', 'x-default']);
  expect(page('es/bitacora/solo')).toContain(
    '<a href="/docs/en" hreflang="en" lang="en" dir="ltr">English</a>',
  );
  expect(heading(page('es/tienda/sombrero'))).toBe('hat');
});

test('paginates within a locale, and prefers the file in a locale folder', () => {
  for (const locale of ['en', 'es', 'ar'])
    expect(page(`${locale}/list`)).toContain(`id="next" href="/docs/${locale}/list/2"`);
  expect(heading(page('es/notes'))).toBe('Notas propias');
  expect(heading(page('ar/notes'))).toBe('Shared notes');
});

test('renders rich text in every form, escaping values once', () => {
  const html = (id) => new RegExp(`<p id="${id}">(.*?)</p>`, 's').exec(page('en/about'))[1];
  for (const id of ['tags', 'functions', 'slots', 'markup']) {
    expect(html(id), id).toBe('Read <a href="#">the <b>&lt;i&gt;&amp;</b> terms</a><br>now!');
  }
  expect(html('none')).toBe('Read the &lt;i&gt;&amp; terms<br>now!');
  expect(html('component')).toBe(
    'Read <mark>the <mark id="x">&lt;i&gt;&amp;</mark> terms</mark><br>now!',
  );
  expect(html('echo')).toBe('<a href="#story">story</a>');
  expect(html('own')).toBe('Hello, Ada');
});

test('a page without islands has no script and only its own text', () => {
  for (const path of ['es', 'es/sobre-nosotros', 'es/notes'])
    expect(page(path)).not.toContain('<script');
  expect(markers(page('es'))).toEqual(['ES_home']);
});

test('no bundle holds a message or the parser, and no file holds unused text', () => {
  const bundles = Object.entries(files)
    .filter(([name]) => name.endsWith('.js'))
    .map(([, text]) => text)
    .join('\n');
  const builtParser = Object.values(readFiles(join(import.meta.dirname, '../../core/dist'))).join();
  expect(builtParser).toContain('selectordinal');
  expect(bundles).toContain('glossa.source');
  expect(bundles).not.toContain('selectordinal');
  expect(markers(bundles)).toEqual([]);
  expect(
    markers(Object.values(files).join('\n')).filter((marker) => /unused|barrelMate/i.test(marker)),
  ).toEqual([]);
});

test('the sitemap has the alternates of the pages, and no redirect or 404', () => {
  const entries = new Map(
    files['sitemap-0.xml']
      .split('<url>')
      .slice(1)
      .map((entry) => [decodeURI(/<loc>(.*?)</.exec(entry)[1]).slice(SITE.length), entry]),
  );
  for (const path of ['es', 'es/bitacora/hola', 'es/bitacora/solo', 'ar/من-نحن']) {
    expect(alternates(entries.get(`/docs/${path}/`))).toEqual(alternates(page(path)));
  }
  expect(
    [...entries.keys()].filter(
      (path) => !/^\/docs\/(en|es|ar)\b/.test(path) || path.includes('404'),
    ),
  ).toEqual(['/docs/imprint/', '/docs/other/', '/docs/status/']);
});

test('writes types, and summarizes missing translations', () => {
  expect(readFileSync(join(folder, 'glossa.d.ts'), 'utf8')).toContain('counter.count');
  expect(log).toMatch(/es.*onlyEnglish/);
  expect(log).not.toMatch(/collision|conflict|not created/);
});

test.each([
  [{ locale: 'es-MX' }, '/es'],
  [{ locale: 'fr' }, '/en'],
  [{ locale: 'ar', javaScriptEnabled: false }, '/en'],
])('/ leads %o to %s', async (options, home) => {
  const { page, problems } = await open(urlOf('/'), options);
  await page.waitForURL(urlOf(home));
  expect(problems).toEqual([]);
  await page.close();
});

test('the 404 page speaks the language of the URL, islands included', async () => {
  const { page, problems } = await open(urlOf('/es/nada'));
  await hydrated(page, ['lost']);
  expect(markers(await page.innerText('main'))).toEqual(['ES_notFound', 'ES_plain', 'ES_shared']);
  expect(page.url()).toBe(urlOf('/es/nada'));
  expect(problems.filter((problem) => !problem.includes('404'))).toEqual([]);
  await page.close();
});

testIslands(open, urlOf);
