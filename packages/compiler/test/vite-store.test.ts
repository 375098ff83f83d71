import { describe, expect, test } from 'vitest';
import glossa from '../src/vite.ts';
import { markedCatalogs, openWorkshop } from './run-vite.ts';
import { createSite, writeFiles } from './sample-site.ts';
import { storeSuite } from './store-suite.ts';
import { buildApp, serveBuild, startDev } from './vite-app.ts';
import { newVisitor } from './watch-visit.ts';

storeSuite(openWorkshop());

describe('less usual apps', () => {
  const page = (script) =>
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="app"></div>${script}`;
  const OPTIONS = { locales: ['en', 'de'] };
  const APP = {
    ...markedCatalogs(
      ['en', 'de'],
      ['one.title', 'two.title', 'step.a', 'step.b', 'generated.text', 'given.text'],
    ),
    'one.html': page('<script type="module" src="/src/one.js"></script>'),
    'index.html': page(`<script type="module">
      import { show, store } from '/src/store.js';
      store.ready.then(() => show(store.t('two.title')));</script>`),
    'src/store.js': `import { createStore } from 'virtual:glossa/store';
      export const store = createStore();
      export const show = (text) => document.querySelector('#app').append(text);`,
    // The store is made after the first lazy chunk has begun to run.
    'src/one.js': `import('./start.js');`,
    'src/start.js': `import { show, store } from './store.js';
      const steps = import.meta.glob('./steps/*.js');
      globalThis.step = (name) => steps[\`./steps/\${name}.js\`]();
      globalThis.generated = () => import('virtual:routes');
      store.ready.then(() => show(store.t('one.title')));`,
    'src/steps/a.js': `import { show, store } from '../store.js';
      show(store.t('step.a'));
      globalThis.later = [store];
      for (const given of globalThis.later) show(given.t('given.text'));`,
    'src/steps/b.js': `import { sourceText, withDefault } from '@glossa/core';
      import { show, store } from '../store.js';
      show(store.t('step.b') + withDefault(store.t, 'new', 'Default {n}', { n: 1 }) + sourceText(store.t)('Source text'));`,
    'src/generated.js': `import { show, store } from './store.js'; show(store.t('generated.text'));`,
  };
  APP['messages/de.json']['Source text'] = 'Quelltext';
  const routes = {
    name: 'routes',
    resolveId: (id) => (id === 'virtual:routes' ? '\0routes' : undefined),
    load: (id) => (id === '\0routes' ? `import '/src/generated.js';` : undefined),
  };
  const build = (root, input) =>
    buildApp(root, OPTIONS, {
      plugins: [glossa(OPTIONS), routes],
      build: {
        sourcemap: true,
        rolldownOptions: { input, output: { entryFileNames: '[name].js' } },
      },
    });

  test('several pages, an inline script, globs, generated routes and text in the code', async () => {
    const root = createSite(APP);
    await build(root, [`${root}/one.html`, `${root}/index.html`]);
    const origin = await serveBuild(root);
    const { page, shows, received, problems } = await newVisitor('de');
    await page.goto(`${origin}/index.html`);
    await shows('«de two.title»');
    expect(await received()).toEqual(['de two.title']);
    await page.goto(`${origin}/one.html`);
    await shows('«de one.title»');
    expect(await received()).toEqual(['de one.title']);
    await page.evaluate(`step('a').then(() => step('b')).then(generated)`);
    await shows('«de step.a»«de given.text»«de step.b»Default 1Quelltext«de generated.text»');
    expect(problems).toEqual([]);
  });

  test('a back end writes the HTML', async () => {
    const root = createSite(APP);
    await build(root, `${root}/src/one.js`);
    writeFiles(root, { 'dist/index.html': page('<script type="module" src="/one.js"></script>') });
    const visitor = await newVisitor('de');
    await visitor.page.goto(await serveBuild(root));
    await visitor.shows('«de one.title»');
  });

  test("the dev server reads index.html's inline script", async () => {
    const { page, shows } = await newVisitor('de');
    await page.goto((await startDev(createSite(APP), OPTIONS)).url);
    await shows('«de two.title»');
  });
});
