import { join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { beforeEach, describe, expect, test } from 'vitest';
import { createSite } from '../../../test/sample-site.ts';
import { loadProject } from '../../project/load-project.ts';
import type { Project } from '../../project/project.ts';
import { transformSource } from './transform-source.ts';

const FILES = {
  'Cart.i18n.json': { title: { de: 'SOURCE {n}', fr: 'Panier' } },
  'i18n/index.ts': `export { defineMessages } from '@glossa/core'; export * from './cart';`,
  'i18n/cart.ts': `import { defineMessages } from '@glossa/core'; import { useTranslations } from '@glossa/react';
    export const cart = defineMessages('cart', {}); export const useCart = () => useTranslations(cart);`,
  'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
};
let root: string;
let project: Project;

beforeEach(async () => {
  root = createSite(FILES);
  project = await loadProject({ root, config: { locales: ['de', 'fr'], messages: false } });
});

const IMPORTS = `import { colocated, defineMessages as define, sourceText, withDefault } from '@glossa/core';
import { Message, useTranslations } from '@glossa/react';
const t = useTranslations('n');
`;

function transform(code, options = {}) {
  const result = transformSource(IMPORTS + code, join(root, 'a.tsx'), project, options);
  expect(parseSync('a.tsx', result?.code ?? '').errors).toEqual([]);
  return result?.code.slice(IMPORTS.length);
}

describe.each([
  `define('g', { a: 'SOURCE {n}', b: { c: ['SOURCE {n}'] } } as const,)`,
  `const a = 'SOUR' + 'CE {n}'; define('g', { a, f: () => 'code' })`,
  `enum Kind { A = 'a' } const b = 'b'; define('g', { [Kind.A]: 'SOURCE {n}', [b]: 'SOURCE' })`,
  `withDefault(t, 'a', \`SOURCE {n}\`, { n })`,
  `sourceText(t).rich(x ? 'SOURCE {n}' : 'SOURCE 2 {n}', { n })`,
  `<Message id="a" defaultMessage="SOURCE {n}" />`,
  `import { cart } from '@/i18n'; <Message id="a" namespace={cart} defaultMessage="SOURCE {n}" />`,
  `import { useCart } from './i18n'; sourceText(useCart())('SOURCE {n}')`,
  `import { defineMessages } from './i18n'; defineMessages('g', { a: 'SOURCE {n}' })`,
  `<Message defaultMessage={'SOURCE {n}'} namespace="m" />`,
  `import file from './Cart.i18n.json'; useTranslations(colocated(file))`,
  `import file from '@/Cart.i18n.json'; useTranslations(colocated(file))`,
])('%s', (code) => {
  test('loses its text for the browser', () =>
    expect(transform(code)).not.toMatch(/SOURCE|i18n\.json/));

  test('is precompiled with keepText, in the default locale', () => {
    expect(transform(code, { keepText: true })).toMatch(/\{"\$g":\[1,"SOURCE /);
    expect(transform(code, { keepText: true })).toContain('"de"');
  });
});

test.each([
  `export const f = (t) => withDefault(t, 'a', 'SOURCE {n}')`,
  `export const f = (u = t) => withDefault(u, 'a', 'SOURCE {n}')`,
  `export const f = (u) => sourceText(u ?? t)('SOURCE {n}')`,
  `let u = t; u = other; withDefault(u, 'a', 'SOURCE {n}')`,
  `withDefault(t, key, 'SOURCE {n}')`,
  `export const f = (t) => sourceText(t)('SOURCE {n}')`,
  `define('g', { [imported.A]: 'SOURCE {n}' })`,
  `define('g', { a: 'SOURCE {n}', ...imported })`,
  `define('g', { a: 'SOURCE {n}' }, options)`,
  `<Message id={x ? 'a' : undefined} defaultMessage="SOURCE {n}" />`,
  `define(name, { a: 'SOURCE {n}' })`,
  `<Message id="a" defaultMessage="SOURCE {n}" namespace={name} />`,
])('text whose key or locale is unknown can be in no slice, and stays: %s', (code) => {
  expect(transform(code)).toMatch(/\{"\$g":\[1,"SOURCE /);
});

test('a constant that is spread into a group is copied, and stays as it is', () => {
  const constant = `const common = { a: 'A {n}' };`;
  expect(transform(`${constant} define('g', { ...common, b: 'B' })`)).toBe(
    `${constant} define('g', {"a":null,"b":null}, "de")`,
  );
  expect(transform(`${constant} define('g', { ...common, f() {} })`)).toContain(constant);
});

test('a group in a JSDoc cast stays the second argument', () => {
  expect(transform(`define('g', /** @type {const} */ ({ a: 'A' }))`)).toBe(
    `define('g', /** @type {const} */ ({"a":null}), "de")`,
  );
});

test('an attribute means what it means to a JSX compiler', () => {
  const code = `<Message id="a" defaultMessage="Tom &amp;\n    Jerry" />`;
  expect(transform(code, { keepText: true })).toContain('"Tom \\u0026 Jerry"');
});

test('a file that is also read directly stays imported, and is a dependency', () => {
  const code = `${IMPORTS}import file from './Cart.i18n.json'; colocated(file); use(file.title);`;
  expect(transformSource(code, join(root, 'a.ts'), project)).toMatchObject({
    code: expect.stringContaining(
      `import file from './Cart.i18n.json'; colocated({"title":{}}, "Cart")`,
    ),
    dependencies: [join(root, 'Cart.i18n.json')],
  });
});

test('Svelte components and the scripts of Astro components', () => {
  const script = `import { getTranslations } from '@glossa/svelte'; import { sourceText } from '@glossa/core';
    const text = sourceText(getTranslations());`;
  const svelte = `<script>${script}</script><p title="é😀 {text('SOURCE')}">!</p>`;
  expect(transformSource(svelte, join(root, 'A.svelte'), project).code).toMatch(
    /<p title="é😀 \{text\(\{"key":"#[\w-]+"\}\)\}">!<\/p>$/,
  );
  const id = `${join(root, 'A.astro')}?astro&type=script&index=0&lang.ts`;
  expect(transformSource(`${script} text('SOURCE')`, id, project).code).not.toContain('SOURCE');
});

test('a byte-order mark and CRLF shift nothing', () => {
  const code = `\uFEFF${IMPORTS}log('é😀'); withDefault(t, 'a', \`One\nTwo\`);`.replaceAll(
    '\n',
    '\r\n',
  );
  expect(transformSource(code, join(root, 'a.ts'), project, { keepText: true }).code).toContain(
    `log('é😀'); withDefault(t, 'a', {"message":"One\\nTwo","locale":"de"});`,
  );
});

test('other code is left alone', () => {
  expect(transform(`{ const define = other; define('g', { a: 'A' }) }`)).toBeUndefined();
  expect(transform(`const a = x ? 'A' : 'B'; sourceText(t)(a); log(a);`)).toBeUndefined();
});

test('a broken message names its file, line and key', () => {
  expect(() => transform(`define('g', {\n a: 'Hi {' })`)).toThrow(/^a\.tsx:5 g\.a: /);
});
