import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { createProject } from '../../../test/exchange-project.ts';
import { exportCatalogs } from '../export-catalogs.ts';
import { readWorkbook } from './read-workbook.ts';
import { writeWorkbook } from './write-workbook.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const saved = (content) => join(createFolder({ 'de.xlsx': content }), 'de.xlsx');
const open = () =>
  createProject(
    {
      'messages/en.json': {
        a: { defaultMessage: 'May 5', description: 'A day' },
        n: { defaultMessage: '{n, plural, other {# x}}' },
      },
      'messages/de.json': { a: { defaultMessage: 'Alt' } },
    },
    { locales: ['en', 'de', 'ru'] },
  );

async function exported(project, locales = ['de']) {
  const out = join(createFolder(), 'all.xlsx');
  const [{ bytes }] = (await exportCatalogs(await project.load(), { locales, out })).files;
  const parts = unzipSync(bytes);
  const changed = (name, change) =>
    saved(zipSync({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) }));
  return { out, text: (name) => strFromU8(parts[name]), changed };
}

test('has wrapped text cells, a frozen header, descriptions and plural forms, a sheet to a locale', async () => {
  const project = open();
  const { out, text } = await exported(project, ['de', 'ru']);
  expect(text(SHEET)).toMatch(/<pane [^>]*ySplit="1"[^>]*state="frozen"/);
  expect(text('xl/styles.xml')).toMatch(/formatCode="@".*wrapText="1"/s);
  expect(text('xl/sharedStrings.xml')).toMatch(
    /A day.*one: 1, 21, 31, 41, …\nfew: 2, 3, 4, 22, …\nmany: 0, 5.*other: 1.5/s,
  );
  expect(text('xl/workbook.xml')).toMatch(/name="de".*name="ru"/);
  expect(await project.import(out)).toEqual({ changes: [], files: [], problems: [] });
});

test('any text comes back unchanged', async () => {
  const pieces = [
    ...'=+-@\'"\\ \t\n\r<&é😀\0\x1b\x85\ufffd\ufdd0',
    '_x0041_',
    '_x005F',
    '007',
    'TRUE',
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
    .map((parts) => parts.join(''));
  const rows = fc.sample(fc.record({ key: text, source: text, translation: text }), 300);
  const bytes = await writeWorkbook(
    rows.map((row) => ({ ...row, file: 'f', locale: 'de' })),
    { sourceLocale: 'en', locales: ['de'], sharesFiles: false },
  );
  expect(await readWorkbook(bytes)).toMatchObject(rows);
});

test('a text that looks like a date is taken, but a date or an error is not', async () => {
  const project = open();
  const { changed } = await exported(project);
  const withCell = (cell) => changed(SHEET, (xml) => xml.replace(/<c r="C2".*?<\/c>/, cell));
  const dated = await writeExcelFile([
    ['key', 'translation'],
    ['a', { value: new Date(0), format: 'd. mmm' }],
  ]).toBuffer();
  for (const path of [
    withCell('<c r="C2" t="e"><f>-x</f><v>#NAME?</v></c>'),
    withCell('<c r="C2"><v>46147</v></c>'),
    saved(dated),
  ]) {
    expect((await project.import(path)).problems).toMatchObject([
      { code: 'spreadsheet-damage', line: 2 },
    ]);
  }
  const typed = changed('xl/sharedStrings.xml', (xml) => xml.replace('Alt', '5. Mai'));
  expect((await project.import(typed)).changes).toMatchObject([{ after: '5. Mai' }]);
});

test('what unpacks past the limits, or is no workbook, is refused', async () => {
  const project = open();
  const { changed } = await exported(project);
  const withRow = (row) =>
    changed(SHEET, (xml) => xml.replace('</sheetData>', `${row}</sheetData>`));
  for (const [path, code] of [
    [
      saved(zipSync({ 'xl/media/a.bin': new Uint8Array(65 * 2 ** 20) }, { level: 1 })),
      'limit-exceeded',
    ],
    [withRow('<row r="999999"><c r="XFD999999"><v>1</v></c></row>'), 'limit-exceeded'],
    [withRow('<row r="999999999"/>'), 'limit-exceeded'],
    [withRow('<row'), 'invalid-file'],
    [saved('key,translation\na,b'), 'invalid-file'],
  ]) {
    expect((await project.import(path)).problems).toMatchObject([{ code, severity: 'error' }]);
  }
}, 60_000);
