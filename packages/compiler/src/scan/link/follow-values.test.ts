import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scanKeys } from '../../../test/scan-keys.ts';

const IMPORTS = `import { useTranslations, Message, EnumMessage } from '@glossa/react';
import { accessors, createI18n, createTranslator, defineMessages, sourceText, withDefault } from '@glossa/core';
import { useEffect, useMemo } from 'react';
import { getTranslations } from '@glossa/server';`;

const inModule = (code) => scanKeys({ 'a.tsx': `${IMPORTS}\n${code}` }, { resolve: () => false });
const withT = (code) =>
  inModule(`export function A(p) { const t = useTranslations('n'); ${code} }`);

describe('keys', () => {
  test.each([
    [`t('a'); t.rich('b'); t.markup('c'); t.has('d'); t.raw('e')`, 'n.a n.b n.c n.d n.e'],
    [`t(p.x ? 'a' : p.y ? 'b' : 'c')`, 'n.a n.b n.c'],
    [`t(p.x ?? 'a')`, 'n.* n.a'],
    [`t(\`s.\${p.x}\`); t('u.' + p.x + '.title')`, 'n.s.* n.u.*.title'],
    [`t(\`s.\${p.x ? 'on' : 'off'}\`)`, 'n.s.off n.s.on'],
    [`const k = 'a' as const; t(k); t(\`\${k}.b\`)`, 'n.a n.a.b'],
    [`let k = 'a'; k = p.x; t(k)`, 'n.*'],
    [`const k = 'a'; p.list.map((k) => t(k))`, 'n.*'],
    [`const o = { k: 'a' }; o.k = p.x; t(o.k)`, 'n.*'],
    [`const i = 1; t(\`q.\${i + 1}\`)`, 'n.q.*'],
    [`const k = p.x ? 'a' : ''; k && t(k)`, 'n.a'],
    [`t(...p.args)`, 'n.*'],
    [`t?.('a'); t!('b'); (t as any)['rich']('c'); (0, t)('d')`, 'n.a n.b n.c n.d'],
    [`const { rich, raw: r } = t; rich('a'); r('b')`, 'n.a n.b'],
    [`const u = t; let v; v = u; v('a')`, 'n.a'],
    [`p.list.map((t) => t('other')); { const t = p.f; t('other') } t('a')`, 'n.a'],
    [`try {} catch (t) { t('other') } for (const t of p.l) t('other')`, ''],
    [`function f() { if (p) { var t = p.f } t('other') }`, ''],
    [`useEffect(() => { t('a') }, [t]); if (t && t.locale === t.dir) {}`, 'n.a'],
    [`const u = useMemo(() => t, [t]); u('a')`, 'n.a'],
    [`type K = Parameters<typeof t>[0]; const o = { t: 1 }; o.t; <a t="x">{p.t}</a>`, ''],
    [`t.options.timeZone`, ''],
    [`const m = accessors(t); m.a.b(); m.c[p.x](); p.f(m.d)`, 'n.a.b n.c.* n.d n.d.*'],
    [`t(\`s.\${p.x ? 'on' : undefined}\`); t('u.'.concat(p.x))`, 'n.s.on n.s.undefined n.u.*'],
    [`accessors(t).a.call(p)`, 'n.a n.a.call'],
    [`accessors(t).a.rich()`, 'n.a n.a.rich'],
    [`withDefault(t, 'a', 'Text'); sourceText(t)('Hi. {name}')`, 'n.Hi. {name} n.a'],
  ])('%s', async (code, keys) => expect((await withT(code)).join(' ')).toBe(keys));
});

describe('a t that is passed on keeps its namespace', () => {
  const ESCAPES = [
    'p.f(t)',
    'p.f(t.rich)',
    'p.f({ t })',
    'p.f([t])',
    'p.f(() => t)',
    'p.x = t',
    'p.keys.map(t)',
    'new p.C(t)',
    'p.f({ ...t })',
    't.call(null, p.x)',
    't[p.method](p.x)',
    '[t].forEach(p.f)',
    '({ t, go() { this.t(p.x) } }).go()',
    '<p.C t={t} />',
    '<p.C {...{ t }} />',
    '<p.C>{t}</p.C>',
    'class C { t = t }',
    'class C { constructor(private u = t) {} }',
    'function* g() { yield t }',
    'for (const u of [t]) u(p.x)',
    'const { locale, ...rest } = t; p.f(rest)',
    'let a = { t }; a = { a }; p.f(a)',
    'function use(u) { p.f(u) } use(t)',
    'Promise.resolve(t).then(p.f)',
    `p.tag\`\${t}\``,
  ];
  test.each(ESCAPES)('%s', async (code) => expect(await withT(code)).toEqual(['n.*']));

  test('whatever it goes through first', async () => {
    const hop = fc.constantFrom(
      (from, to) => `const ${to} = ${from};`,
      (from, to) => `let ${to}; ${to} = p.x ? ${from} : null;`,
      (from, to) => `const { a: ${to} } = { a: ${from} };`,
      (from, to) => `const [, ${to}] = [0, ${from}];`,
      (from, to) => `const ${to} = (() => ${from})();`,
      (from, to) =>
        `function get_${to}() { return { ${from} } } const ${to} = get_${to}().${from};`,
      (from, to) => `const { ${to} = ${from} } = p;`,
      (from, to) => `const ${to} = p.same(${from});`,
      (from, to) => `const ${to} = ${from}.t;`,
    );
    await fc.assert(
      fc.asyncProperty(fc.array(hop, { maxLength: 6 }), async (hops) => {
        const code = hops.map((write, at) => write(`v${at}`, `v${at + 1}`)).join('\n');
        const keys = await withT(`const v0 = t; ${code} v${hops.length}('a');`);
        expect([['n.a'], ['n.*']]).toContainEqual(keys);
      }),
      { numRuns: 60 },
    );
  });
});

describe('where a translator comes from', () => {
  test.each([
    [`useTranslations()('a.b')`, 'a.b'],
    [`const { t, locale } = useTranslations('n'); t('a')`, 'n.a'],
    [`const { t, messages } = useTranslations('n'); t('a')`, 'n.a'],
    [`const { messages } = useTranslations('n'); f(messages)`, '*'],
    [`const { messages } = useTranslations(); f(messages.nav)`, 'nav*'],
    [`createTranslator({ ...useTranslations('n').options, namespace: 'm' })`, '*'],
    [`(await getTranslations({ locale, namespace: 'n' }))('a')`, 'n.a'],
    [`(await getTranslations({ locale }))('a')`, 'a'],
    [`(await getTranslations({ namespace: 'n', ...more }))('a')`, '*.a a'],
    [`getTranslations('n').then((t) => t('a'))`, 'n.a'],
    [`const [x, t] = await Promise.all([f(), getTranslations('n')]); x('x'); t('a')`, 'n.a'],
    [`useTranslations(x ? 'n' : 'm')('a')`, 'm.a n.a'],
    [`useTranslations(x)('a')`, '*.a a'],
    [`useTranslations(\`pages.\${x}\`)('a')`, 'pages.*.a'],
    [`const useT = (n = 'd') => useTranslations(n); useT('n')('a'); useT()('b')`, 'd.b n.a'],
    [`function useT(n) { n ||= x; return useTranslations(n) } useT('n')('a')`, '*.a a'],
    [`const useT = (n) => useTranslations(n ?? 'd'); useT('n')('a'); useT()('b')`, 'd.b n.a'],
    [`const useT = (n) => useTranslations(n || 'd'); useT('')('a')`, 'a d.a'],
    [`const o = { locale }; o.namespace = 'n'; getTranslations(o)('a')`, '*.a a'],
    [`const useT = (n = 'd') => useTranslations(n); useT(null)('a')`, 'a d.a'],
    [`const useT = (n = 'd') => useTranslations(n), useU = (m) => useT(m); useU()('a')`, 'd.a'],
    [`f(useTranslations)`, '*'],
    [`const g = defineMessages('g', { a: 'A', b: 'B' }); useTranslations(g)('a')`, 'g.a'],
    [`const g = defineMessages('g', { a: 'A' }); <C group={g} />`, 'g.*'],
    [`createTranslator({ locale, messages, namespace: 'n' })('a')`, 'n.a'],
    [`createTranslator({ locale, messages: { a: 'A' } })('a')`, ''],
    [`const i = createI18n(x); f(i); (await i.load('de', ['n']))('a')`, 'a'],
    [`<Message id="a" namespace="n" />; <Message id={\`s.\${x}\`} />`, 'n.a s.*'],
    [`<Message {...x} />`, '*'],
    [`_jsx(Message, { id: 'a', defaultMessage: 'A' })`, 'a'],
    [`import { useMessages } from '@glossa/react'; f(useMessages().nav)`, 'nav*'],
    [
      `import { defineFormatters } from '@glossa/core'; const own = { a: (v, l, o, t) => t('a') };
      defineFormatters({ ...own, bytes, b: (...all) => all[3]('b') })`,
      'a b',
    ],
    [`JSON.stringify({ all: useTranslations('n').options })`, '*'],
    [`for (const name in useTranslations('n').messages);`, '*'],
    [`<EnumMessage namespace="n" value={x} />`, 'n'],
  ])('%s', async (code, keys) => expect((await inModule(code)).join(' ')).toBe(keys));

  test.each([
    `import { useTranslations as use } from '@glossa/next-static'; use('n')('a')`,
    `import * as g from '@glossa/react'; g.useTranslations('n')('a'); <g.TranslationProvider />`,
    `const { getTranslations } = await import('@glossa/astro/server'); getTranslations('n')('a')`,
    `const g = require('@glossa/react'); (0, g.useTranslations)('n')('a')`,
    `import { createGetTranslations as c } from '@glossa/svelte'; c(m, 'en')('de', 'n')('a')`,
    `useTranslations('n')('a')`,
  ])('%s', async (code) => expect(await scanKeys({ 'a.jsx': code })).toEqual(['n.a']));

  test('an assignment through another name for an object is a side effect', async () => {
    const code = `${IMPORTS} const Widgets = window.widgets; Widgets.a = () => useTranslations('n')('a')`;
    expect(await scanKeys({ 'a.ts': `import './b'`, 'b.ts': code })).toEqual(['n.a']);
  });

  test.each([`import('./s/'.concat(x, '.ts'))`, `import('./s/' + x + '.ts?v')`])(
    '%s',
    async (code) => {
      const files = { 'a.ts': code, 's/b.ts': `useTranslations('n')('a')` };
      expect(await scanKeys(files)).toEqual(['n.a']);
    },
  );

  test("another library's function of the same name is not followed", async () => {
    const code = `import { useTranslations } from './other'; useTranslations('n')('a')`;
    const other = 'export const useTranslations = () => String';
    expect(await scanKeys({ 'a.ts': code, 'other.ts': other })).toEqual([]);
  });
});
