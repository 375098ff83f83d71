import { expect, test } from 'vitest';
import { alternates, heading } from './site.ts';

const LAYOUT = `---
import { LanguageSwitcher, LocaleHead } from '@glossa/astro/components';
import { isCurrentPath } from '@glossa/astro/routing';
const current = ['/', '/blog', '/about/', '#top'].filter((href) => isCurrentPath(href, { nested: true }));
---
<html lang="en"><head><LocaleHead /><link rel="alternate" type="application/rss+xml" href="/feed.xml" /></head>
<body data-current={current.join()} data-locale={Astro.currentLocale}><a id="home" href="/">x</a><LanguageSwitcher /><slot /></body></html>`;

const page = (frontmatter, body) =>
  `---\nimport Layout from '/src/Layout.astro';\n${frontmatter}\n---\n<Layout>${body}</Layout>`;
const post = (title, data = '', body = '') => `---\ntitle: ${title}\n${data}\n---\n${body}`;

const LINKS = [
  ...['/about', '/about/?a=1&b=2#c', 'https://site.test/about/', '/blog/second', '/solo'],
  ...['/feed.xml', '/en/about/', '#top', 'mailto:a@site.test', 'https://other.test/about'],
  ...[
    '//other.test/about',
    '/blog/guide.pdf',
    '/cms/',
    '/imprint/',
    '/data/en.json',
    '../blog/first/',
  ],
];

export const THEME_OPTIONS = `{
  locales: ['en', 'es', 'ar'], prefixes: { es: '/mx' }, localizeLinks: true, messages: false,
  routes: { about: { en: '/about', es: '/info/sobre' }, tag: { en: '/tags/[tag]/[...page]', es: '/temas/[tag]/[...page]' } },
  slugs: { tag: { tag: [{ en: 'sky', es: 'cielo' }] } },
}`;

/** A site as a theme has it: plain links, collections, pagination and feeds. */
export const THEME = {
  'public/blog/guide.pdf': 'x',
  'public/cms/index.html': 'x',
  'src/Layout.astro': LAYOUT,
  'src/menu.js': `import { path } from '@glossa/astro/routing';\nexport const menu = [path('/about')];`,
  'src/Menu.jsx': `import { path } from '@glossa/astro/routing';
const LINKS = ['/about/', '/feed.xml', '/imprint', '/blog/guide.pdf', '#top', '/ar/about'];
export default ({ children }) => <p id="island"><a href="/en/about/">x</a>{children}<i>{LINKS.map((href) => path(href)).join(' ')}</i></p>;`,
  'src/content.config.js': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { blog: defineCollection({ loader: glob({ pattern: '**/*.md', base: 'src/blog' }) }) };`,
  'src/blog/first.md': post(
    'First',
    '',
    '[next](/blog/second)\n\n```html\n<a href="/about">x</a>\n```',
  ),
  'src/blog/second.md': post('Second'),
  'src/blog/es/second.md': post('Segundo', 'slug: segundo'),
  'src/blog/es/first.md': post('Borrador', 'draft: true'),
  'src/pages/index.astro': page(
    `import { menu } from '../menu.js';`,
    `<b>{Astro.url.pathname === '/' && menu}</b>`,
  ),
  'src/pages/about.astro': page(
    `import { path } from '@glossa/astro/routing';
import Menu from '../Menu.jsx';
const links = ${JSON.stringify(LINKS)};`,
    `<h1>{String(Astro.url.pathname === path('/about/'))}</h1>
<ul id="plain">{links.map((href) => <a href={href}>x</a>)}</ul>
<ul id="made">{links.map((href) => <a hreflang="x" href={path(href)}>x</a>)}</ul>
<form action="/about"></form><Menu client:load><a href="/about">slot</a></Menu>`,
  ),
  'src/pages/guide.mdx': '[about](/about)',
  'src/pages/imprint.astro': page('export const localize = false;', ''),
  'src/pages/es/solo.md': 'Solo',
  'src/pages/blog/index.astro': page(
    `import { getLocalizedCollection } from '@glossa/astro/collections';
const { entries } = await getLocalizedCollection('blog');`,
    '<h1>{entries.map(({ slug, locale }) => [locale, slug].join(":")).sort().join()}</h1>',
  ),
  'src/pages/blog/[slug].astro': page(
    `import { render } from 'astro:content';
import { getLocalizedCollection } from '@glossa/astro/collections';
export async function getStaticPaths() {
  const { paths } = await getLocalizedCollection('blog', { filter: ({ data }) => !data.draft });
  return paths.map((path) => ({ ...path, cacheKey: path.props.entry.digest }));
}
const { Content } = await render(Astro.props.entry);`,
    '<h1>{Astro.props.entry.data.title}</h1><Content />',
  ),
  'src/pages/tags/[tag]/[...page].astro': page(
    `export const getStaticPaths = ({ paginate }) => paginate([1, 2], { pageSize: 1, params: { tag: 'sky' } });`,
    '<h1>{Astro.props.page.url.prev ?? Astro.props.page.url.next}</h1>',
  ),
  'src/pages/[...list]/[...page].astro': page(
    `export const getStaticPaths = ({ paginate }) => paginate([1, 2], { pageSize: 1, params: { list: 'all/posts' } });`,
    '<h1>{Astro.params.list} {Astro.props.page.url.next}</h1>',
  ),
  'src/pages/feed.xml.js': `import { getLocale } from '@glossa/astro/server';
export const localize = true;
export const GET = () => new Response(getLocale());`,
  'src/pages/og/[...slug].png.ts': `import { getLocale } from '@glossa/astro/server';
export const localize: boolean = true;
export const getStaticPaths = () => [{ params: { slug: 'a/' + getLocale() } }];
export const GET = ({ params }) => new Response(params.slug);`,
  'src/pages/data/[name].json.js': `import { getLocale } from '@glossa/astro/server';
export const getStaticPaths = () => [{ params: { name: getLocale() } }];
export const GET = () => Response.json(1);`,
};

const linksIn = (html, id) =>
  Array.from(
    new RegExp(`id="${id}".*?</(ul|p)>`, 's').exec(html)[0].matchAll(/ href="([^"]*)"/g),
    ([, href]) => href.replace(/&(amp|#38);/g, '&'),
  );

/** @param built Gives the build's `files` and `log`. */
export function testTheme(built) {
  const read = (path) => built().files[`${path}/index.html`];

  test('plain links and path() lead to the locale, and leave alone what has none', () => {
    const html = read('mx/info/sobre');
    const sobre = ['/mx/info/sobre', '/mx/info/sobre/?a=1&b=2#c'];
    const unchanged = LINKS.slice(6, -1);
    expect(linksIn(html, 'plain')).toEqual([
      ...[...sobre, 'https://site.test/mx/info/sobre/', '/mx/blog/segundo', '/mx/solo'],
      ...['/mx/feed.xml', ...unchanged, '/mx/blog/first/'],
    ]);
    expect(linksIn(html, 'made')).toEqual([
      ...[...sobre, 'https://site.test/about/', '/mx/blog/second', '/mx/solo'],
      ...['/mx/feed.xml', ...unchanged, '../blog/first/'],
    ]);
    expect(linksIn(html, 'island')).toEqual(['/en/about/', '/mx/info/sobre']);
    expect(html).toContain('<form action="/mx/info/sobre">');
    expect(html).toContain('rss+xml" href="/mx/feed.xml"');
    expect(linksIn(read('ar/about'), 'plain')[4]).toBe('/mx/solo');
    expect(read('ar/guide')).toContain('<a href="/ar/about">');
    expect(read('imprint')).toContain('id="home" href="/en/"');
  });

  test('a page knows its locale, its direction and its place in the menu', () => {
    expect(read('ar/about')).toMatch(/<html (dir="rtl" lang="ar"|lang="ar" dir="rtl")>/);
    expect(read('mx/info/sobre')).toContain('data-current="/about/" data-locale="es"');
    expect(read('mx/blog/segundo')).toContain('data-current="/blog"');
    expect(read('mx')).toContain('data-current="/"');
    expect(heading(read('mx/info/sobre'))).toBe('true');
  });

  test("a collection has each locale's entries, and fallbacks that point at their original", () => {
    expect(heading(read('mx/blog'))).toBe('es:first,es:segundo');
    expect(heading(read('ar/blog'))).toBe('en:first,en:second');
    const fallback = read('mx/blog/first');
    expect([heading(fallback), alternates(fallback)]).toEqual(['First', {}]);
    expect(fallback).toContain('rel="canonical" href="https://site.test/en/blog/first/"');
    expect(fallback).toContain('<a href="/mx/blog/segundo">next</a>');
    expect(fallback).not.toContain('/mx/info/sobre');
    expect(alternates(read('en/blog/second'))).toEqual({
      en: '/en/blog/second/',
      es: '/mx/blog/segundo/',
      'x-default': '/en/blog/second/',
    });
    expect(read('mx/blog/segundo')).toContain('href="/ar/blog/second" hreflang="ar"');
  });

  test('the sitemap keeps its slashes, pairs slugs, and lists no fallback', () => {
    const entries = built().files['sitemap-0.xml'].split('<url>');
    const entry = (path) => entries.find((text) => text.includes(`.test/${path}/</loc>`));
    for (const path of ['mx/blog/segundo', 'en/about', 'mx/temas/cielo/2'])
      expect(alternates(entry(path))).toEqual(alternates(read(path)));
    expect([entry('mx/blog/first'), entry('ar/blog/second')]).toEqual([undefined, undefined]);
  });

  test('pagination follows slugs, and works behind two rest params', () => {
    expect(heading(read('mx/temas/cielo'))).toBe('/mx/temas/cielo/2');
    expect(heading(read('mx/temas/cielo/2'))).toBe('/mx/temas/cielo');
    expect(heading(read('ar/all/posts'))).toBe('all/posts /ar/all/posts/2');
  });

  test('an endpoint that asks for it is built once for each locale', () => {
    const files = Object.entries(built().files).filter(([name]) => /feed|\.png|^data/.test(name));
    expect(Object.fromEntries(files)).toEqual({
      ...{ 'feed.xml': 'en', 'en/feed.xml': 'en', 'mx/feed.xml': 'es', 'ar/feed.xml': 'ar' },
      ...{ 'en/og/a/en.png': 'a/en', 'mx/og/a/es.png': 'a/es', 'ar/og/a/ar.png': 'a/ar' },
      'data/en.json': '1',
    });
  });

  test('warns of a path() that is called as its module loads, and of no link', () => {
    expect(built().log).toMatch(/src\/menu\.js:2 path\('\/about'\) is called at module level/);
    expect(built().log).not.toMatch(/Links leave/);
  });

  test('warns of a page that compares its URL with a plain path', () => {
    expect(built().log).toMatch(
      /index\.astro:5 Astro\.url\.pathname === '\/' misses.*isCurrentPath/,
    );
  });

  test('a plain link that an island makes in the browser has a page that leads on', () => {
    expect(read('tags/sky/2')).toContain('hreflang="es" href="https://site.test/mx/temas/cielo/2"');
  });
}
