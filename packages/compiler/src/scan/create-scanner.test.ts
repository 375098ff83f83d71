import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createSite, writeFiles } from '../../test/sample-site.ts';
import { keysOf, scanKeys } from '../../test/scan-keys.ts';
import { createScanner } from './create-scanner.ts';

const HOOK = `import { useTranslations } from '@glossa/react';\n`;
const shows = (key, name = 'default') =>
  `${HOOK}export ${name === 'default' ? 'default function' : `function ${name}`}() { return useTranslations()('${key}'); }`;

describe('across modules', () => {
  test('renamed re-exports, wrapper hooks, groups and constants', async () => {
    const keys = await scanKeys({
      'a.tsx': `import { useT, useNav, useBoth, cart, KEY, lib } from './i18n';
        useT('x')(KEY); useNav()('home'); useBoth('y').t('b'); useT(cart)('title'); lib.useTranslations('z')('c');`,
      'i18n/index.ts': `export { useTranslations as useT } from '@glossa/react';
        export * as lib from './all'; export * from './hooks.js';`,
      'i18n/all.ts': `export * from '@glossa/react';`,
      'i18n/hooks.ts': `${HOOK}import { defineMessages } from '@glossa/core';
        export const KEY = 'a';
        export const cart = defineMessages('cart', { title: 'Cart', other: 'Other' });
        export const useNav = () => useTranslations('nav');
        export function useBoth(name) { const t = useTranslations(\`page.\${name}\`); return { t, name }; }`,
    });
    expect(keys).toEqual(['cart.title', 'nav.home', 'page.y.b', 'x.a', 'z.c']);
  });

  test('modules that import each other', async () => {
    const keys = await scanKeys({
      'a.ts': `${HOOK}import { useB, show } from './b'; export const useA = () => useTranslations('n'); useB()('a'); show();`,
      'b.ts': `import { useA } from './a'; export const useB = () => useA(); export const show = () => useA()('b');`,
    });
    expect(keys).toEqual(['n.a', 'n.b']);
  });

  test('barrels and unused exports are left out, side effects are not', async () => {
    const keys = await scanKeys({
      'a.tsx': `import { One, Menu } from './ui'; import type { T } from './nowhere'; <One><Menu.Item /></One>`,
      'ui/index.ts': `export * from './many'; export { default as Three } from './three'; export * from './effect';`,
      'ui/many.tsx': `${HOOK}const label = () => useTranslations()('one');
        export const One = memo(() => label());
        export const Two = memo(() => useTranslations()('two'));
        Two.displayName = 'Two';
        export function Menu() {}
        Menu.Item = () => useTranslations()('item');`,
      'ui/three.tsx': shows('three'),
      'ui/effect.ts': `${HOOK}class E { go() { useTranslations()('effect') } } export const e = define('x-e', E);`,
    });
    expect(keys).toEqual(['effect', 'item', 'one']);
  });

  test('an entry can be one export', async () => {
    const files = { 'a.tsx': `${shows('a', 'A')}\nexport const B = () => useTranslations()('b');` };
    expect(await scanKeys(files, { exports: ['B'] })).toEqual(['b']);
    expect(await scanKeys(files)).toEqual(['a', 'b']);
  });

  test('dynamic and glob imports', async () => {
    const keys = await scanKeys({
      'a.tsx': `lazy(() => import('./lazy')); import(\`./steps/\${x}.tsx\`); import('@/parts/' + x);
        import.meta.glob(['./globbed/*.tsx', '/top/**/*.tsx']); import(x ? './yes' : './no'); import(url);
        import.meta.glob('./other/*', { query: '?raw' }); import text from './other/a.tsx?raw';`,
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
      'lazy.tsx': shows('lazy'),
      'yes.tsx': shows('yes'),
      'no.tsx': shows('no'),
      'steps/one.tsx': shows('step'),
      'src/parts/deep/one.tsx': shows('part'),
      'globbed/one.tsx': shows('glob'),
      'top/deep/one.tsx': shows('top'),
      'other/a.tsx': shows('other'),
    });
    expect(keys).toEqual(['glob', 'lazy', 'no', 'part', 'step', 'top', 'yes']);
  });
});

describe('resolving', () => {
  const uses = (...names) =>
    names.map((name, at) => `import c${at} from '${name}'; c${at}();`).join('');

  test('tsconfig paths, package imports, aliases and virtual modules', async () => {
    const root = createSite({
      'a.ts': uses(
        '@/one',
        '#two',
        '$lib/three',
        '~four',
        'virtual:five',
        'astro:content',
        'node:fs',
        './a.css',
      ),
      'package.json': { imports: { '#two': './src/two.ts' } },
      'tsconfig.json': '{ "extends": "./base.json", /* comment */ }',
      'base.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
      ...Object.fromEntries(
        ['one', 'two', 'three', 'four', 'five'].map((n) => [`src/${n}.ts`, shows(n)]),
      ),
    });
    const usage = await createScanner({
      root,
      alias: [
        { find: '$lib', replacement: join(root, 'src') },
        { find: /^~(.*)/, replacement: '/src/$1' },
      ],
      resolve: async (specifier) => (specifier === 'virtual:five' ? '\0five' : undefined),
      load: (id) => (id === '\0five' ? `export { default } from '/src/five.ts'` : undefined),
    }).scan('a.ts');
    expect(keysOf(usage)).toEqual(['five', 'four', 'one', 'three', 'two']);
    expect(usage.problems).toEqual([]);
  });

  test("Turbopack's aliases", async () => {
    const alias = { 'ui/*': './src/*', two: { browser: './src/two.ts' } };
    const files = {
      'a.ts': uses('ui/one', 'two'),
      'src/one.ts': shows('1'),
      'src/two.ts': shows('2'),
    };
    expect(await scanKeys(files, { alias })).toEqual(['1', '2']);
  });

  test('only the libraries that can reach Glossa are read', async () => {
    const library = (name, manifest, code) => ({
      [`node_modules/${name}/package.json`]: { name, main: 'index.js', ...manifest },
      [`node_modules/${name}/index.js`]: code,
    });
    const root = createSite({
      'a.ts': uses('kit', 'undeclared', 'plain', 'linked'),
      ...library(
        'kit',
        { dependencies: { '@x/inner': '1' } },
        `export { default } from '@x/inner'`,
      ),
      ...library(
        '@x/inner',
        { peerDependencies: { '@glossa/react': '*' } },
        `import 'optional'; export { default } from './b.js'`,
      ),
      'node_modules/@x/inner/b.js': shows('inner'),
      ...library('undeclared', {}, shows('undeclared')),
      ...library('plain', {}, 'this does not parse'),
      'packages/linked/index.ts': shows('linked'),
    });
    symlinkSync(join(root, 'packages/linked'), join(root, 'node_modules/linked'), 'junction');
    const usage = await createScanner({ root }).scan('a.ts');
    expect(keysOf(usage)).toEqual(['inner', 'linked', 'undeclared']);
    expect(usage.files.join()).not.toContain('plain');
  });

  test.each([
    ['./broken.ts', 'unscanned-file', 'broken.ts', 2],
    ['./Broken.svelte', 'unscanned-file', 'Broken.svelte', 3],
    ['@/unknown', 'unresolved-import', 'a.ts', 1],
  ])('%s keeps everything, and says why', async (specifier, code, file, line) => {
    const root = createSite({
      'a.ts': uses(specifier),
      'broken.ts': '\nconst = ;',
      'Broken.svelte': '\n\n{#if}',
    });
    const usage = await createScanner({ root }).scan('a.ts');
    expect(keysOf(usage)).toEqual(['*']);
    expect(usage.problems).toMatchObject([{ code, file: join(root, file), line }]);
  });
});

test('what cannot hide a message is no reason to keep them all', async () => {
  const keys = await scanKeys({
    'a.ts': `import { Shape } from 'only-types'; let a: Shape; import(\`dates/locale/\${x}.js\`);`,
    'node_modules/dates/package.json': { exports: { './locale/*': './dist/*' } },
  });
  expect(keys).toEqual([]);
});

test('in a whole project, an import that is not found matters only if it may be a wrapper', async () => {
  const hooks = `${HOOK}export const useNav = () => useTranslations('nav');`;
  const scan = async (code) => {
    const root = createSite({ 'a.ts': code, 'hooks.ts': hooks });
    return keysOf(await createScanner({ root }).scan(['a.ts', 'hooks.ts'], { wholeProject: true }));
  };
  expect(await scan(`import * as ui from 'not-installed'; ui.render();`)).toEqual([]);
  expect(await scan(`import { useNav } from '~/hooks'; useNav()('home');`)).toEqual(['*']);
});

test("clientOnly counts what is behind 'use client'", async () => {
  const root = createSite({
    'page.tsx': `${HOOK}import { Client } from './ui'; import Shared from './shared';
      export default () => <Client>{useTranslations()('server')}<Shared /></Client>`,
    'ui.ts': `export * from './client'; export * from './unused';`,
    'client.tsx': `'use client'; import Shared from './shared'; import act from './action'; export const Client = () => <Shared a={act} />`,
    'unused.tsx': `'use client'; ${shows('unused', 'Unused')}`,
    'action.ts': `'use server'; ${shows('action')}`,
    'shared.tsx': shows('shared'),
  });
  const scanner = createScanner({ root });
  const usage = await scanner.scan('page.tsx', { clientOnly: true });
  expect(usage.references).toEqual([
    { key: 'shared', kind: 'format', file: join(root, 'shared.tsx'), line: 2 },
  ]);
  expect(usage.clientEntries.map((file) => relative(root, file))).toContain('client.tsx');
  expect(keysOf(await scanner.scan('unused.tsx', { clientOnly: true }))).toEqual(['unused']);
});

test("React's Message is a client component wherever it is used, and Next's is not", async () => {
  const page = `import { Message } from '@glossa/react'; import * as next from '@glossa/next-static';
    export const a = <Message id="client" />;
    export const b = <next.Message id="server" />;`;
  expect(await scanKeys({ 'page.tsx': page }, { clientOnly: true })).toEqual(['client']);
});

test('edits and new files show after invalidate, and scans may overlap', async () => {
  const root = createSite({ 'a.ts': `import b from './b'; b();`, 'c.ts': `import './a';` });
  const scanner = createScanner({ root });
  expect(keysOf(await scanner.scan('a.ts'))).toEqual(['*']);
  for (const key of ['one', 'two']) {
    writeFiles(root, { 'b.ts': shows(key) });
    scanner.invalidate();
    const usages = await Promise.all([scanner.scan('a.ts'), scanner.scan('c.ts')]);
    expect(usages.map(keysOf)).toEqual([[key], [key]]);
  }
});

test('eagerOnly leaves out what is loaded later, and lists it', async () => {
  const root = createSite({
    'a.ts': `import('./lazy'); import.meta.glob('./later/*'); import.meta.glob('./now/*', { eager: true });`,
    'lazy.ts': shows('lazy'),
    'later/a.ts': shows('later'),
    'now/a.ts': shows('now'),
  });
  const usage = await createScanner({ root }).scan('a.ts', { eagerOnly: true });
  expect(keysOf(usage)).toEqual(['now']);
  expect(usage.lazyEntries).toEqual([join(root, 'lazy.ts'), join(root, 'later/a.ts')]);
});

test('`read` comes before the disk, and a whole project lists the values of its calls', async () => {
  const root = createSite({ 'a.ts': shows('saved') });
  const read = () =>
    `${HOOK}const t = useTranslations(); t('a'); t('b', { n, m: 1 }); t('c', { ...all });`;
  const { references } = await createScanner({ root, read }).scan('a.ts', { wholeProject: true });
  expect(references.map(({ key, values }) => [key, values])).toEqual([
    ['a', []],
    ['b', ['n', 'm']],
    ['c', undefined],
  ]);
});
