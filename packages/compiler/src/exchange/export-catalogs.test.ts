import { join } from 'node:path';
import { createFolder, type Files } from '@glossa/repo/folder';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { snapshot } from '../../test/catalog-files.ts';
import { loadProject } from '../project/load-project.ts';
import { EXCHANGE_FORMATS } from './exchange-formats.ts';
import { exportCatalogs } from './export-catalogs.ts';
import { importCatalogs } from './import-catalogs.ts';

const FORMATS = ['csv', 'po', 'xliff', 'xliff2'] as const;
const open = (files: Files, config: object = {}) =>
  loadProject({ root: createFolder(files), config: { locales: ['en', 'de'], ...config } });

test('CSV has a mark, CRLF and guarded cells, for all entries or the untranslated', async () => {
  const project = await open({
    'messages/en.json': { sum: '=1+1', at: '@you; -x', version: '1.10', year: '2024' },
    'messages/de.json': { sum: '+1', at: '' },
  });
  const rows = async (untranslated: boolean) =>
    (await exportCatalogs(project, { untranslated })).files[0].content.split('\r\n');
  const all = await rows(false);
  expect(all).toEqual([
    '\ufefffile,key,source,translation,revision',
    "messages/de.json,sum,'=1+1,'+1,rc59dc4e44f",
    `messages/de.json,at,"'@you; -x",,re3b0c44298`,
    "messages/de.json,version,'1.10,,re3b0c44298",
    'messages/de.json,year,2024,,re3b0c44298',
    '',
  ]);
  expect(await rows(true)).toEqual(all.toSpliced(1, 1));
});

describe.each(FORMATS)('%s', (format) => {
  test('any text comes back unchanged', () => {
    const pieces = [...'=+-@\'"\\,; \t\n#<&é😀{1.', '\u2028', 'true', 'word '.repeat(20), ']]>'];
    const text = fc
      .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 })
      .map((parts) => parts.join(''));
    const { read, write } = EXCHANGE_FORMATS[format];
    fc.assert(
      fc.property(fc.record({ key: text, source: text, translation: text }), text, (row, note) => {
        const header = { sourceLocale: 'en', locales: ['de'], sharesFiles: false };
        expect(
          read(write([{ ...row, note, file: 'm/de.json', locale: 'de' }], header)),
        ).toMatchObject([row]);
      }),
      { numRuns: 200 },
    );
  });

  test('export then import leaves a project byte for byte as it was', async () => {
    const project = await open(
      {
        'm/en.json': {
          a: 'A\r\nB',
          n_one: '{{count}} x',
          n_other: '{{count}} xs',
          404: '-',
          broken: 'B',
        },
        'm/de.json':
          '\ufeff{ // why\r\n"n_other":"{{ count }} \\u0079s","n_one":"$t(a)", "a":" A\\r\\nB ", "extra": "E"}',
        'm/en.yml': 'y: No\nz: "{x}"',
        'm/de.yml': 'y:   >\n  Nein\n  nein\nz: "{broken"',
        'src/Cart.i18n.json': { title: { en: 'Cart', de: 'Korb' } },
      },
      { locales: ['en', 'de', 'fr'], messages: ['m/{locale}.json', 'm/{locale}.yml'] },
    );
    const before = snapshot(project.root);
    const out = createFolder();
    const { files } = await exportCatalogs(project, { format, out });
    expect(files).toMatchObject([
      { locales: ['de'], messages: 7 },
      { locales: ['fr'], messages: 7 },
    ]);
    expect(await importCatalogs(project, out)).toEqual({ changes: [], files: [], problems: [] });
    expect(snapshot(project.root)).toEqual(before);
  });
});

test('a translation that is out of date counts as untranslated', async () => {
  const unit =
    '<trans-unit id="c"><target state="needs-review-translation">Alt</target></trans-unit>';
  const project = await open(
    {
      'm/en.json': { a: 'A', b: 'B', c: 'C' },
      'm/de.json': { a: 'Alt', b: 'Gut' },
      'm/de.xlf': `<xliff version="1.2"><file><body>${unit}</body></file></xliff>`,
      'glossa.stale.json': [{ locale: 'de', key: 'a', source: 'Old', translation: 'Alt' }],
    },
    { messages: ['m/{locale}.json', 'm/{locale}.xlf'] },
  );
  const [{ content }] = (await exportCatalogs(project, { untranslated: true })).files;
  expect(content.split('\r\n').slice(1, -1)).toEqual([
    'm/de.json,a,A,Alt,rc91da2e020',
    'm/de.xlf,c,C,Alt,rc91da2e020',
  ]);
});

test('functions are left out with a warning', async () => {
  const project = await open(
    { 'm/en.ts': "export default { a: 'A', f: () => 'F' };" },
    { messages: 'm/{locale}.ts' },
  );
  expect(await exportCatalogs(project)).toMatchObject({
    files: [{ messages: 1 }],
    problems: [{ code: 'not-exported', key: 'f' }],
  });
});

test('an export never replaces a catalog, nor passes an unreadable one off as untranslated', async () => {
  const config = { messages: 'm/{locale}.po' };
  const source = { 'm/en.po': 'msgid "a"\nmsgstr "A"\n' };
  const project = await open(source, config);
  await expect(
    exportCatalogs(project, { format: 'po', out: join(project.root, 'm') }),
  ).rejects.toThrow("project's own files");
  expect(await exportCatalogs(await open({ ...source, 'm/de.po': 'oops' }, config))).toMatchObject({
    files: [],
    problems: [{ code: 'invalid-file' }],
  });
});
