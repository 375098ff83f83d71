import { join } from 'node:path';
import { serveFolder } from '@glossa/repo/file-server';
import { expect, onTestFinished, test } from 'vitest';
import { crawlLinks } from './crawl-links.ts';
import {
  alternates,
  astroConfig,
  build,
  createSite,
  heading,
  ON_DEMAND,
  readFiles,
  startServer,
  tryBuild,
} from './site.ts';
import { MESSAGES, page, ROUTES } from './small-site.ts';

const PAGES = {
  ...MESSAGES,
  'src/pages/index.astro': page(),
  'src/pages/about.astro': page(),
  'src/pages/docs/index.astro': page(),
  'src/pages/shop/[id].astro': page(`export { paths as getStaticPaths } from '../../paths.js';`),
  'src/paths.js': `export const paths = () => [{ params: { id: 'v1.2' } }];`,
};

function site(name, glossa, settings, files = PAGES) {
  const config = astroConfig({
    glossa: `{ locales: ['en', 'es'], ${ROUTES}, ${glossa} }`,
    settings,
  });
  return createSite(name, { ...files, 'astro.config.js': config });
}

test.each([
  [
    'file',
    `prefix: 'as-needed'`,
    `trailingSlash: 'never', base: '/b/'`,
    '/b',
    '/b/es/sobre',
    'about docs es es/docs es/sobre es/tienda/v1.2 index shop/v1.2',
  ],
  [
    'preserve',
    `prefixes: { es: '/mx' }`,
    '',
    '',
    '/mx/sobre',
    'en/about en/docs/index en/index en/shop/v1.2 index mx/docs/index mx/index mx/sobre mx/tienda/v1.2',
  ],
  [
    'directory',
    `exclude: ['/docs/*']`,
    `trailingSlash: 'always', base: 'b'`,
    '/b',
    '/b/es/sobre/',
    'docs/index en/about/index en/index en/shop/v1.2/index es/index es/sobre/index es/tienda/v1.2/index index',
  ],
])('build.format %s with %s and %s', async (format, glossa, settings, base, about, names) => {
  const folder = site(
    `format-${format}`,
    glossa,
    `build: { format: '${format}' }, site: 'https://site.test', ${settings}`,
  );
  build(folder);
  expect(Object.keys(readFiles(join(folder, 'dist'))).sort()).toEqual(
    names
      .split(' ')
      .map((name) => `${name}.html`)
      .sort(),
  );

  const server = await serveFolder(join(folder, 'dist'), { base });
  onTestFinished(server.close);
  const pages = await crawlLinks([`${server.url}${base}/`], 'https://site.test');
  expect(heading(pages.get(about))).toBe('ES_title');
  expect(pages.get(about)).toContain(`rel="canonical" href="https://site.test${about}"`);
});

test('a catch-all page is the home page too, and takes its translated paths from the routes', () => {
  const paths = `export const getStaticPaths = () => [undefined, 'about', 'a/100%', 'solo'].map((slug) => ({ params: { slug }, props: { lang: slug === 'solo' ? 'es' : 'js' } }));`;
  const folder = site('catch-all', '', '', {
    ...MESSAGES,
    'src/pages/[...slug].astro': page(paths, '<i>{Astro.params.slug}</i>'),
  });
  expect(build(folder)).not.toContain('no localized page');
  const files = readFiles(join(folder, 'dist'));
  expect(Object.keys(files).sort()).toEqual(
    ['en/a/100%/', 'en/about/', 'en/', 'es/a/100%/', 'es/', 'es/sobre/', 'es/solo/', ''].map(
      (path) => `${path}index.html`,
    ),
  );
  expect(files['es/sobre/index.html']).toContain('<i>about</i>');
  expect(alternates(files['en/about/index.html']).es).toBe('/es/sobre');
  expect(files['index.html']).toContain('url=/en');
  // This site has no `site`.
  expect(Object.values(files).join()).not.toContain('localhost');
});

test('with every locale prefixed, a server redirects what has no prefix', async () => {
  // Builds for workers resolve packages with this condition too.
  const worker = `vite: { ssr: { resolve: { conditions: ['browser', 'module', 'node'] } } }`;
  const folder = site('always', '', `${ON_DEMAND} base: '/b', ${worker}`);
  build(folder);
  const server = await startServer(folder);
  onTestFinished(server.close);
  const target = async (path) =>
    (await server.get(path, { 'accept-language': 'es' })).headers.get('location');
  expect(
    await Promise.all(['/b', '/b/', '/b/about', '/b/shop/1?a', '/b/es/about/'].map(target)),
  ).toEqual(['/b/es', '/b/es', '/b/es/sobre', '/b/es/tienda/1?a', '/b/es/sobre']);
  for (const path of ['/b/es/sobre', '/b/es/sobre/', '/b/es/'])
    expect(heading(await server.text(path))).toBe('ES_title');
  expect((await server.get('/b/es/tienda/50%25')).status).toBe(200);
  expect((await server.get('/b/nope')).status).toBe(404);
});

test('without prefixes, a server detects the locale, and the switcher changes it', async () => {
  const folder = site('never', `prefix: 'never'`, ON_DEMAND, {
    ...PAGES,
    'src/pages/404.astro': page('export const prerender = true;'),
    'src/pages/500.astro': page(),
    'src/pages/broken.astro': page(`throw new Error('broken');`),
  });
  build(folder);
  // Left as an import, it can resolve to another version under npm.
  expect(Object.values(readFiles(join(folder, 'dist/server'))).join()).not.toMatch(
    /from ["']@astrojs\/internal-helpers/,
  );
  const server = await startServer(folder);
  onTestFinished(server.close);
  expect(heading(await (await server.get('/', { 'accept-language': 'es' })).text())).toBe(
    'ES_title',
  );
  const [, link] = /href="([^"]+)" hreflang="es"/.exec(await server.text('/docs'));
  const { headers } = await server.get(link);
  expect(headers.get('location')).toBe('/docs');
  const cookie = headers.get('set-cookie').split(';')[0];
  const html = await (await server.get('/docs', { cookie })).text();
  expect(html).toContain('<h1>ES_title</h1><a id="about" href="/sobre">');
  for (const path of ['/sobre', '/nope', '/broken']) {
    expect(heading(await (await server.get(path, { cookie })).text())).toBe('ES_title');
  }

  const translated = await (await server.get('/sobre', { cookie })).text();
  const back = await server.get(/href="([^"]+)" hreflang="en"/.exec(translated)[1], { cookie });
  expect([back.status, back.headers.get('location')]).toEqual([307, '/about']);
  expect(back.headers.get('set-cookie')).toMatch(/^locale=en;/);
});

test('with domains, the host names the locale', async () => {
  const domains = `prefix: 'as-needed', domains: { en: 'en.site.test', es: 'es.site.test' }`;
  const folder = site(
    'domains',
    domains,
    `${ON_DEMAND} security: { allowedDomains: [{ hostname: '*.site.test' }] }`,
  );
  build(folder);
  const server = await startServer(folder);
  onTestFinished(server.close);
  const html = await (await server.get('/sobre', { 'x-forwarded-host': 'es.site.test' })).text();
  expect(heading(html)).toBe('ES_title');
  expect(html).toContain('hreflang="en" href="https://en.site.test/about"');
});

test.each([
  [`prefix: 'never'`, {}, /astro is prerendered, but with `prefix: 'never'`/],
  [
    '',
    { 'src/pages/sobre.astro': '' },
    /about\.astro and .*sobre\.astro would both be served at \/es\/sobre/,
  ],
])('refuses URLs that cannot be told apart: %s %o', (glossa, files, message) => {
  const { ok, output } = tryBuild(site('refused', glossa, '', { ...PAGES, ...files }));
  expect(ok).toBe(false);
  expect(output).toMatch(message);
});

test('`enabled: false` leaves each page at its own URL', () => {
  const folder = site('disabled', 'enabled: false', '');
  build(folder);
  const files = readFiles(join(folder, 'dist'));
  expect(Object.keys(files).sort()).toEqual(
    ['about/', 'docs/', '', 'shop/v1.2/'].map((path) => `${path}index.html`),
  );
  expect(files['index.html']).toContain('<h1>EN_title</h1><a id="about" href="/about">');
  expect(files['index.html']).not.toContain('/es');
});

test('straight after `astro add`, with no config, a site builds as it did', () => {
  const folder = createSite('unconfigured', {
    'astro.config.js': astroConfig(),
    'src/pages/index.astro': '<h1>Hi</h1>',
  });
  expect(build(folder)).toContain('glossa.config.ts');
  expect(readFiles(join(folder, 'dist'))).toEqual({ 'index.html': '<!DOCTYPE html><h1>Hi</h1>' });
});

test("a site's redirects and hard-coded links follow its pages to their new URLs", () => {
  const redirects = `redirects: { '/team': '/about', '/buy/[id]': { status: 302, destination: '/shop/[id]' }, '/equipo': '/es/sobre', '/feed': '/feed.xml' }`;
  const links = ['/about?a#b', '/es/about/', '/nope', 'https://other.test/docs'];
  const folder = site(
    'redirects',
    ROUTES.replace('{', `{ typo: { en: '/dcos', es: '/guia' },`),
    `site: 'https://site.test', ${redirects}`,
    {
      ...PAGES,
      'src/pages/index.astro': page('', links.map((href) => `<a href="${href}">x</a>`).join('')),
      'src/pages/feed.xml.js': `export const GET = () => new Response('<link>https://site.test/shop/v1.2/</link>');`,
    },
  );
  const output = build(folder);
  expect(output).toMatch(/Links leave their page's locale: \/about on \/es\. Set `localizeLinks/);
  expect(output).toMatch(/Links to .*\/about.* go through a redirect/);
  expect(output.match(/The route .* has no localized page at \S+/g)).toEqual([
    'The route "typo" has no localized page at /dcos.',
  ]);
  const files = readFiles(join(folder, 'dist'));
  expect(
    ['about', 'es/about', 'shop/v1.2', 'nope', 'docs'].map(
      (name) => /url=([^"]*)/.exec(files[`${name}/index.html`])?.[1],
    ),
  ).toEqual(['/en/about', '/es/sobre', '/en/shop/v1.2', undefined, undefined]);
  expect(alternates(files['about/index.html']).es).toBe('/es/sobre');
  const targets = ['team', 'buy/v1.2', 'equipo', 'feed'].map(
    (name) => /url=([^"]*)/.exec(files[`${name}/index.html`])?.[1],
  );
  expect(targets).toEqual(['/en/about', '/en/shop/v1.2', '/es/sobre', '/feed.xml']);
});
