import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { lines } from '../../test/catalog-files.ts';
import { loadProject } from '../project/load-project.ts';
import { planRename } from './rename-keys.ts';

const rename = (key) => key.replace(/^old(?=$|[._])/, 'fresh');

async function plan(files, messages) {
  const config = { locales: ['en', 'de'], messages };
  const root = createFolder({
    'glossa.config.mjs': `export default ${JSON.stringify(config)}`,
    ...files,
  });
  return { root, ...(await planRename(await loadProject({ root }), rename)) };
}

const xliff = (target) =>
  `<xliff version="1.2"><file source-language="en"><body><trans-unit id="old"><source>A</source>${target}<note>N</note></trans-unit></body></file></xliff>`;

test.each([
  ['json', '{ "old": "$t(b) {{- name}}", "old_male": "He", "b": "B" }'],
  ['json', '{ "old": { "list": ["a", "b"], "c": { "defaultMessage": "C", "maxLength": 3 } } }'],
  [
    'arb',
    '{ "old": "{n}", "@old": { "placeholders": { "n": { "type": "int", "format": "compact" } } } }',
  ],
  ['yml', lines('# Why', 'old: # Here', '  a: |', '    Text', 'b: B')],
  ['ts', 'export default { /* Why */ old: { a: ({ n }) => String(n) }, b: "B" };'],
  ['ftl', lines('-brand = Acme', '# Why', 'old = Hi { -brand }', '    .title = T')],
  [
    'po',
    lines('#: a.ts:1', 'msgid "old"', 'msgstr "A"'),
    lines('# Unsure', '#, fuzzy', 'msgid "old"', 'msgstr "B"'),
  ],
  ['po', lines('msgctxt "old"', 'msgid "Open"', 'msgstr ""')],
  ['xlf', xliff(''), xliff('<target state="needs-translation">B</target>')],
])('in %s only the name changes: case %#', async (extension, source, translation = source) => {
  const files = { [`en.${extension}`]: source, [`de.${extension}`]: translation };
  const { root, writes, edits } = await plan(files, `{locale}.${extension}`);
  expect([edits, writes.length]).toEqual([[], 2]);
  for (const { path, content } of writes) {
    expect(String(content)).toBe(files[relative(root, path)].replace(/\bold/g, 'fresh'));
  }
});

test('a row of a table keeps its place, and the columns that the config does not name', async () => {
  const { root, writes } = await plan({ 'all.csv': 'key,en,de,fr\nold,A,B,C\nz,Z,,\n' }, 'all.csv');
  const before = readFileSync(join(root, 'all.csv'), 'utf8');
  expect(writes.map(({ content }) => String(content))).toEqual([before.replace('old', 'fresh')]);
});
