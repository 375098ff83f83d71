import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  alternates,
  astroConfig,
  build,
  createSite,
  heading,
  markers,
  ON_DEMAND,
  readFiles,
  scripts,
  startServer,
} from './site.ts';
import { MESSAGES, page, ROUTES } from './small-site.ts';

const WAIT = 'await new Promise((resolve) => setTimeout(resolve, Math.random() * 20));';
const GET_CONFIG = `async (locale) => { ${WAIT} return { messages: { title: locale.toUpperCase() + '_hand', cart: { total: locale.toUpperCase() + '_total {n, number}' } } }; }`;
const withoutIntegration = (settings) => astroConfig({ settings }).replace('[glossa(), ]', '[]');

async function serve(name, files) {
  const folder = createSite(name, files);
  build(folder);
  const server = await startServer(folder);
  onTestFinished(server.close);
  return server;
}

async function expectNoMixing(server, paths) {
  const requests = Array.from({ length: 200 }, async (_, index) => {
    const [path, expected] = Object.entries(paths)[index % Object.keys(paths).length];
    expect(heading(await server.text(path)), path).toBe(expected);
  });
  await Promise.all(requests);
}

test('createIntlMiddleware serves a [lang] folder without the integration, within sequence', async () => {
  const server = await serve('hand-middleware', {
    'astro.config.js': withoutIntegration(ON_DEMAND),
    'src/middleware.js': `import { sequence } from 'astro:middleware';
import { createIntlMiddleware } from '@glossa/astro/middleware';
import { getLocale } from '@glossa/astro/server';
import { createRouting } from '@glossa/core/routing';
const routing = createRouting({ locales: ['en', 'es'], prefix: 'as-needed', ${ROUTES} });
const mark = async (context, next) => {
  const response = await next();
  response.headers.set('x-locale', getLocale());
  return response;
};
export const onRequest = sequence((context, next) => next(), createIntlMiddleware(routing, ${GET_CONFIG}), mark);`,
    'src/pages/[lang]/index.astro': page(),
    'src/pages/[lang]/about.astro': page(WAIT),
    'src/pages/[lang]/shop/[id].astro': page(
      '',
      '<i>{Astro.params.id} {await Astro.request.text()}</i>',
    ),
    'src/pages/api/ping.js': `export const GET = () => new Response('pong');`,
    'src/pages/404.astro': page(),
  });
  await expectNoMixing(server, {
    '/es/sobre': 'ES_hand',
    '/about': 'EN_hand',
    '/': 'EN_hand',
    '/es': 'ES_hand',
    '/shop/1': 'EN_hand',
  });

  const posted = await fetch(`${server.url}/es/tienda/42`, {
    method: 'POST',
    body: 'sent',
    headers: { 'content-type': 'application/json' },
  });
  const html = await posted.text();
  expect([posted.status, posted.headers.get('x-locale')]).toEqual([200, 'es']);
  expect(html).toContain('<i>42 sent</i>');
  expect(alternates(html)).toEqual({
    en: '/shop/42',
    es: '/es/tienda/42',
    'x-default': '/shop/42',
  });
  expect((await server.get('/es/about')).headers.get('location')).toBe('/es/sobre');
  expect(await server.text('/api/ping')).toBe('pong');
  for (const path of ['/nope', '/es/nope']) {
    const response = await server.get(path);
    expect([response.status, alternates(await response.text())], path).toEqual([404, {}]);
  }
});

test('setRequestLocale works in a page with no middleware at all', async () => {
  const server = await serve('hand-page', {
    'astro.config.js': withoutIntegration(ON_DEMAND),
    'src/Title.astro': `---\nimport { getTranslations } from '@glossa/astro/server';\n${WAIT}\n---\n<h1>{getTranslations()('title')}</h1>`,
    'src/pages/[lang]/index.astro': `---
import { setRequestLocale } from '@glossa/astro/server';
import Title from '../../Title.astro';
await setRequestLocale(Astro.url, ${GET_CONFIG});
---
<Title />`,
  });
  await expectNoMixing(server, { '/es': 'ES_hand', '/en/': 'EN_hand' });
});

test("with the integration, a request's own messages reach its islands, sliced and precompiled", async () => {
  const server = await serve('hand-islands', {
    ...MESSAGES,
    'astro.config.js': astroConfig({
      glossa: `{ locales: ['en', 'es'], ${ROUTES} }`,
      settings: ON_DEMAND,
      integrations: ['react'],
    }),
    'src/middleware.js': `import { createIntlMiddleware } from '@glossa/astro/middleware';\nexport const onRequest = createIntlMiddleware();`,
    'src/Cart.jsx': `import { useTranslations } from '@glossa/react';\nexport default () => useTranslations('cart')('total', { n: 1 });`,
    'src/pages/[lang]/index.astro': page(),
    'src/pages/[lang]/about.astro': page(
      `import { setRequestLocale } from '@glossa/astro/server';\nimport Cart from '../../Cart.jsx';\n${WAIT}\nawait setRequestLocale(Astro.url, ${GET_CONFIG});`,
      '<Cart client:load />',
    ),
  });
  await expectNoMixing(server, {
    '/es/sobre': 'ES_hand',
    '/en/about': 'EN_hand',
    '/es': 'ES_title',
  });
  const sent = scripts(await server.text('/es/sobre'));
  expect(markers(sent)).toEqual(['ES_total']);
  expect(sent).not.toContain('{n, number}');
  expect((await server.get('/', { 'accept-language': 'es' })).headers.get('location')).toBe('/es');
});

test.each([
  [
    "Astro's i18n routing",
    {
      settings: `i18n: { locales: ['en', { path: 'spanish', codes: ['es'] }], defaultLocale: 'en' }`,
    },
    { 'src/pages/about.astro': page(), 'src/pages/spanish/about.astro': page() },
    { 'about/index.html': 'EN_title', 'spanish/about/index.html': 'ES_title' },
  ],
  [
    'a [lang] folder',
    { glossa: `{ locales: ['en', 'es'] }` },
    {
      'src/pages/[lang]/about.astro': page(
        `export const getStaticPaths = () => ['en', 'es'].map((lang) => ({ params: { lang } }));`,
      ),
    },
    {
      'index.html': undefined,
      'en/about/index.html': 'EN_title',
      'es/about/index.html': 'ES_title',
    },
  ],
])('a static site with %s keeps its routes and is translated', (_name, config, pages, expected) => {
  const folder = createSite('hand-static', {
    ...MESSAGES,
    ...pages,
    'astro.config.js': astroConfig(config),
  });
  build(folder);
  const files = Object.entries(readFiles(join(folder, 'dist')));
  expect(Object.fromEntries(files.map(([name, html]) => [name, heading(html)]))).toStrictEqual(
    expected,
  );
});

const STATIC_PAGES = {
  'src/pages/[lang]/about.astro': page(
    `export const getStaticPaths = () => ['en', 'es'].map((lang) => ({ params: { lang } }));`,
    '<a id="plain" href="/about">x</a>',
  ),
};

test('a static [lang] site gets a file at each translated path, and its plain links localized', () => {
  const glossa = `{ locales: ['en', 'es'], localizeLinks: true, ${ROUTES} }`;
  const folder = createSite('hand-translated', {
    ...MESSAGES,
    ...STATIC_PAGES,
    'astro.config.js': astroConfig({ glossa }),
  });
  expect(build(folder)).toContain('The translated paths /es/sobre have no route');
  const html = readFiles(join(folder, 'dist'))['es/sobre/index.html'];
  expect(html).toContain('<h1>ES_title</h1>');
  expect(html).toContain('id="plain" href="/es/sobre"');
});

test("a middleware's own routing needs no more of glossa() than a default locale", () => {
  const folder = createSite('hand-beside', {
    ...STATIC_PAGES,
    'astro.config.js': astroConfig({ glossa: `{ defaultLocale: 'es' }` }),
    'src/middleware.js': `import { createIntlMiddleware } from '@glossa/astro/middleware';
export const onRequest = createIntlMiddleware({ locales: ['en', 'es'], ${ROUTES} }, ${GET_CONFIG});`,
  });
  const log = build(folder);
  expect(log).toContain('Links lead to /es/sobre, but that page is prerendered at /es/about.');
  expect(log).not.toMatch(/WARN|error|unsupported|not one of/i);
  const files = readFiles(join(folder, 'dist'));
  expect(['en', 'es'].map((locale) => heading(files[`${locale}/about/index.html`]))).toEqual([
    'EN_hand',
    'ES_hand',
  ]);
});
