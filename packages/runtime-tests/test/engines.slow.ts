import { createRequire } from 'node:module';
import { join } from 'node:path';
import { writeFiles } from '@glossa/repo/folder';
import { mustRun, run } from '@glossa/repo/workspace';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { installApp } from './install.ts';

const folder = installApp(
  ['core', 'server', 'react'],
  [
    ...[
      'jest@30.5.2',
      'jest-environment-jsdom@30.5.2',
      'react@19.3.1',
      'react-dom@19.3.1',
      'ajv@8.20.0',
    ],
    ...['hermes-engine-cli@0.12.0', '@react-native/babel-preset@0.89.1'],
    ...['@formatjs/intl-getcanonicallocales@3.4.2', '@formatjs/intl-locale@5.5.2'],
    ...['@formatjs/intl-pluralrules@7.1.2', '@formatjs/intl-numberformat@10.1.2'],
  ],
);

test('Jest needs no settings, in Node or in jsdom', () => {
  writeFiles(folder, {
    // Spelt out in one piece, this comment would set the environment of the present file too.
    'jest/page.test.js': `/** @jest-${'environment'} jsdom */
      const { act, createElement } = require('react');
      const { createRoot } = require('react-dom/client');
      const { createI18n } = require('@glossa/core');
      const { createBrowserStore } = require('@glossa/core/browser');
      const { TranslationProvider, useTranslations } = require('@glossa/react');
      globalThis.IS_REACT_ACT_ENVIRONMENT = true;
      test('renders', async () => {
        const store = createBrowserStore(createI18n({ messages: { de: { hi: 'Hallo {name}' } } }));
        await store.ready;
        const Greeting = () => useTranslations()('hi', { name: 'Ada' });
        const main = document.createElement('main');
        await act(async () => createRoot(main).render(createElement(TranslationProvider, { store }, createElement(Greeting))));
        expect(main.textContent).toBe('Hallo Ada');
      });`,
    'jest/server.test.js': `const { createI18n } = require('@glossa/core');
      const { getTranslations } = require('@glossa/server');
      const { defineEndpoints, serveEndpoints } = require('@glossa/server/endpoints');
      const { createServer } = require('node:http');
      const { toMiddleware } = require('@glossa/server/node');
      test('serves, and loads what it needs on the way', async () => {
        const i18n = createI18n({ messages: { en: { hi: 'Hello' }, de: { hi: 'Hallo' } } });
        const query = { type: 'object', required: ['name'] };
        const api = defineEndpoints({ hi: { method: 'GET', path: '/hi', query } });
        const serve = serveEndpoints(api, { i18n, handlers: { hi: () => new Response(getTranslations()('hi')) } });
        const server = createServer(toMiddleware((request) => serve(request)));
        await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
        const read = async (path) => (await fetch('http://127.0.0.1:' + server.address().port + path)).text();
        const answers = [await read('/de/hi?name=x'), await read('/de/hi')];
        server.close().closeAllConnections();
        expect(answers).toEqual(['Hallo', expect.stringContaining('erforderlich')]);
      });`,
  });
  const { ok, output } = run(join(folder, 'node_modules/.bin/jest'), ['--runInBand'], {
    cwd: folder,
  });
  expect(ok, output).toBe(true);
  expect(output).toContain('2 passed');
});

const BINARIES = {
  linux: 'linux64-bin/hermes',
  darwin: 'osx-bin/hermes',
  win32: 'win64-bin/hermes.exe',
};

/** What React Native supplies. The Hermes on npm is older than `at`, which came with React Native 0.71. */
const PRELUDE = `var console = { error: print };
  Array.prototype.at = function (index) { return this[index < 0 ? this.length + index : index]; };`;

/** Compiles a program as React Native does, and gives the lines that it prints on Hermes. */
async function runOnHermes(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    write: false,
    target: 'es2021',
    conditions: ['react-native'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const { code } = createRequire(`${folder}/`)('@babel/core').transformSync(outputFiles[0].text, {
    cwd: folder,
    filename: 'main.js',
    presets: [
      [
        '@react-native/babel-preset',
        { enableBabelRuntime: false, unstable_transformProfile: 'default' },
      ],
    ],
  });
  writeFiles(folder, { 'main.js': PRELUDE + code });
  const hermes = join(folder, 'node_modules/hermes-engine-cli', BINARIES[process.platform]);
  return mustRun(hermes, ['-w', 'main.js'], { cwd: folder }).trim().split('\n');
}

// The builds of Hermes for desktops have no `Intl` at all; those for phones lack parts of it.
describe.skipIf(process.platform === 'linux' && process.arch !== 'x64')('on Hermes', () => {
  const APP = `
    import { createFormatter, createI18n, createLocaleStore } from '@glossa/core';
    import { createReactTranslator } from '@glossa/react';
    const ru = { hi: 'Привет, <b>{name}</b>', files: '{n, plural, one {# файл} few {# файла} other {# файлов}}' };
    const onError = (error) => print(error.code + ': ' + error.message);
    const i18n = createI18n({ messages: { en: {}, ru }, onError });
    const store = createLocaleStore(i18n, { detect: [() => 'ru-BY'] });
    const format = createFormatter('ru', { onError });
    const attempt = (work) => { try { work(); } catch (error) { onError(error); } };
    const started = store.ready.then(() => i18n.load(store.locale));`;

  test('matches locales and translates with no polyfill, and names each API that is missing', async () => {
    const lines = await runOnHermes(`${APP}
      started.then((t) => {
        print(t('hi', { name: 'Ада' }));
        const rich = createReactTranslator(t.options).rich('hi', { name: 'Ада', b: (text) => '*' + text });
        print([rich.props.children].flat().join(''));
        t('files', { n: 2 });
        attempt(() => format.list(['a', 'b']));
        attempt(() => format.relativeTime(0, 1e9));
        // As on a phone, which formats numbers and has no plural rules.
        globalThis.Intl = { NumberFormat: function () { this.format = String; } };
        t('files', { n: 2 });
      }).catch(print);`);
    expect(lines.slice(0, 2)).toEqual(['Привет, Ада', 'Привет, *Ада']);
    for (const name of ['NumberFormat', 'PluralRules', 'ListFormat', 'RelativeTimeFormat']) {
      expect(lines.join('\n')).toMatch(
        RegExp(`Intl\\.${name}.*@formatjs/intl-${name.toLowerCase()}`),
      );
    }
  });

  test('counts with the polyfills that it names', async () => {
    const lines = await runOnHermes(`
      import '@formatjs/intl-getcanonicallocales/polyfill.js';
      import '@formatjs/intl-locale/polyfill.js';
      import '@formatjs/intl-pluralrules/polyfill.js';
      import '@formatjs/intl-pluralrules/locale-data/ru.js';
      import '@formatjs/intl-numberformat/polyfill.js';
      import '@formatjs/intl-numberformat/locale-data/ru.js';
      ${APP}
      started.then((t) => [1, 2, 5].forEach((n) => print(t('files', { n })))).catch(print);`);
    expect(lines).toEqual(['1 файл', '2 файла', '5 файлов']);
  });
});
