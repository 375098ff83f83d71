import { join } from 'node:path';
import { mustRun } from '@glossa/repo/workspace';
import { createServer, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { open, PARSER } from './open-page.ts';
import { createSite, writeFiles } from './sample-site.ts';

const VITE = join(import.meta.dirname, '../node_modules/vite/bin/vite.js');

const APP = {
  'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite';
    import glossa from '../../dist/vite.js';
    export default { logLevel: 'error', plugins: [sveltekit(), glossa({ locales: ['en', 'de'] })] };`,
  'tsconfig.json': { extends: '$app/tsconfig', include: ['src'] },
  'messages/en.json': { title: 'SOURCE title' },
  'messages/de.json': {
    title: 'Titel',
    cart: { items: '{n, plural, one {# Ding} other {# Dinge}}' },
    'SOURCE text': 'Text',
  },
  'src/app.html':
    '<!doctype html><head><link rel="icon" href="data:,">%sveltekit.head%</head><body><div>%sveltekit.body%</div></body>',
  'src/routes/[locale]/+layout.js': `import { loadMessages } from 'virtual:glossa';
    export const load = async ({ params }) => ({ options: await loadMessages(params.locale) });`,
  'src/routes/[locale]/+layout.svelte': `<script>
    import { TranslationProvider } from '@glossa/svelte';
    const { data, children } = $props();
    </script>
    <TranslationProvider {...data.options}>{@render children()}</TranslationProvider>`,
  'src/routes/[locale]/+page.svelte': `<script module>
    import { defineMessages, sourceText, withDefault } from '@glossa/core';
    const cart = defineMessages('cart', { items: 'SOURCE {n} items' });
    </script>
    <script>
    import { getTranslations } from '@glossa/svelte';
    const t = getTranslations();
    const inCart = getTranslations(cart);
    const text = sourceText(t);
    let n = $state(1);
    $effect(() => { n = 2; });
    </script>
    <main>{t('title')},{inCart('items', { n })},{text('SOURCE text')},{withDefault(t, 'new', 'New {n}', { n })}</main>
    <a href="/en">English</a>`,
};

/** SvelteKit finds its project by the current folder. */
function enter(root) {
  const before = process.cwd();
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
}

async function expectGerman(url) {
  expect(await (await fetch(`${url}de`)).text()).toContain('Titel,1 Ding,Text,New 1');
  const tab = await open(`${url}de`);
  await tab.shows('Titel,2 Dinge,Text,New 2');
  return tab;
}

test('a SvelteKit build renders, hydrates and switches locale with no parser', async () => {
  const root = createSite(APP);
  mustRun(process.execPath, [VITE, 'build'], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  enter(root);
  const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const { page, shows, problems, downloaded } = await expectGerman(server.resolvedUrls.local[0]);
  expect((await downloaded()).match(new RegExp(`SOURCE .{4}|${PARSER}`, 'g'))).toBeNull();
  await page.click('a');
  await shows('SOURCE title,SOURCE 2 items,SOURCE text,New 2');
  expect(problems).toEqual([]);
});

test("SvelteKit's dev server shows an edit", async () => {
  const root = createSite(APP);
  enter(root);
  const server = await createServer({ root, server: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const [url] = (await server.listen()).resolvedUrls.local;
  const { shows } = await expectGerman(url);
  writeFiles(root, { 'messages/de.json': { ...APP['messages/de.json'], title: 'Neu' } });
  await shows('Neu,2 Dinge');
  expect(await (await fetch(`${url}de`)).text()).toContain('Neu,1 Ding');
});
