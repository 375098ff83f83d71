import { join } from 'node:path';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { edit, lines, read } from '../../test/catalog-files.ts';
import { readCatalogFile } from './read-catalog-file.ts';

test.each([
  [
    'de.ts',
    "import type { M } from './m';\nexport default { a: { b: 'B' } } as const satisfies M;",
  ],
  ['de.ts', 'const de = { a: { b: `B` } };\nexport { de as default };'],
  ['de.js', "export const messages = { 'a.b': 'B' };"],
  ['de.mjs', "export const a = { b: 'B' };\nexport const none = {};"],
  ['de.cjs', "module.exports = { a: { b: 'b'.toUpperCase() } };"],
  [
    'de.mts',
    "const define = <T,>(value: T) => value;\nexport default define({ a: { b: await 'B' } });",
  ],
])('reads %s: %s', async (name, text) => {
  expect(await read(name, text)).toMatchObject({ messages: { 'a.b': 'B' }, problems: [] });
});

test('a message may be a function', async () => {
  const { messages, lines } = await read(
    'de.ts',
    "export default {\n a: 'A',\n hi: ({ n }: { n: string }) => 'Hi ' + n };",
  );
  expect((messages.hi as (values: object) => string)({ n: 'Ada' })).toBe('Hi Ada');
  expect(lines).toEqual({ a: 2, hi: 3 });
});

test('an edit of an imported file is seen', async () => {
  const folder = createFolder({
    'package.json': { type: 'module' },
    'de.js': "import base from './base.js';\nexport default { ...base };",
  });
  for (const text of ['first', 'second']) {
    writeFiles(folder, { 'base.js': `export default { a: '${text}' };` });
    const { entries } = await readCatalogFile(join(folder, 'de.js'), { locale: 'de' });
    expect(entries).toMatchObject([{ key: 'a', message: text }]);
  }
});

test.each([
  ["export default {\n a: 'A',\n a: 'B' };", 'already defined on line 2'],
  ['export default { a: ;', 'does not parse'],
  ["throw new Error('boom');", 'boom'],
  ['export default 1;', 'exports no catalog'],
  ['const a = {}; a.a = a; export default a;', 'nests deeper'],
  ['const a = 1;', 'exports no catalog'],
])('reports %j', async (text, cause) => {
  expect((await read('de.js', text)).problems).toMatchObject([
    { message: expect.stringContaining(cause) },
  ]);
});

test('edits keep quotes, commas and code, and a text never becomes code', async () => {
  const file = (...rows: string[]) =>
    lines("const base = { x: 'X' };", 'export default {', '  ...base,', ...rows, '};');
  const before = file("  a: 'A', // why", '  b: `B`,', "  f: () => 'F',");
  const changes = { a: "it's \\", b: '`$' + '{x}`', x: 'Own', 'my-key': 'K' };
  expect(await edit('de.ts', before, changes, { syntax: 'icu' })).toBe(
    file(
      "  a: 'it\\'s \\\\', // why",
      '  b: `\\`\\$' + '{x}\\``,',
      "  f: () => 'F',",
      "  x: 'Own',",
      "  'my-key': 'K',",
    ),
  );
  await expect(edit('de.ts', before, { f: 'Text' })).rejects.toThrow('function');
});

test.each([
  ['export const hi = () => "Hi";', ['hi']],
  ['export function hi() { return "Hi"; }', ['hi']],
  ['export const bye = "Bye"; export function hi() { return "Hi"; }', ['bye', 'hi']],
  ['export const de = { bye: "Bye" }; export function load() {}', ['bye']],
])('the messages of %s', async (text, keys) => {
  expect(Object.keys((await read('de.js', text)).messages).sort()).toEqual(keys);
});
