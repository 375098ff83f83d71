import { expect, test } from 'vitest';
import { parseRouteModule } from './parse-route-module.ts';
import { releaseDefaultExport } from './release-default-export.ts';

const moduleUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
const other = JSON.stringify(moduleUrl('export default () => 7; export const Page = () => 7;'));
const release = (source, file = 'page.js') =>
  releaseDefaultExport(source, parseRouteModule(source, file).parsed.program);

test.each([
  'export default function Page() { return 7 }',
  'const early = Page(); export default function Page() { return 7 }',
  'export default async function () { return 7 }\n(() => {})()',
  'export default () => 7',
  'export default (() => 7) // the end',
  'export /* default */\n// export\ndefault function () { return 7 }',
  'const é = "😀"; export default () => 7;',
  'const Page = () => 7; export default Page;',
  'const wrap = (page) => page; export default wrap(function Inner() { return 7 });',
  'export { Page as default, Page }; function Page() { return 7 }',
  'const Page = () => 7; export { Page as "default" };',
  `export { default } from ${other};`,
  `export { Page, default } from ${other}`,
  `export { Page as default } from ${other};`,
  `import Page from ${other}; export { Page as default };`,
  `import Page from ${other}; export default Page;`,
])('frees the default export of: %s', async (source) => {
  expect(parseRouteModule(source, 'page.js').exports).toContain('default');
  const { code, local } = release(source);
  const loaded = await import(moduleUrl(`${code}\n;export default { page: ${local} };`));
  expect(await loaded.default.page()).toBe(7);
});

test.each(['export default class Page {}', 'export default class {}'])(
  'frees %s',
  async (source) => {
    const { code, local } = release(source);
    const loaded = await import(moduleUrl(`${code}\n;export default ${local};`));
    expect(String(loaded.default)).toMatch(/^class/);
  },
);

test('moves no code, and frees every overload', () => {
  const source = `export default function Page(): null;
export default function Page(props?: object) { return <p />; }`;
  const { code, local } = release(source, 'page.tsx');
  expect(local).toBe('Page');
  expect(code).toBe(source.replaceAll('export default', ' '.repeat(14)));
});

test.each([
  ['/* a */\n"use strict";\n"use client"\nexport default 1', true],
  ['// "use client"\nexport default 1', false],
  ['import "a";\n"use client";\nexport default 1', false],
])('reads the directive of %j', (source, isClient) => {
  expect(parseRouteModule(source, 'page.jsx').isClient).toBe(isClient);
});
