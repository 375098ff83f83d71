import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { configFile, glossa } from './glossa.ts';

const EN = {
  nav: { home: 'Home', shop: 'Shop' },
  cart: { title: 'Cart', empty: 'Empty', pay: 'Pay' },
  errors: { lost: 'Lost', late: 'Late', gone: 'Gone' },
  server: 'Only on the server',
  unused: 'Unused',
};

const component = (body) => `'use client';
import { useTranslations } from '@glossa/react';
export default function Part() {
  const t = useTranslations();
  return ${body};
}`;

// In the compiler's package, where Svelte's parser is installed.
const project = (files, home = 'compiler') =>
  createFolder(
    {
      'glossa.config.mjs': configFile({ locales: ['en', 'de'] }),
      'messages/en.json': EN,
      'messages/de.json': { nav: { home: 'Eine viel längere Beschriftung der Startseite' } },
      'tsconfig.json': {},
      ...files,
    },
    join(import.meta.dirname, '../..', home, '.scratch'),
  );

async function report(root, ...args) {
  const { code, stdout, stderr } = await glossa(root, 'pages', '--json', ...args);
  expect([code, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

const counts = ({ pages }) => Object.fromEntries(pages.map((page) => [page.name, page.messages]));

const NEXT = {
  'package.json': { dependencies: { next: '16' } },
  'app/layout.jsx': component(`t('nav.home')`),
  'app/page.jsx': `import { getTranslations } from '@glossa/next-static/server';
    export default async () => (await getTranslations())('server');`,
  'app/(shop)/layout.jsx': component(`t('nav.shop')`),
  'app/(shop)/cart/page.jsx': component(`t('cart.title')`),
  'app/(shop)/@side/cart/page.jsx': component(`t('cart.pay')`),
  'app/oops/page.jsx': component(`t('errors.' + location.hash)`),
  'app/any/page.jsx': component('t(location.hash)'),
  'app/_draft/page.jsx': component(`t('unused')`),
};

test('a Next page counts its layouts and slots, but not what stays on the server', async () => {
  const root = project(NEXT);
  const found = await report(root);
  expect(counts(found)).toEqual({ '/': 1, '/cart': 4, '/oops': 4, '/any': 10 });
  expect(found).toMatchObject({ total: 10, medianShare: 0.4 });
  expect(found.widest).toMatchObject([
    { file: 'app/any/page.jsx', line: 5, messages: 9, pages: 1, cause: 'unknown-key' },
    { file: 'app/oops/page.jsx', line: 5, messages: 3 },
  ]);
  const bytesOf = ({ pages }) => pages.find(({ name }) => name === '/').bytes;
  expect(bytesOf(await report(root, '--locale', 'de'))).toBeGreaterThan(bytesOf(found));
});

test('the text names the widest line and its remedy', async () => {
  const { stdout } = await glossa(project(NEXT), 'pages');
  expect(stdout).toMatch(/ 10 +100\.0% +\d+ B {2}\/any\n/);
  expect(stdout).toMatch(/app\/any\/page\.jsx:5 adds up to 9 messages to 1 page\n.*glossa-keys/);
  expect(stdout).toContain('The median of 4 pages carries 40.0% of 10 messages (en).');
});

test('an Astro page counts its islands alone', async () => {
  const files = {
    'package.json': { dependencies: { astro: '7' } },
    'src/Menu.jsx': component(`t('nav.home') + t('nav.shop')`),
    'src/Cart.jsx': component(`t('cart.title')`),
    'src/Layout.astro': `---\nimport Menu from './Menu.jsx';\n---\n<Menu open={1 > 0} client:idle /><slot />`,
    'src/pages/index.astro': `---\nimport Cart from '../Cart.jsx';\n---\n<Cart /><p client:load />`,
    'src/pages/cart/index.astro': `---\nimport Cart from '../../Cart.jsx';\nimport Layout from '../../Layout.astro';\n---\n<Layout><Cart client:load /></Layout>`,
    'src/pages/story.md': '---\nlayout: ../Layout.astro\n---\nText',
  };
  expect(counts(await report(project(files, 'astro')))).toEqual({
    '/': 0,
    '/cart': 3,
    '/story': 2,
  });
});

test('a SvelteKit page counts its layouts, but no server load', async () => {
  const page = (key) =>
    `<script>import { useTranslations } from '@glossa/svelte'; const t = useTranslations();</script>{t('${key}')}`;
  const files = {
    'package.json': { devDependencies: { '@sveltejs/kit': '3', vite: '8' } },
    'src/routes/+layout.svelte': page('nav.home'),
    'src/routes/+page.svelte': 'Plain',
    'src/routes/cart/+page.svelte': page('cart.title'),
    'src/routes/cart/+page.server.js': `import { getTranslations } from '@glossa/server';
      export const load = () => ({ text: getTranslations()('server') });`,
  };
  expect(counts(await report(project(files)))).toEqual({ '/': 1, '/cart': 2 });
});

test('a single-page app has an entry, and a chunk for each lazy import', async () => {
  const files = {
    'package.json': { devDependencies: { vite: '8' } },
    'index.html': '<script type="module" src="/src/main.jsx"></script>',
    'src/main.jsx': component(`t('nav.home') + import('./Cart.jsx')`),
    'src/Cart.jsx': component(`t('cart.title') + t('cart.pay')`),
  };
  expect(counts(await report(project(files)))).toEqual({ 'src/main.jsx': 1, 'src/Cart.jsx': 2 });
});

test('without pages it says where it looked', async () => {
  expect(await glossa(project({}), 'pages')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('No pages were found'),
  });
});
