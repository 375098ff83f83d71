import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listen } from '@glossa/repo/file-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  astroConfig,
  build,
  createSite,
  heading,
  markers,
  readFiles,
  scripts,
  startDev,
  tryBuild,
  write,
} from './site.ts';
import { MESSAGES, page } from './small-site.ts';

const COLLECTION = {
  'astro.config.js': astroConfig({
    glossa: `{ locales: ['en', 'pt-BR'] }`,
    integrations: ['react'],
  }),
  'src/content.config.js': `import { defineCollection } from 'astro:content';
import { messagesLoader, messagesSchema } from '@glossa/astro/content';
import { glob } from 'astro/loaders';
const loader = messagesLoader(glob({ pattern: '**/*.{json,yaml}', base: 'src/content/i18n' }));
export const collections = { i18n: defineCollection({ loader, schema: messagesSchema }) };`,
  'src/content/i18n/en.json': { title: 'EN_title', cart: { total: 'EN_total {n}' } },
  'src/content/i18n/pt-BR.yaml': 'title: ES_title',
  'src/content/i18n/pt-BR/cart.json': { total: 'ES_total {n}' },
  'src/Cart.jsx': `import { useTranslations } from '@glossa/react';
export default () => useTranslations('cart')('total', { n: 1 });`,
  'src/pages/index.astro': page(`import Cart from '../Cart.jsx';`, '<Cart client:only="react" />'),
};

test('a content collection feeds pages, islands and types', () => {
  const folder = createSite('collection', COLLECTION);
  expect(build(folder)).not.toMatch(/WARN/);
  const html = readFiles(join(folder, 'dist'))['pt-BR/index.html'];
  expect([heading(html), markers(scripts(html))]).toEqual(['ES_title', ['ES_total']]);
  expect(readFileSync(join(folder, 'glossa.d.ts'), 'utf8')).toContain('cart.total');

  write(folder, { 'src/content/i18n/en.json': { cart: { total: '{n' } } });
  const { ok, output } = tryBuild(folder);
  expect(ok).toBe(false);
  expect(output).toMatch(/i18n.en\.json\S* cart\.total/);
});

test('an edit to a content collection shows at once', async () => {
  const folder = createSite('collection-dev', COLLECTION);
  const server = await startDev(folder);
  onTestFinished(server.close);
  expect(heading(await server.text('/pt-BR'))).toBe('ES_title');
  write(folder, { 'src/content/i18n/pt-BR.yaml': 'title: ES_edited' });
  await vi.waitFor(async () => expect(heading(await server.text('/pt-BR'))).toBe('ES_edited'), {
    timeout: 30_000,
  });
});

test('a remote loader is asked once for each locale', async () => {
  const asked = [];
  const service = await listen((request, response) => {
    asked.push(request.url);
    response.end(JSON.stringify({ title: `${request.url.slice(1).toUpperCase()}_remote` }));
  });
  onTestFinished(service.close);
  const glossa = `{ locales: ['en', 'es'], messages: async (locale) => (await fetch('${service.url}/' + locale)).json() }`;
  const server = await startDev(
    createSite('remote', {
      'astro.config.js': astroConfig({ glossa }),
      'src/pages/index.astro': page(),
    }),
  );
  onTestFinished(server.close);
  expect(heading(await server.text('/es'))).toBe('ES_remote');
  expect(asked.sort()).toEqual(['/en', '/es']);
});

test('messages given as objects name the locales, and options win over the file', () => {
  const glossa = `{ messages: { en: { title: 'EN_given' }, es: async () => ({ title: 'ES_given' }) }, prefix: 'as-needed' }`;
  const folder = createSite('given', {
    ...MESSAGES,
    'astro.config.js': astroConfig({ glossa }),
    'glossa.config.js': `export default { defaultLocale: 'es', prefix: 'always' };`,
    'src/pages/index.astro': page(),
  });
  build(folder);
  const files = readFiles(join(folder, 'dist'));
  expect([files['index.html'], files['en/index.html']].map(heading)).toEqual([
    'ES_given',
    'EN_given',
  ]);
});

test.each([
  [
    'a broken message',
    '',
    { 'messages/en.json': '{\n"title": "ok",\n"cart": { "items": "{n, plural, one {x}}" }\n}' },
    /messages.en\.json:3 cart\.items: .*other/,
  ],
  [
    'a failed loader',
    `messages: () => import('./messages/en.json')`,
    {},
    /for e[ns] could not be loaded: .*(import attribute|closed).*\n.*Give the files' path/,
  ],
  [
    'a server import in the browser',
    '',
    { 'src/pages/index.astro': `<script>import '@glossa/astro/server';</script>` },
    /runs in the browser, but imports @glossa\/astro\/server/,
  ],
])('%s fails the build with its cause', (_name, glossa, files, message) => {
  const config = astroConfig({ glossa: `{ locales: ['en', 'es'], ${glossa} }` });
  const { ok, output } = tryBuild(
    createSite('broken', {
      ...MESSAGES,
      'astro.config.js': config,
      'src/pages/index.astro': page(),
      ...files,
    }),
  );
  expect(ok).toBe(false);
  expect(output).toMatch(message);
});

test('a broken message in an .astro file fails the build with file, line and key', () => {
  const { ok, output } = tryBuild(
    createSite('broken-in-page', {
      // Were the lone `default` taken for a namespace, `title` would be reported missing.
      'astro.config.js': astroConfig({
        glossa: `{ messages: { en: { title: 'A' }, es: async () => ({ default: { title: 'B' } }) } }`,
      }),
      'src/pages/index.astro': page(
        `import { defineMessages } from '@glossa/core';
const cart = defineMessages('cart', { items: '{n, plural' });`,
        `{getTranslations(cart)('items', { n: 1 })}`,
      ),
    }),
  );
  expect(ok).toBe(false);
  expect(output).toMatch(/index\.astro:6 cart\.items/);
  expect(output).not.toContain('missing');
});
