import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { describe, expect, test, vi } from 'vitest';
import { Changes } from './changes.ts';
import { editJson } from './edit-json.ts';
import { finishChanges } from './finish-changes.ts';
import { importName } from './imports.ts';
import { addItem, itemsOf, removeItems, removeStatement } from './lists.ts';
import { editSource } from './source.ts';

function edited(name, code, edit) {
  const changes = new Changes(import.meta.dirname);
  changes.write(name, code);
  editSource(changes, name, edit);
  expect(changes.leftovers('after')).toEqual([]);
  return changes.read(name);
}

async function finish(changes, options = {}) {
  let output = '';
  const spy = vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
    output += text;
    return true;
  });
  await finishChanges(changes, options).finally(() => spy.mockRestore());
  return output;
}

const tree = (root) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
      const path = join(entry.parentPath, entry.name);
      return [path.slice(root.length + 1), entry.isFile() ? readFileSync(path, 'latin1') : null];
    }),
  );

describe('imports', () => {
  test.each([
    ['a.ts', `import a from "a"\n\na()\n`, `import a from "a"\nimport { t } from "m"\n\na()\n`],
    ['a.ts', `import {u} from 'm';\r\n`, `import {u, t} from 'm';\r\n`],
    ['a.ts', `import { t as own } from 'm';\n`, `import { t as own } from 'm';\n`],
    [
      'a.ts',
      `\ufeffconst t = '😀';\r\n`,
      `\ufeffimport { t as t2 } from 'm';\r\n\r\nconst t = '😀';\r\n`,
    ],
    ['a.tsx', `'use client';\n\nrun();\n`, `'use client';\n\nimport { t } from 'm';\n\nrun();\n`],
    ['a.js', `// @ts-check\nrun();\n`, `// @ts-check\nimport { t } from 'm';\n\nrun();\n`],
    ['a.js', `module.exports = {};\n`, `const { t } = require('m');\n\nmodule.exports = {};\n`],
    ['a.svelte', `<p>Hi</p>\n`, `<script>\n  import { t } from 'm';\n</script>\n\n<p>Hi</p>\n`],
    [
      'a.svelte',
      `<script>\n\tlet a;\n</script>`,
      `<script>\n\timport { t } from 'm';\n\tlet a;\n</script>`,
    ],
    ['a.astro', `<p>Hi</p>\n`, `---\nimport { t } from 'm';\n---\n\n<p>Hi</p>\n`],
    [
      'a.astro',
      `---\nimport a from 'é';\n---\n<script>import 'b';</script>`,
      `---\nimport a from 'é';\nimport { t } from 'm';\n---\n<script>import 'b';</script>`,
    ],
  ])('%s %j', (name, before, after) => {
    expect(edited(name, before, (source) => importName(source, 'm', 't'))).toBe(after);
  });
});

describe('lists', () => {
  const listOf = (source) => source.statements[0].expression.right;

  test.each([
    ['x = []', 'x = [n]'],
    ['x = {}', 'x = { n }'],
    ['x = [a]', 'x = [a, n]'],
    ['x = {\n  /* here */\n}', 'x = {\n  /* here */\n  n,\n}'],
    ['x = [\n\ta // why\n]', 'x = [\n\ta, // why\n\tn\n]'],
    ['x = [\n  a,\n]', 'x = [\n  a,\n  n,\n]'],
  ])('adds to %j', (before, after) => {
    expect(edited('a.js', before, (source) => addItem(source, listOf(source), 'n'))).toBe(after);
  });

  test.each([
    ['x = [a, b, c]', 'a', 'x = [b, c]'],
    ['x = [a, b, c]', 'bc', 'x = [a]'],
    ['x = [a, b, c,]', 'abc', 'x = []'],
    ['x = [\n  a,\n  b,\n]', 'b', 'x = [\n  a,\n]'],
    ['x = [\n  a, // why\n  b,\n]', 'b', 'x = [\n  a, // why\n]'],
  ])('removes from %j: %s', (before, names, after) => {
    const remove = (source) => {
      const items = itemsOf(listOf(source)).filter(({ name }) => names.includes(name));
      removeItems(source, listOf(source), items);
    };
    expect(edited('a.js', before, remove)).toBe(after);
  });

  test('a statement goes with its comment, and leaves one blank line', () => {
    const remove = (source) => removeStatement(source, source.statements[1]);
    expect(edited('a.js', 'a();\n\n// Why.\nb();\n\nc();\n', remove)).toBe('a();\n\nc();\n');
  });
});

test('JSON keeps its comments and layout', () => {
  const changes = new Changes('/');
  changes.write('a.json', '{\n\t// Why.\n\t"a": ["x"],\n\t"c": 1\n}\n');
  editJson(changes, 'a.json', ['a', -1], 'y');
  editJson(changes, 'a.json', ['d'], 2);
  expect(changes.read('a.json')).toBe('{\n\t// Why.\n\t"a": ["x", "y"],\n\t"c": 1,\n\t"d": 2\n}\n');
});

describe('finishing', () => {
  const FILES = {
    'a.js': 'one();\r\ntwo();',
    'old/b.png': new Uint8Array([255, 0]),
    'c.js': 'c;\n',
  };

  function plan(root) {
    const changes = new Changes(root);
    changes.leave('a.js', 'Look here.', 8);
    changes.write('a.js', `zero();\r\n${changes.read('a.js')}`);
    changes.move('old/b.png', 'new/b.png');
    changes.remove('c.js');
    changes.write('new/d.js', 'd;\n');
    return changes;
  }

  test('a dry run prints a patch that does what the real run does', async () => {
    const [dry, real] = [createFolder(FILES), createFolder(FILES)];
    const before = tree(dry);
    const patch = await finish(plan(dry), { dryRun: true });
    expect(tree(dry)).toEqual(before);
    expect(patch).toContain('a.js:2 Look here.');
    expect(await finish(plan(real))).toContain('a.js:3 Look here.');
    execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: dry, input: patch });
    expect(tree(dry)).toEqual(tree(real));
    expect(Object.keys(tree(real)).sort()).toEqual(['a.js', 'new', 'new/b.png', 'new/d.js']);
  });

  test.each([
    ['a write fails', (changes) => changes.write('a.js/e.js', ''), /ENOTDIR|EEXIST/],
    ['an edit breaks the syntax', (changes) => changes.write('a.js', '('), /no longer parse/],
    ['a file is not UTF-8', (changes) => changes.write('new/b.png', 'x'), /not UTF-8/],
  ])('nothing changes when %s', async (_, spoil, message) => {
    const root = createFolder(FILES);
    const before = tree(root);
    const changes = plan(root);
    spoil(changes);
    await expect(finish(changes)).rejects.toThrow(message);
    expect(tree(root)).toEqual(before);
  });

  test('an edit made meanwhile is not overwritten', async () => {
    const root = createFolder(FILES);
    const changes = plan(root);
    writeFileSync(join(root, 'a.js'), 'mine();');
    await expect(finish(changes)).rejects.toThrow('a.js was edited while the command ran');
    expect(existsSync(join(root, 'new'))).toBe(false);
  });

  test('a read-only file stops every change', async () => {
    const root = createFolder(FILES);
    chmodSync(join(root, 'a.js'), 0o444);
    await expect(finish(plan(root))).rejects.toThrow('a.js is read-only');
    expect(existsSync(join(root, 'new'))).toBe(false);
  });

  test('a file that does not parse is listed', async () => {
    const changes = new Changes(createFolder({ 'a.ts': 'fine();\nconst = 1;' }));
    editSource(changes, 'a.ts', (source) => importName(source, 'm', 't'));
    expect(await finish(changes)).toMatch(/Nothing to change.*a\.ts:2 was not edited/s);
  });
});
