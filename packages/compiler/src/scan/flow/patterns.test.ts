import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createSite } from '../../../test/sample-site.ts';
import { keysOf, scanKeys } from '../../../test/scan-keys.ts';
import { createScanner } from '../create-scanner.ts';

const IMPORTS = `import { Message, useTranslations } from '@glossa/react';
import React, { cloneElement, lazy, memo, useCallback, useEffect, useMemo, useState } from 'react';
import { Library, library, useLibrary } from 'library';
`;
const NO_PACKAGES = { resolve: () => false };
const page = (code, top = '') =>
  `${IMPORTS}${top}\nexport function Page(p) { const t = useTranslations('n');\n${code}\n}`;
const keysIn = async (code, top, files = {}) =>
  (await scanKeys({ 'a.tsx': page(code, top), ...files }, NO_PACKAGES)).join(' ');

const TABLES = `const KEYS = { first: 'a', second: 'b' };
const TABS = [{ key: 'a', icon: 'x' }, { key: 'b', icon: 'y' }] as const;
enum Kind { One = 'a', Two = 'b' }`;

describe('tables', () => {
  test.each([
    [`t(KEYS.first)`, 'n.a'],
    [`t(KEYS[p.kind])`, 'n.a n.b'],
    [`t(KEYS[p.kind] ?? 'c')`, 'n.a n.b n.c'],
    [`t(KEYS[p.x ? 'first' : 'none'])`, 'n.a'],
    [`const { second } = KEYS; t(second)`, 'n.b'],
    [`const { first, ...rest } = KEYS; t(rest.second); t(rest.first)`, 'n.b'],
    [`t({ ...KEYS, first: 'c' }.first); t({ first: 'd', ...KEYS }.first)`, 'n.a n.c'],
    [`t(Kind.Two)`, 'n.b'],
    [`Object.values(Kind).map((kind) => t(\`kind.\${kind}\`))`, 'n.kind.a n.kind.b'],
    [`TABS.map((tab) => <b key={tab.key} style={tab}>{t(tab.key)}</b>)`, 'n.a n.b'],
    [
      `TABS.filter((tab) => tab.icon).sort(p.x ? undefined : (a, b) => a - b).map(({ key }) => t(key))`,
      'n.a n.b',
    ],
    [`t(TABS.find((tab) => tab.icon === p.x)?.key ?? 'c')`, 'n.a n.b n.c'],
    [`t(TABS[1].key)`, 'n.b'],
    [`TABS.map((tab) => tab.key).map(t)`, 'n.a n.b'],
    [
      `[TABS].flatMap((tabs) => tabs).concat([{ key: 'c' }], { key: 'd' }).forEach((tab) => t(tab.key))`,
      'n.a n.b n.c n.d',
    ],
    [`for (const tab of TABS) t(tab.key)`, 'n.a n.b'],
    [`for (let i = 0; i < TABS.length; i++) t(TABS[i].key)`, 'n.a n.b'],
    [`for (const name in KEYS) t(name)`, 'n.first n.second'],
    [`for (const [name, key] of Object.entries(KEYS)) t(key, { name })`, 'n.a n.b'],
    [`for (const key of new Set(['a', 'b'])) t(key)`, 'n.a n.b'],
    [
      `const items = [TABS[0]]; if (p.x) items.push({ key: 'c' }); items.map((item) => t(item.key))`,
      'n.a n.c',
    ],
    [`const items = ['a']; items.unshift('b'); t(items[1])`, 'n.a n.b'],
    [
      `const [tab, setTab] = useState(TABS[0]); p.f(() => setTab({ key: 'c' })); t(tab.key)`,
      'n.a n.c',
    ],
    [`let key = 'a'; p.f(() => { key = 'b' }); t(key)`, 'n.a n.b'],
    [`let key = 'a'; if (p.x) key = 'b'; t(key)`, 'n.a n.b'],
    [
      `const keyOf = (x) => { switch (x) { case 1: return 'a'; default: return 'b'; } }; t(keyOf(p.x))`,
      'n.a n.b',
    ],
    [
      `console.log(KEYS, JSON.stringify(KEYS)); useEffect(() => {}, [KEYS]); t(KEYS.first, KEYS)`,
      'n.a',
    ],
    [`KEYS.second = p.x; t(KEYS.first)`, 'n.a'],
    [`<Message id={TABS[p.x].key} namespace="m" />`, 'm.a m.b'],
  ])('%s', async (code, keys) => expect(await keysIn(code, TABLES)).toBe(keys));

  test.each([
    `KEYS.first = 'c'`,
    `KEYS[p.name] = 'c'`,
    `delete KEYS.first`,
    `({ x: KEYS.first } = p)`,
    `Object.assign(KEYS, p)`,
    `library(KEYS)`,
    `<Library options={{ KEYS }} />`,
    `const same = KEYS; same.first += 'c'`,
    `const change = (table) => { table.first = 'c' }; change(KEYS)`,
    `[KEYS].forEach((table) => { table.first = 'c' })`,
    `p.table = KEYS`,
    `library(() => KEYS)`,
    `new p.C(KEYS)`,
  ])('one that may be changed keeps the namespace: %s', async (code) => {
    expect(await keysIn(`${code}; t(KEYS.first)`, TABLES)).toBe('n.*');
  });

  test.each([
    `TABS.push({ key: 'c' })`,
    `TABS.sort()`,
    `TABS.forEach((tab) => { tab.key = 'c' })`,
    `TABS.forEach((_, at, all) => all.fill(p.x))`,
    `[...TABS][0].key = 'c'`,
    `TABS.map(library)`,
  ])('so does such a list: %s', async (code) => {
    expect(await keysIn(`${code}; t(TABS[0].key)`, TABLES)).toBe('n.*');
  });

  test.each([
    `const o = { k: 'a', set(k) { this.k = k } }; o.set(p.x); t(o.k)`,
    `function set(k) { this.k = k } const o = { k: 'a', set }; o.set(p.x); t(o.k)`,
    `t({ get k() { return p.x } }.k)`,
    `t({ k: 'a', ...p }.k)`,
    `t({ k: 'a', [p.x]: p.y }.k)`,
    `t({ __proto__: p }.k)`,
    `let k = 'a'; p.f((to) => { k = to }); t(k)`,
    `const [k, setK] = useState('a'); p.f(setK); t(k)`,
    `function* keys() { yield 'a' } for (const k of keys()) t(k)`,
    `const fail = () => { throw p }; fail().catch((error) => t(error.code))`,
  ])('what cannot be known keeps the namespace: %s', async (code) => {
    expect(await keysIn(code)).toBe('n.*');
  });

  test('one that grows without end keeps its end', async () => {
    const keys = await keysIn(`let k = 'a'; while (p.x) k = k + '.b'; t(k)`);
    expect(keys).toBe('n.*.b n.a');
  });

  test('a menu that renders its own submenus', async () => {
    const menu = `const MENU = [{ key: 'a', items: [{ key: 'b', items: [{ key: 'c' }] }] }];
      const Menu = ({ items }) => { const t = useTranslations('n');
        return items.map((item) => <li>{t(item.key)}{item.items && <Menu items={item.items} />}</li>) };`;
    expect(await keysIn('return <Menu items={MENU} />', menu)).toBe('n.a n.b n.c');
  });

  test('from a hook in another module, and from JSON', async () => {
    const files = {
      'hooks/index.ts': `export * from './use-words';`,
      'hooks/use-words.ts': `${IMPORTS}import * as words from '../words'; import nav from '../nav.json';
        export function useWords() { const t = useTranslations(); return { t, labels: words.labels, nav, error: (code) => t(\`error.\${code}\`) }; }`,
      'words.ts': `export const labels: Record<string, string> = { ok: 'label.ok', no: 'label.no' };`,
      'nav.json': [{ key: 'nav.home' }],
    };
    const code = `const w = useWords(); w.t(w.labels.ok); w.nav.map((item) => w.t(item.key))`;
    expect(await keysIn(code, `import { useWords } from './hooks';`, files)).toBe(
      'label.ok nav.home',
    );
  });

  test('a change in a module that the page does not import counts, and is named', async () => {
    const root = createSite({
      'a.tsx': page('t(KEYS.first); t(FIXED.first)', `import { KEYS, FIXED } from './keys';`),
      'keys.ts': `export const KEYS = { first: 'a' }, FIXED = { first: 'b' };`,
      'layout.ts': `import * as all from './keys';\nall.KEYS.first = 'c';`,
      'keys.test.ts': `import { FIXED } from './keys'; expect(FIXED);`,
    });
    const { references } = await createScanner({ root, ...NO_PACKAGES }).scan('a.tsx');
    expect(references).toMatchObject([
      {
        key: 'n.',
        cause: 'changeable-table',
        changedAt: { file: join(root, 'layout.ts'), line: 2 },
      },
      { key: 'n.b', kind: 'format' },
    ]);
  });
});

describe('a t that is handed on', () => {
  test.each([
    [`const f = (u) => u('a'); f(t)`, 'n.a'],
    [`function f({ u, k }) { u.rich(k) } f({ u: t, k: 'a' })`, 'n.a'],
    [`const f = (u, k) => u(k); f(t, 'a'); f(useTranslations('m'), 'b')`, 'm.b n.a'],
    [`const f = (u) => (k) => u(\`e.\${k}\`); library(f(t))`, 'n.e.*'],
    [`const f = (...all) => all[0]('a'); f(t)`, 'n.a'],
    [`const Row = memo(({ t, ...rest }) => t(rest.k)); <Row {...{ t }} k="a" />`, 'n.a'],
    [
      `const Row = (props) => <Cell {...props} />, Cell = (props) => props.t('a'); <Row t={t} />`,
      'n.a',
    ],
    [
      `const Row = ({ render }) => render(useTranslations('m')); <Row render={(u) => u('a')} />`,
      'm.a',
    ],
    [`const Row = ({ children }) => children(t); <Row>{(u) => u('a')}</Row>`, 'n.a'],
    [
      `[{ label: (u) => u('a') }, { label: 'Text' }].map(({ label }) => typeof label === 'string' ? label : label(t))`,
      'n.a',
    ],
    [`const say = useCallback((k) => t(k), [t]); say('a')`, 'n.a'],
    [`useLibrary('x', (event) => t('a'), {}, [p, t]); useLibrary(() => {}, [t])`, 'n.a'],
    [`const useOwn = (f, list) => useEffect(f, list); useOwn(p.f, [t])`, ''],
    [`const { i18n } = t; library(i18n)`, ''],
    [`useLibrary((u) => u(p.x), [t])`, 'n.*'],
    [`function f() { arguments[0](p.x) } f(t)`, 'n.*'],
    [`let kept; const f = (u) => { kept = u }; f(t)`, 'n.*'],
    [`const Row = React.forwardRef((props, ref) => ref(props.t)); <Row t={t} />`, 'n.*'],
    [`const f = p.x ? (u) => u('a') : p.f; f(t)`, 'n.* n.a'],
  ])('%s', async (code, keys) => expect(await keysIn(code)).toBe(keys));

  test.each([
    [`lazy(() => import('./row'))`, 'n.a'],
    [`dynamic(() => import('./row'), { ssr: false })`, 'n.a'],
    [`dynamic(() => import('./row').then((all) => all.Other))`, 'n.b'],
    [`dynamic({ loader: () => import('./row') })`, 'n.*'],
  ])('to a component that is loaded later: %s', async (code, keys) => {
    const top = `import dynamic from 'next/dynamic'; const Row = ${code};`;
    const files = {
      'row.tsx': `export default ({ t }) => t('a'); export const Other = ({ t }) => t('b');`,
    };
    expect(await keysIn('return <Row t={t} />', top, files)).toBe(keys);
  });

  test('the call that gave it an unknown function is named, not the helper', async () => {
    const root = createSite({
      'a.tsx': page('\nresolve(t, p.title)', 'const resolve = (t, f) => f(t);'),
    });
    const { references } = await createScanner({ root, ...NO_PACKAGES }).scan('a.tsx');
    expect(references).toMatchObject([{ key: 'n.', cause: 'unknown-code', line: 7 }]);
  });
});

describe('a key that is handed on', () => {
  const LABEL = `const Label = ({ text = 'default', titleKey }) => { const t = useTranslations('m'); return t(titleKey ?? text) };`;

  test.each([
    [`<Label text="a" />; <Label />`, 'm.a m.default'],
    [`['a', 'b'].map((text) => <Label text={text} />)`, 'm.a m.b'],
    [`React.createElement(Label, { text: 'a' }, 'child')`, 'm.a'],
    [`<Library><Label titleKey="a" /></Library>`, 'm.a'],
    [`<Label text={p.x} />`, 'm.*'],
    [`<Label text="a" {...p} />`, 'm.*'],
    [`<Label text="a" />; <Library as={Label} />`, 'm.*'],
    [`<Library content={<Label />} />`, 'm.*'],
    [`<Label text="a" />; Label.call(null, p)`, 'm.*'],
    [`<Label />; Label.defaultProps = p`, 'm.*'],
    [
      `const Column = ({ name }) => name, Table = ({ children }) => React.Children.map(children, (child) => child.props.show('a'));
      <Table><Column show={(text) => <Label text={text} />} /><Column name="x" /></Table>`,
      'm.a',
    ],
    [
      `const Column = () => null; <Library><Column show={(text) => <Label text={text} />} /></Library>`,
      'm.*',
    ],
    [`const { type: Same } = <Label text="a" />; <Same text="b" />`, 'm.*'],
    [`cloneElement(<Label text="a" />, p)`, 'm.*'],
    [
      `const Slot = ({ children }) => cloneElement(children, { id: p.x }); <Slot><Message id="a" /></Slot>`,
      '* a',
    ],
  ])('%s', async (code, keys) => expect(await keysIn(code, LABEL)).toBe(keys));

  test('each page gets the keys that it gives, whichever was scanned before', async () => {
    const uses = (key) =>
      `import { Label } from './label'; export default () => <Label text="${key}" />`;
    const root = createSite({
      'a.tsx': uses('a'),
      'b.tsx': uses('b'),
      'label.tsx': `${IMPORTS}export ${LABEL}`,
    });
    const scanner = createScanner({ root, ...NO_PACKAGES });
    expect(keysOf(await scanner.scan('a.tsx'))).toEqual(['m.a']);
    expect(keysOf(await scanner.scan('b.tsx'))).toEqual(['m.b']);
    // An island gets its props from code that the scan is not shown.
    expect(keysOf(await scanner.scan({ file: 'label.tsx', exports: ['Label'] }))).toEqual(['m.*']);
  });

  test('from a server action', async () => {
    const files = {
      'a.tsx': `'use client'; import { save } from './save'; ${page('save().then((errors) => t(errors[0]))')}`,
      'save.ts': `'use server'; const toKey = (code) => \`error.\${code}\`; export const save = async () => ['a'].map(toKey);`,
    };
    expect(await scanKeys(files, { clientOnly: true, ...NO_PACKAGES })).toContain('n.error.a');
  });

  test('from a server component to a client component', async () => {
    const files = {
      'a.tsx': `import { Label } from './label'; export default () => <Label text="a" />`,
      'label.tsx': `'use client'; ${IMPORTS}export ${LABEL}`,
    };
    expect(await scanKeys(files, { clientOnly: true, ...NO_PACKAGES })).toEqual(['m.a']);
  });
});

describe('Svelte and Astro', () => {
  const svelte = (script, markup = '') =>
    `<script>import { getTranslations } from '@glossa/svelte'; import Row from './Row.svelte'; ${script}</script>${markup}`;
  const RUNES = `<script>const props = $props(); let { t, key = 'default' } = $derived(props);</script>{t(key)}`;
  const LEGACY = `<script>export let t; export let key = 'default';</script>{t(key)}`;

  test.each([
    [`<Row {t} key="a" />`, RUNES, 'n.a'],
    [`{#each TABS as { key }}<Row {t} {key} />{/each}`, RUNES, 'n.a n.b'],
    [`<Row {t} key="a" />`, LEGACY, 'n.a n.default'],
    [`<Row><p slot="row" let:item>{t('a')}{item}</p></Row>`, '', 'n.a'],
    [`<Row {t} bind:key={x} />`, RUNES, 'n.*'],
    [`<Row {t} />`, `<script>$$props.t(x)</script>`, 'n.*'],
    [
      `<Row {t}>{#snippet row(u)}{u(x)}{/snippet}</Row>`,
      `<script>let { t, row } = $props()</script>{@render row(t)}`,
      'n.*',
    ],
    [`{#each TABS as tab}<input bind:value={tab.key} />{t(tab.key)}{/each}`, '', 'n.*'],
    [`{#each LIST as key}<input bind:value={key} />{/each}{t(LIST[0])}`, '', 'n.*'],
  ])('%s', async (markup, row, keys) => {
    const script = `const t = getTranslations('n'), TABS = [{ key: 'a' }, { key: 'b' }]; let LIST = ['a'], x;`;
    const files = {
      'A.svelte': svelte(`${script} $effect(() => { x = 'c' })`, markup),
      'Row.svelte': row,
    };
    expect((await scanKeys(files)).join(' ')).toBe(keys);
  });

  test('the props of an Astro component', async () => {
    const keys = await scanKeys({
      'a.astro': `---\nimport { getTranslations } from '@glossa/astro/server'; import Row from './Row.astro';
        const t = getTranslations('n');\n---\n{['a', 'b'].map((key) => <Row {t} text={key} />)}`,
      'Row.astro': `---\nconst { t, text } = Astro.props;\n---\n<p>{t(text)}</p>`,
    });
    expect(keys).toEqual(['n.a', 'n.b']);
  });
});

describe('modules', () => {
  const shows = (key) => `${IMPORTS}export const show = () => useTranslations()('${key}');`;

  test.each([
    [`new Map(ALL.map((one) => [one.name, one]))`, []],
    [`Object.keys(ALL).filter((name) => name !== 'x' && !name.startsWith('_'))`, []],
    [`[...ALL, p ? <Row /> : null]`, []],
    [`ALL.map((one) => { library(one); })`, ['row']],
    [`ALL.map(library)`, ['row']],
    [`<p>{library(Row)}</p>`, ['row']],
  ])(
    'a value that nothing reads counts only if making it may show something: %s',
    async (code, keys) => {
      const registry = `${IMPORTS}const Row = () => useTranslations()('row'), ALL = [Row]; const unread = ${code};`;
      expect(await scanKeys({ 'a.ts': `import './b'`, 'b.tsx': registry }, NO_PACKAGES)).toEqual(
        keys,
      );
    },
  );

  test.each([
    [{ 'a.ts': `import b = require('./b'); b.show();`, 'b.ts': shows('b') }, ['b']],
    [
      { 'a.ts': `import { show } from './b'; show();`, 'b.js': shows('js'), 'b.tsx': shows('tsx') },
      ['js', 'tsx'],
    ],
    [
      {
        'a.ts': `import { show } from './b'; show();`,
        'b.js': `${IMPORTS}var show = () => 1; var show = () => useTranslations()('second'); export { show };`,
      },
      ['second'],
    ],
    [
      {
        'a.ts': `import { show } from './b'; show();`,
        'b.ts': `${IMPORTS}let t; export function start() { t = useTranslations('n') } export const show = () => t('a');`,
      },
      ['n.a'],
    ],
  ])('%j', async (files, keys) => expect(await scanKeys(files, NO_PACKAGES)).toEqual(keys));
});
