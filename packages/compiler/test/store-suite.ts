import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveFolder } from '@glossa/repo/file-server';
import { writeFiles } from '@glossa/repo/folder';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { markedCatalogs, type Workshop } from './run-vite.ts';
import { MESSAGE_FILE, newVisitor, PATIENCE } from './watch-visit.ts';

const TABLE = Array.from({ length: 20 }, (_, row) => `table.row${row}`);
const KEYS = [
  'shell.title',
  'shop.title',
  'shop.early',
  'help.title',
  'blog.title',
  'badge.new',
  ...TABLE,
];
const CATALOGS = markedCatalogs(['en', 'de', 'fr'], [...KEYS, 'shaken.out', 'never.used']);
const marked = (locale, keys) => keys.map((key) => `${locale} ${key}`).sort();

const STRICT_POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self'; img-src data:">`;
const html = (head, script) =>
  `<!doctype html><html><head><meta charset="utf-8">${head}<link rel="icon" href="data:,"></head><body><div id="app"></div><script type="module" src="${script}"></script></body></html>`;

const STORE = `import { createStore } from 'virtual:glossa/store';
  globalThis.errors = [];
  export const store = createStore({ onError: (error) => globalThis.errors.push(error.code) });
  globalThis.store = store;`;

const REACT_APP = {
  ...CATALOGS,
  'glossa.config.js': `export default { locales: ['en', 'de', 'fr'] };`,
  'vite.config.js': `export default { base: '/app/', plugins: [glossa()], esbuild: { jsx: 'automatic' } };`,
  'index.html': html(STRICT_POLICY, '/src/main.jsx'),
  'src/store.js': STORE,
  'src/main.jsx': `import { TranslationProvider, useTranslations } from '@glossa/react';
    import { lazy, Suspense, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { store } from './store.js';
    import { locales } from 'virtual:glossa';
    globalThis.locales = locales;
    const pages = { shop: lazy(() => import('./shop.jsx')), help: lazy(() => import('./help.jsx')), blog: lazy(() => import('./blog.jsx')) };
    function App() {
      const t = useTranslations('shell');
      const [name, open] = useState();
      globalThis.open = open;
      const Page = pages[name];
      return <>{t('title')}<Suspense>{Page && <Page />}</Suspense></>;
    }
    store.ready.then(() => createRoot(document.querySelector('#app')).render(
      <TranslationProvider store={store}><App /></TranslationProvider>));`,
  'src/badge.jsx': `import { useTranslations } from '@glossa/react';
    export const Badge = () => useTranslations('badge')('new');
    export const Unused = () => useTranslations('shaken')('out');`,
  'src/table.jsx': `import { useTranslations } from '@glossa/react';
    export const Table = ({ row }) => useTranslations('table')(\`row\${row.length}\`);`,
  'src/shop.jsx': `import { useTranslations } from '@glossa/react';
    import { Badge } from './badge.jsx';
    import { store } from './store.js';
    import { Table } from './table.jsx';
    globalThis.early = store.t('shop.early');
    export default () => <>{useTranslations('shop')('title')}<Badge /><Table row={location.hash} /></>;`,
  'src/blog.jsx': `import { useTranslations } from '@glossa/react';
    import { Table } from './table.jsx';
    export default () => <>{useTranslations('blog')('title')}<Table row={location.hash} /></>;`,
  'src/help.jsx': `import { useTranslations } from '@glossa/react';
    export default () => useTranslations('help')('title');`,
};

const SVELTE_APP = {
  ...CATALOGS,
  'glossa.config.js': REACT_APP['glossa.config.js'],
  'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
    export default { base: './', plugins: [svelte(), glossa()] };`,
  'index.html': html('', '/src/main.js'),
  'src/store.js': STORE.replace('onError', `detect: ['query', 'navigator'], onError`),
  'src/main.js': `import { mount } from 'svelte';
    import App from './App.svelte';
    import { store } from './store.js';
    store.ready.then(() => mount(App, { target: document.querySelector('#app') }));`,
  'src/App.svelte': `<script>
    import { getTranslations } from '@glossa/svelte';
    const t = getTranslations();
    let Page = $state();
    globalThis.open = async () => (Page = (await import('./Help.svelte')).default);
    </script>{t('shell.title')}<Page />`,
  // This one is in Svelte's legacy mode.
  'src/Help.svelte': `<script>
    import { getTranslations } from '@glossa/svelte';
    export let suffix = '';
    const t = getTranslations('help');
    $: title = t('title');
    </script>{t('title')}{title}{suffix}`,
};

const listFiles = (root) =>
  readdirSync(join(root, 'dist'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.js'),
  );

/** `virtual:glossa/store`, on whichever Vite the workshop has. */
export function storeSuite(workshop: Workshop): void {
  describe('a built React app, under a base and a strict policy', () => {
    let root;
    let server;
    beforeAll(async () => {
      root = workshop.create(REACT_APP);
      await workshop.build(root);
      server = await serveFolder(join(root, 'dist'), { base: '/app' });
    });
    afterAll(() => server?.close());

    async function enter() {
      const visitor = await newVisitor('de-AT');
      await visitor.page.goto(`${server.url}/app/`);
      await visitor.shows('«de shell.title»');
      return visitor;
    }

    test("the browser gets one locale's messages, for the chunks that it has loaded", async () => {
      const { page, shows, received, requests, problems, expectCleanFrames } = await enter();
      expect(await received()).toEqual(['de shell.title']);
      await page.evaluate(`open('shop')`);
      await shows('«de shop.title»«de badge.new»«de table.row0»');
      expect(await page.evaluate('early')).toBe('«de shop.early»');
      const shop = ['shop.title', 'shop.early', 'badge.new', ...TABLE];
      expect(await received()).toEqual(marked('de', shop));
      // The entry's file, the shop's with its badge merged in, and the table that the blog shares.
      expect(requests.filter((url) => MESSAGE_FILE.test(url))).toHaveLength(3);

      expect(await page.evaluate(`store.setLocale('fr')`)).toBe(true);
      await shows('«fr shell.title»«fr shop.title»');
      expect(await received()).toEqual(marked('fr', ['shell.title', ...shop]));
      await page.evaluate(`open('blog')`);
      await shows('«fr blog.title»«fr table.row0»');
      expect(await received()).toEqual(['fr blog.title']);
      await expectCleanFrames();
      expect([problems, await page.evaluate('errors')]).toEqual([[], []]);
    });

    test("a chunk's code and messages are asked for side by side, and it waits for both", async () => {
      const { page, shows, hold, expectCleanFrames } = await enter();
      const [code, messages] = [await hold(/help-.*\.js/), await hold(MESSAGE_FILE)];
      await page.evaluate(`open('help')`);
      await Promise.all([code.isHeld(), messages.isHeld()]);
      const arrived = page.waitForResponse(/help-.*\.js/);
      code.release();
      await (await arrived).finished();
      expect(await page.textContent('#app')).toBe('«de shell.title»');
      messages.release();
      await shows('«de help.title»');
      await expectCleanFrames();
    });

    test.each(['de', 'fr'])('a chunk that loads during a switch, with %s slow', async (slow) => {
      const { page, shows, hold, expectCleanFrames } = await enter();
      const held = await hold(new RegExp(`/messages/${slow}-`));
      await page.evaluate(slow === 'fr' ? `store.setLocale('fr'), open('help')` : `open('help')`);
      await held.isHeld();
      if (slow === 'de') await page.evaluate(`store.setLocale('fr')`);
      else await shows('«de shell.title»«de help.title»');
      held.release();
      await shows('«fr shell.title»«fr help.title»');
      await expectCleanFrames();
    });

    test('a first load that fails is repeated, and then the default locale is shown', async () => {
      const { page, shows, expectCleanFrames } = await newVisitor('de');
      await page.route(/\/messages\/de-/, (route) => route.abort());
      await page.goto(`${server.url}/app/`);
      await shows('«en shell.title»');
      expect(await page.evaluate('[errors.length, store.strategy]')).toEqual([3, 'default']);
      await expectCleanFrames();
    });

    test('the last call of setLocale wins, also before the store is ready', async () => {
      const { page, shows, hold, expectCleanFrames } = await newVisitor('de');
      const held = await hold(/\/messages\/(de|en)-/);
      await page.goto(`${server.url}/app/`, { waitUntil: 'commit' });
      await held.isHeld();
      await page.evaluate(
        `globalThis.calls = Promise.all(['en', 'fr', 'xx'].map(store.setLocale)), 0`,
      );
      held.release();
      await shows('«fr shell.title»');
      expect(await page.evaluate('calls')).toEqual([false, true, false]);
      expect(await page.evaluate('[store.locale, errors]')).toEqual(['fr', ['unsupported-locale']]);
      await expectCleanFrames();
    });

    test('a failed fetch is reported, and tried again', async () => {
      const { page, shows, expectCleanFrames } = await enter();
      await page.route(MESSAGE_FILE, (route) => route.abort(), { times: 1 });
      expect(await page.evaluate(`store.setLocale('fr')`)).toBe(false);
      expect(await page.evaluate('[store.locale, errors]')).toEqual(['de', ['load-failed']]);
      expect(await page.evaluate(`store.setLocale('fr')`)).toBe(true);

      await page.route(MESSAGE_FILE, (route) => route.abort(), { times: 1 });
      await page.evaluate(`open('help')`);
      await shows('«fr shell.title»«fr help.title»');
      expect(await page.evaluate('errors')).toEqual(['load-failed', 'load-failed']);
      await expectCleanFrames();
    });

    test("an edited translation changes no chunk and no other locale's file", async () => {
      const contents = () =>
        new Map(
          listFiles(root).map((name) => [name, readFileSync(join(root, 'dist', name), 'utf8')]),
        );
      const before = contents();
      writeFiles(root, {
        'messages/de.json': { ...CATALOGS['messages/de.json'], 'help.title': 'Hilfe '.repeat(999) },
      });
      await workshop.build(root);
      const changed = [...contents()].filter(([name, code]) => before.get(name) !== code);
      expect(changed.map(([, code]) => code).join()).toContain('Hilfe');
      expect(changed.filter(([name]) => !/messages.de-/.test(name))).toEqual([]);
      // A name that stayed must not hide new text behind a cached file.
      expect(changed.filter(([name]) => before.has(name))).toEqual([]);
    });
  });

  test('a built Svelte app needs no provider, and works under a relative base', async () => {
    const root = workshop.create(SVELTE_APP);
    await workshop.build(root);
    const server = await serveFolder(join(root, 'dist'), { base: '/any/where' });
    onTestFinished(server.close);
    const { page, shows, received, problems, expectCleanFrames } = await newVisitor('de');
    await page.goto(`${server.url}/any/where/?locale=fr`);
    await shows('«fr shell.title»');
    expect(await received()).toEqual(['fr shell.title']);
    await page.evaluate('open()');
    await shows('«fr help.title»');
    await page.evaluate(`store.setLocale('de')`);
    await shows('«de shell.title»«de help.title»«de help.title»');
    await expectCleanFrames();
    expect(problems).toEqual([]);
  });

  test('the dev server sends only what is used, and shows edits in place', async () => {
    const root = workshop.create(SVELTE_APP);
    const { page, shows, received, expectCleanFrames } = await newVisitor('de');
    await page.goto(await workshop.start(root, 'dev'));
    await shows('«de shell.title»');
    expect(await received()).toEqual(['de help.title', 'de shell.title']);
    await page.evaluate('globalThis.isSamePage = true');

    writeFiles(root, { 'src/App.svelte': `${SVELTE_APP['src/App.svelte']}{t('never.used')}` });
    await shows('«de never.used»');
    await expectCleanFrames();
    writeFiles(root, {
      'messages/de.json': { ...CATALOGS['messages/de.json'], 'shell.title': 'Neu' },
    });
    await shows('Neu');
    await expect.poll(() => page.evaluate('[isSamePage, errors]'), PATIENCE).toEqual([true, []]);
  });
}
