import { join } from 'node:path';
import { createTranslator } from '@glossa/core';
import { parseSync } from 'oxc-parser';
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { createSite } from '../../../test/sample-site.ts';
import { keysOf, scanKeys } from '../../../test/scan-keys.ts';
import { loadProject } from '../../project/load-project.ts';
import { createScanner } from '../create-scanner.ts';
import { transformSource } from './transform-source.ts';

const HOOK = `import { Message, useTranslations } from '@glossa/react';`;

describe('in the scan', () => {
  const keysIn = async (code, namespace = '') => {
    const source = `${HOOK} export function A(p) { const t = useTranslations(${namespace});\n${code}\n}`;
    return (await scanKeys({ 'a.tsx': source })).join(' ');
  };

  test.each([
    [`// glossa-keys: nav.*, errors\nt(p.x)`, 'errors errors.* nav.*'],
    [`// glossa-keys: a.*,\n//   b.*\n// Why.\n\nt.rich(\np.x)`, 'a.* b.*'],
    [`// glossa-keys: a.*\n// glossa-keys: b.*.c*\np.f(\n{ t })`, 'a.* b.*.c*'],
    [`<p>\n{/* glossa-keys: a.* */}\n{t(p.x)}</p>`, 'a.*'],
    [`<p.C\n// glossa-keys: a.*\nt={t} />`, 'a.*'],
    [`// glossa-keys: a.*\np.t = t`, 'a.*'],
    [`// glossa-keys: a.*\n<Message id={p.x} />`, 'a.*'],
    [`const T = { a: 'a.a', b: 'b.b' };\n// glossa-keys: a.*\nt(T[p.x])`, 'a.*'],
    [`const f = (u) => u(p.x) + u('b');\n// glossa-keys: a.*\nf(t)`, 'a.* b'],
    [`// glossa-keys: a.*\nt('b') + t(p.x ? 'c' : p.y)`, 'a.* b c'],
    [`// glossa-keys: a.*\nt(p.x)\nt(\`b.\${p.y}\`)`, 'a.* b.*'],
    [`// glossa-keys: a.*\np.f(() => {\nt(p.x) })`, '*'],
    [`p.f('// glossa-keys: a.*')\nt(p.x)`, '*'],
    [`p.f(); // glossa-keys: a.*\nt(p.x)`, '*'],
  ])('%s', async (code, keys) => expect(await keysIn(code)).toBe(keys));

  test('keys are full, or start at the namespace', async () => {
    const keys = await keysIn(`// glossa-keys: cart.a.*, b.*\nt(p.x)`, `'cart'`);
    expect(keys).toBe('cart.a.* cart.b.* cart.cart.a.*');
  });

  test('in markup, and for a t of unknown origin', async () => {
    const root = createSite({
      'A.svelte': `<script>import { getTranslations } from '@glossa/svelte'; const t = getTranslations();</script>\n<!-- glossa-keys: a.* -->\n{t(x)}`,
      'b.ts': `// glossa-keys: b.*\nrequest.t(key)`,
    });
    const usage = await createScanner({ root }).scan(['A.svelte', 'b.ts'], { wholeProject: true });
    expect(keysOf(usage)).toEqual(['a.*', 'b.*']);
    expect(usage.references.map(({ cause }) => cause)).toEqual(['comment', 'comment']);
  });
});

describe('in development', () => {
  async function transform(code, name, options = { dev: true }) {
    const root = createSite({});
    const project = await loadProject({ root, config: { locales: ['en'], messages: false } });
    return transformSource(code, join(root, name), project, options)?.code;
  }

  let runs = 0;
  async function run(call, key) {
    const errors = [];
    const messages = { cart: { a: { one: 'One' }, b: 'B', bb: 'BB' } };
    const onError = ({ message }) => errors.push(message);
    const t = createTranslator({ locale: 'en', messages, namespace: 'cart', onError });
    const name = `src/${++runs}.js`;
    const source = `const p = { t, use: (u) => u(key), props: (o) => o.t.markup(key), own(k) { return this.t(k) } }
      // glossa-keys: cart.a.*, b
      ${call}`;
    const code = await transform(source, name);
    const go = () => new Function('t', 'key', 'done', code)(t, key, (text) => texts.push(text));
    const texts = [];
    go();
    go();
    return { texts, errors: errors.map((message) => message.replace(name, 'FILE')) };
  }

  describe.each([
    'done(t(key))',
    'done(t?.markup(key))',
    'done(p.t(key))',
    'done((() => t)()(key))',
    'done(t.raw(key))',
    'done(p.use(t))',
    'done(p.props({ t }))',
    'done(p.props(p))',
    'done([key].map(t)[0])',
  ])('%s', (call) => {
    test('lets the keys of the comment pass', async () => {
      expect(await run(call, 'a.one')).toEqual({ texts: ['One', 'One'], errors: [] });
      expect(await run(call, 'b')).toEqual({ texts: ['B', 'B'], errors: [] });
    });

    test('reports another once, with the place of the comment, and still shows it', async () => {
      const error =
        'FILE:2 cart.bb: the glossa-keys comment leaves this key out, so a build may lack it';
      expect(await run(call, 'bb')).toEqual({ texts: ['BB', 'BB'], errors: [error] });
    });
  });

  test('a method keeps its this', async () => {
    expect((await run('done(p.own(key))', 'b')).texts).toEqual(['B', 'B']);
  });

  test('JSX and Svelte stay valid, and keep their lines', async () => {
    const jsx = `const a = <p>\n{/* glossa-keys: a */}\n<Message id={key} namespace="n" /><Row t={t} {...props} />\n</p>`;
    const code = await transform(jsx, 'a.tsx');
    expect(parseSync('a.tsx', code).errors).toEqual([]);
    expect(code.split('\n').map((line) => line.split('a.tsx:2').length - 1)).toEqual([0, 0, 4, 0]);
    const svelte = `<script>let { t, key, Row } = $props();</script>\n<!-- glossa-keys: a -->\n<Row {t} title="a {t(key)}" />`;
    expect(compile(await transform(svelte, 'A.svelte'), {}).js.code).toContain('A.svelte:2');
  });

  test('a build is left alone', async () => {
    expect(await transform('// glossa-keys: a\nt(key)', 'a.ts', {})).toBeUndefined();
  });
});
