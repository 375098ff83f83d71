import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packPackages } from '../src/pack.ts';
import { mustRun, root, run, workspacePackages } from '../src/workspace.ts';

const DUAL = ['core', 'react', 'server'];
const TSC = join(root, 'node_modules/typescript/bin/tsc');
const published = workspacePackages().filter((each) => !each.private);
const names = published.map(({ folder }) => basename(folder));
const outside = mkdtempSync(join(tmpdir(), 'glossa-packed-'));
const tarballs = packPackages(names, outside);
const tarballOf = (name) => tarballs[names.indexOf(name)];
const tool = (...args) => run('pnpm', ['exec', ...args], { cwd: join(root, 'packages/repo') });

afterAll(() => rmSync(outside, { recursive: true, force: true }));

describe.each(names)('@glossa/%s', (name) => {
  test('passes publint', () => {
    const { ok, output } = tool('publint', 'run', tarballOf(name), '--strict');
    expect(ok, output).toBe(true);
  });

  // The CLI has a command and no types.
  if (name !== 'cli') {
    test('passes attw', () => {
      const { ok, output } = tool(
        'attw',
        tarballOf(name),
        '--profile',
        DUAL.includes(name) ? 'strict' : 'esm-only',
        '--no-definitely-typed',
      );
      expect(ok, output).toBe(true);
    });
  }

  test('has a README, a licence and engines, and no runtime package has a dependency', () => {
    const manifest = published[names.indexOf(name)];
    expect(existsSync(join(manifest.folder, 'README.md'))).toBe(true);
    expect(manifest).toMatchObject({
      license: 'MIT',
      type: 'module',
      engines: { node: expect.any(String) },
    });
    if (['core', 'server', 'react', 'svelte'].includes(name))
      expect(manifest.dependencies).toBeUndefined();
  });
});

describe('installed with npm outside the checkout', () => {
  const app = join(outside, 'app');
  const glossa = (...args) => run('npm', ['exec', '--no', '--', 'glossa', ...args], { cwd: app });

  beforeAll(() => {
    mkdirSync(join(app, 'messages'), { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
    writeFileSync(
      join(app, 'messages/en.json'),
      '{ "files": "{n, plural, one {# file} other {# files}}" }',
    );
    writeFileSync(
      join(app, 'messages/de.json'),
      '{ "files": "{n, plural, one {# Datei} other {# Dateien}}" }',
    );
    const wanted = ['core', 'server', 'react', 'compiler', 'cli']
      .map(tarballOf)
      .concat('react-dom@19');
    mustRun('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...wanted], {
      cwd: app,
    });
  });

  test('the command sets up, checks and compiles, and the packages translate the result', () => {
    for (const command of [['init'], ['check'], ['types'], ['compile', '--out', 'compiled']]) {
      const { ok, output } = glossa(...command);
      expect(ok, output).toBe(true);
    }
    expect(readFileSync(join(app, 'glossa.d.ts'), 'utf8')).toContain('files');

    writeFileSync(
      join(app, 'main.js'),
      `import { createTranslator } from '@glossa/core/runtime';
       import { createReactTranslator } from '@glossa/react';
       import { getTranslations, runWithTranslator } from '@glossa/server';
       import messages from './compiled/de.json' with { type: 'json' };
       const t = createTranslator({ locale: 'de', messages });
       console.log(t('files', { n: 1 }));
       console.log(runWithTranslator(t, () => getTranslations()('files', { n: 2 })));
       console.log(createReactTranslator(t.options).rich('files', { n: 1000 }));`,
    );
    expect(mustRun(process.execPath, ['main.js'], { cwd: app })).toBe(
      '1 Datei\n2 Dateien\n1.000 Dateien\n',
    );
  });

  test('a library can export what Glossa makes, and emit its declarations', () => {
    writeFileSync(
      join(app, 'library.ts'),
      `import * as core from '@glossa/core';
       import { createBrowserStore } from '@glossa/core/browser';
       import { createRouting } from '@glossa/core/routing';
       import { createGetTranslations, createReactTranslator } from '@glossa/react';
       import { createLocaleHandler, getTranslations } from '@glossa/server';
       import { defineEndpoints, serveEndpoints, validateEndpoint } from '@glossa/server/endpoints';
       import { createTracer } from '@glossa/server/trace';
       const en = { cart: { hi: 'Hi <b>{name}</b>' } } as const;
       export const t = core.createTranslator({ locale: 'en', messages: en, namespace: 'cart' });
       export const inReact = createReactTranslator({ locale: 'en', messages: en });
       export const byLocale = createGetTranslations({ en }, 'en');
       export const i18n = core.createI18n({ messages: { en } });
       export const stores = [core.createLocaleStore(i18n), createBrowserStore(i18n)];
       export const group = core.defineMessages('cart', en.cart);
       export const beside = core.colocated({ hi: { en: 'Hi' } });
       export const specified = core.defineTranslations()({ en });
       export const m = core.accessors(t);
       export const text = core.sourceText(t);
       export const flat = core.flatten(en);
       export const format = core.createFormatter('en');
       export const config = core.defineConfig({ locales: ['en'] });
       export const routing = createRouting({ locales: ['en'], routes: { item: '/[id]' } });
       export const handle = createLocaleHandler({ routing, i18n });
       export const scoped = () => getTranslations(group);
       export const api = defineEndpoints({ user: { method: 'GET', path: '/:id' } });
       export const serve = serveEndpoints(api, { handlers: { user: () => new Response() } });
       export const checked = () => validateEndpoint(api, 'user', { params: { id: '1' } });
       export const tracer = createTracer({ app: 'library' });`,
    );
    const options = '--strict --declaration --emitDeclarationOnly --skipLibCheck --module nodenext';
    const result = run(process.execPath, [TSC, ...options.split(' '), 'library.ts'], { cwd: app });
    expect(result).toEqual({ ok: true, output: '' });
  });

  test.each([
    ['loads the ES modules', [], true],
    ['loads CommonJS on a Node that cannot', ['--no-experimental-require-module'], false],
  ])('require %s, and sees the same request as import', (_name, flags, isOneCopy) => {
    writeFileSync(
      join(app, 'main.cjs'),
      `const { createElement } = require('react');
       const { renderToString } = require('react-dom/server');
       const core = require('@glossa/core');
       const { useTranslations } = require('@glossa/react');
       const { getTranslations } = require('@glossa/server');
       for (const name of ${JSON.stringify(DUAL)}) {
         for (const entry in require('@glossa/' + name + '/package.json').exports) {
           require('@glossa/' + name + entry.slice(1));
         }
       }
       const imports = ['core', 'react', 'server'].map((name) => import('@glossa/' + name));
       Promise.all(imports).then(([imported, { TranslationProvider }, { runWithTranslator }]) => {
         const options = { locale: 'de', messages: { hi: 'Hallo' } };
         const Greeting = () => useTranslations()('hi');
         console.log(
           imported.createTranslator === core.createTranslator,
           runWithTranslator(core.createTranslator(options), () => getTranslations()('hi')),
           renderToString(createElement(TranslationProvider, options, createElement(Greeting))),
         );
       });`,
    );
    const output = mustRun(process.execPath, [...flags, 'main.cjs'], { cwd: app });
    expect(output).toBe(`${isOneCopy} Hallo Hallo\n`);
  });

  test.each(['node16', 'commonjs --moduleResolution node10 --ignoreDeprecations 6.0'])(
    'CommonJS has the types, and what any file registers, under module %s',
    (module) => {
      const register = (member) =>
        `import '@glossa/core';
         declare module '@glossa/core' { interface Register { ${member} } }`;
      writeFileSync(join(app, 'locales.d.mts'), register("locale: 'en' | 'de'"));
      writeFileSync(join(app, 'routes.d.cts'), register("routes: { item: '/[id]' }"));
      writeFileSync(
        join(app, 'consumer.cts'),
        `import { createTranslator } from '@glossa/core';
         import type { RegisteredRouting } from '@glossa/core/routing';
         import { getLocale } from '@glossa/server';
         export { useTranslations } from '@glossa/react';
         export const t = createTranslator({ locale: 'en', messages: { hi: 'Hi' } as const });
         export const locale: 'en' | 'de' = getLocale();
         declare const routing: RegisteredRouting;
         // @ts-expect-error
         t('bye');
         // @ts-expect-error
         routing.path('item');`,
      );
      const options = `--strict --declaration --emitDeclarationOnly --skipLibCheck --module ${module}`;
      const files = ['consumer.cts', 'locales.d.mts', 'routes.d.cts'];
      const result = run(process.execPath, [TSC, ...options.split(' '), ...files], { cwd: app });
      expect(result).toEqual({ ok: true, output: '' });
    },
  );

  test('core ships its licence and the guide for coding assistants', () => {
    for (const file of ['LICENSE', 'SKILL.md'])
      expect(existsSync(join(app, 'node_modules/@glossa/core', file)), file).toBe(true);
  });
});
