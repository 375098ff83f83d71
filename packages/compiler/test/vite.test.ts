import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import glossa from '../src/vite.ts';
import { open, PARSER, PATIENCE } from './open-page.ts';
import { createSite, writeFiles } from './sample-site.ts';
import { buildApp, REACT_APP, serveBuild, startDev } from './vite-app.ts';

const EN = {
  title: 'English title',
  items: '{count, plural, one {# item} other {# items}}',
  left: '{count, plural, one {# day left} other {# days left}}',
};
const APP = {
  ...REACT_APP,
  'glossa.config.js': `export default { locales: ['en', 'ru', 'de'], messages: ['messages/{locale}.json', 'messages/{locale}.yaml'] };`,
  'messages/en.json': EN,
  'messages/ru.json': {
    title: 'Заголовок',
    items: '{count, plural, one {# вещь} other {# вещей}}',
  },
  'messages/de.yaml': 'title: Deutscher Titel\n',
  'src/App.tsx': `import { useTranslations } from '@glossa/react';
    export default function App() {
      const t = useTranslations();
      return <main>{t('title')} | {t('items', { count: 21 })} | {t('left', { count: 21 })}</main>;
    }`,
};
const WITHOUT_REACT = {
  ...APP,
  'src/main.tsx': `import { i18n } from 'virtual:glossa'; globalThis.i18n = i18n;`,
};
const STRICT = { check: { 'invalid-message': 'error' } };
// 21 is "one" in Russian, so the borrowed message shows that it keeps its English rules.
const RUSSIAN = 'Заголовок | 21 вещь | 21 days left';

describe('build', () => {
  test('each locale is a lazy precompiled chunk, and there is no parser', async () => {
    const root = createSite(APP);
    const files = await buildApp(root);
    expect(Object.values(files).join()).not.toContain(PARSER);
    expect(readFileSync(join(root, 'glossa.d.ts'), 'utf8')).toContain('items');

    const { page, problems, shows, downloaded } = await open(
      `${await serveBuild(root)}/?locale=ru`,
    );
    await shows(RUSSIAN);
    expect((await downloaded()).match(/English title|Deutscher Titel|plural,/g)).toBeNull();
    await page.evaluate(`store.setLocale('de')`);
    await shows('Deutscher Titel | 21 items');
    await page.evaluate(`store.setLocale('en')`);
    await shows('English title');
    expect(problems).toEqual([]);
  });

  test('precompile: false keeps the parser and the source text', async () => {
    const code = Object.values(
      await buildApp(createSite(WITHOUT_REACT), { precompile: false }),
    ).join();
    expect(code).toContain(PARSER);
    expect(code).toContain('{count, plural, one {# item}');
  });

  test('a broken message fails it with file, line and key', async () => {
    const root = createSite({
      ...APP,
      'messages/de.yaml': 'title: Titel\nitems: "{count, plural, one {#}}"',
    });
    await expect(buildApp(root, STRICT)).rejects.toThrow(/messages.de\.yaml:2 items: .*other/);
  });

  test('in watch mode it follows the catalogs', async () => {
    const root = createSite(WITHOUT_REACT);
    const plugins = [glossa()];
    const watcher = await build({
      root,
      plugins,
      configFile: false,
      logLevel: 'silent',
      build: { watch: {} },
    });
    onTestFinished(() => watcher.close());
    const assets = join(root, 'dist/assets');
    const output = () =>
      readdirSync(assets)
        .map((name) => readFileSync(join(assets, name), 'utf8'))
        .join();
    await expect.poll(output, PATIENCE).toContain('Deutscher Titel');
    await vi.waitFor(
      () => {
        writeFiles(root, { 'messages/de.yaml': 'title: Neuer Titel' });
        expect(output()).toContain('Neuer Titel');
      },
      { ...PATIENCE, interval: 500 },
    );
  });

  test('under Vitest the parser stays', async () => {
    const files = await buildApp(
      createSite(WITHOUT_REACT),
      {},
      { plugins: [{ name: 'vitest' }, glossa()] },
    );
    expect(Object.values(files).join()).toContain(PARSER);
  });

  test('catalogs of any format can be imported, and functions survive', async () => {
    const root = createSite({
      'text/en.json': { 'a.hi': 'Hi {name}', size: 3 },
      'text/fr.json': { 'a.hi': 'Salut {{name}}' },
      'text/de.yaml': 'a:\n  hi: Hallo {name}\n',
      'text/es.ts': `export const note = 'kept'; const shout = (text: string) => text.toUpperCase();
        export default { a: { hi: ({ name }) => 'Hola ' + shout(name) }, bye: 'Adiós {name}' };`,
      'index.html': '<main></main><script type="module" src="/main.js"></script>',
      'main.js': `import { createTranslator } from '@glossa/core';
        import { loadMessages } from 'virtual:glossa';
        import en from './text/en.json';
        import de from './text/de.yaml';
        import es, { note } from './text/es.ts';
        const locale = location.hash.slice(1);
        const fr = (await import(\`./text/\${locale}.json\`)).default;
        const say = (messages, key = 'a.hi') => createTranslator({ locale, messages })(key, { name: 'Ada' });
        const chunk = await loadMessages('es');
        document.querySelector('main').textContent =
          [say(en), say(fr), say(de), say(es), say(es, 'bye'), say(chunk.messages), note, en.size + 1].join();`,
    });
    const messages = ['json', 'yaml', 'ts'].map((extension) => `text/{locale}.${extension}`);
    const options = { locales: ['en', 'fr', 'de', 'es'], messages };
    const expected = 'Hi Ada,Salut Ada,Hallo Ada,Hola ADA,Adiós Ada,Hola ADA,kept,4';
    expect(Object.values(await buildApp(root, options)).join()).not.toContain(PARSER);
    await (await open(`${await serveBuild(root)}/#fr`)).shows(expected);
    await (await open(`${(await startDev(root, options)).url}#fr`)).shows(expected);
  });
});

describe('dev server', () => {
  test('edits show in place, errors in the overlay, and the types follow', async () => {
    const root = createSite(APP);
    const { url } = await startDev(root, STRICT);
    const { page, problems, shows } = await open(`${url}?locale=ru`);
    await shows(RUSSIAN);
    expect(problems).toEqual([]);
    await page.evaluate('globalThis.isSamePage = true');

    writeFiles(root, { 'messages/ru.json': { title: 'Новый' } });
    await shows('Новый | 21 items');
    writeFiles(root, { 'messages/en.json': { ...EN, left: 'Soon', added: 'Added' } });
    await shows('Новый | 21 items | Soon');
    expect(readFileSync(join(root, 'glossa.d.ts'), 'utf8')).toContain('added');
    expect(await page.evaluate('globalThis.isSamePage')).toBe(true);

    const overlay = page.locator('vite-error-overlay');
    writeFiles(root, { 'messages/ru.json': { title: 'Новый {' } });
    expect(await overlay.locator('.message-body').textContent()).toMatch(/ru\.json:2 title: /);
    writeFiles(root, { 'messages/ru.json': { title: 'Новый' } });
    await overlay.waitFor({ state: 'detached' });
  });

  test('it starts with a broken catalog, and follows new files and the config', async () => {
    const root = createSite({ ...APP, 'messages/en.json': '{ "title": ' });
    const { url } = await startDev(root);
    const { page, shows } = await open(`${url}?locale=fr`);
    expect(await page.locator('vite-error-overlay .message-body').textContent()).toContain(
      'en.json',
    );
    writeFiles(root, { 'messages/en.json': EN });
    await shows('English title');
    writeFiles(root, { 'glossa.config.js': `export default { locales: ['en', 'fr'] };` });
    await expect
      .poll(() => page.evaluate('globalThis.store?.locale').catch(() => ''), PATIENCE)
      .toBe('fr');
    writeFiles(root, { 'messages/fr.json': { title: 'Titre' } });
    await shows('Titre');
  });

  test('source text fails as in a build, also through a pre-bundled library', async () => {
    const root = createSite({
      ...APP,
      'node_modules/widget/package.json': { name: 'widget', type: 'module', main: 'index.js' },
      'node_modules/widget/index.js': `import { createTranslator, defineMessages } from '@glossa/core';
        export { createTranslator };
        export const own = defineMessages('widget', { hi: 'Hi {name}' });`,
      'src/App.tsx': `import { createTranslator as mine } from '@glossa/core';
        import { createTranslator, own } from 'widget';
        const codes = [];
        const options = { locale: 'en', messages: { a: 'A {b}' }, onError: (error) => codes.push(error.code) };
        createTranslator(options)('a', { b: 1 });
        const hi = createTranslator({ ...options, namespace: own })('hi', { name: 'Ada' });
        export default () => <main>{[mine === createTranslator, codes, hi].join()}</main>;`,
    });
    const { url, server } = await startDev(root);
    await (await open(url)).shows('true,missing-parser,Hi Ada');
    expect(server.environments.client.depsOptimizer.metadata.optimized).toHaveProperty('widget');
  });
});

test('on the server there is a parser, and edits arrive', async () => {
  const root = createSite({
    ...APP,
    'server.js': `import { formatMessage } from '@glossa/core';
      import { createRouting } from '@glossa/core/routing';
      import { i18n, routingOptions } from 'virtual:glossa';
      export async function render(locale) {
        const t = await i18n.load(locale);
        const path = createRouting(routingOptions).path('/a', { locale });
        return formatMessage('{a} {path}', { a: t('title'), path }, { locale });
      }`,
  });
  await buildApp(root, {}, { base: '/docs/', build: { ssr: 'server.js' } });
  const built = await import(/* @vite-ignore */ pathToFileURL(join(root, 'dist/server.js')).href);
  expect(await built.render('ru')).toBe('Заголовок /docs/ru/a');

  const { server } = await startDev(root);
  const render = async () => (await server.ssrLoadModule('/server.js')).render('de');
  expect(await render()).toBe('Deutscher Titel /de/a');
  writeFiles(root, { 'messages/de.yaml': 'title: Neu' });
  await expect.poll(render, PATIENCE).toBe('Neu /de/a');
});
