import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { lines, read } from '../../test/catalog-files.ts';
import { normalizeLocale } from './normalize-locale.ts';
import { readCatalogFile, readCatalogFiles } from './read-catalog-file.ts';

const TEXT = 'Größe: 5 € – schön';
const SAMPLES = {
  'de.json': lines('{', `"a": "${TEXT}"}`),
  'de.yml': lines('de:', `  a: "${TEXT}"`),
  'de.ts': lines('export default {', `a: '${TEXT}' };`),
  'de.po': lines('#', 'msgid "a"', `msgstr "${TEXT}"`),
  'de.ftl': lines('', `a = ${TEXT}`),
  'de.xlf': lines(
    '<?xml version="1.0" encoding="UTF-8"?><xliff><file><body>',
    `<trans-unit id="a"><target>${TEXT}</target></trans-unit></body></file></xliff>`,
  ),
  'de.csv': lines('key,de', `a,${TEXT}`),
};

describe.each(Object.entries(SAMPLES))('%s as people save it', (name, text) => {
  test.each([
    ['UTF-8 with a mark', iconv.encode(text, 'utf-8', { addBOM: true })],
    ['UTF-16LE with a mark', iconv.encode(text, 'utf-16le', { addBOM: true })],
    ['UTF-16BE with a mark', iconv.encode(text, 'utf-16be', { addBOM: true })],
    ['UTF-16LE', iconv.encode(text, 'utf-16le')],
    ['UTF-16BE', iconv.encode(text, 'utf-16be')],
    ['UTF-32LE with a mark', iconv.encode(text, 'utf-32le', { addBOM: true })],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['a named code page', iconv.encode(text, 'windows-1252')],
  ])('%s', async (_, content) => {
    const { entries, problems } = await read(name, content, { encoding: 'windows-1252' });
    expect({ entries, problems }).toEqual({
      entries: [{ key: 'a', message: TEXT, line: 2 }],
      problems: [],
    });
  });
});

describe('code pages', () => {
  const po = (charset: string, text: string) =>
    lines(
      'msgid ""',
      `msgstr "Content-Type: text/plain; charset=${charset}\\n"`,
      'msgid "a"',
      `msgstr "${text}"`,
    );

  test('a declared one is used, unless the file has since been saved as UTF-8', async () => {
    for (const content of [
      iconv.encode(po('KOI8-R', 'Привет'), 'koi8-r'),
      po('KOI8-R', 'Привет'),
    ]) {
      expect(await read('ru.po', content, { locale: 'ru' })).toMatchObject({
        messages: { a: 'Привет' },
        problems: [],
      });
    }
    const japanese = iconv.encode(po('Shift_JIS', '表示'), 'shift_jis');
    expect((await read('ja.po', japanese, { locale: 'ja' })).messages).toEqual({ a: '表示' });
  });

  test.each([
    ['fr', 'windows-1252', 'L’été à Noël'],
    ['pl', 'windows-1250', 'Zażółć gęślą jaźń'],
    ['ru', 'windows-1251', 'Привет, мир'],
    ['ja', 'shift_jis', 'こんにちは、世界'],
  ])('the usual one of %s is taken, with a warning', async (locale, encoding, text) => {
    expect(
      await read('t.csv', iconv.encode(`key,en,${locale}\na,A,"${text}"`, encoding), { locale }),
    ).toMatchObject({
      messages: { a: text },
      problems: [{ code: 'guessed-encoding', message: expect.stringContaining(encoding) }],
    });
  });

  test.each([
    ['fr', iconv.encode('\n{"a": "été à Noël"}', 'macintosh')],
    ['fr', iconv.encode('\n{"a": "été à Noël"}', 'cp850')],
    ['cs', iconv.encode('\n{"a": "Příliš žluťoučký"}', 'iso-8859-2')],
    ['ru', iconv.encode('\n{"a": "Привет, мир"}', 'koi8-r')],
    ['en', iconv.encode('\n{"a": "Привет, мир"}', 'windows-1251')],
    ['de', Buffer.concat([Buffer.from('\n{"a": "äöü'), Buffer.from([0xe4]), Buffer.from('"}')])],
  ])('an unusual one in %s is not guessed', async (locale, content) => {
    expect(await read('x.json', content, { locale })).toMatchObject({
      entries: [],
      problems: [
        { severity: 'error', line: 2, message: expect.stringContaining('"encoding" setting') },
      ],
    });
  });
});

describe('limits', () => {
  const levels = Array.from({ length: 12 }, (_, level) => level);
  const aliases = levels.map(
    (level) => `l${level + 1}: &l${level + 1} [${Array(9).fill(`*l${level}`)}]`,
  );
  const entities = levels.map((level) => `<!ENTITY l${level + 1} "${`&l${level};`.repeat(9)}">`);

  test.each([
    ['de.yml', lines('l0: &l0 ""', ...aliases)],
    ['de.xlf', `<!DOCTYPE xliff [<!ENTITY l0 "">${entities.join('')}]><xliff>&l12;</xliff>`],
    ['de.xlf', '<!DOCTYPE xliff [<!ENTITY a "&a;">]><xliff>&a;</xliff>'],
    [
      'de.xlf',
      `<xliff><file>${'<group>'.repeat(50_000)}${'</group>'.repeat(50_000)}</file></xliff>`,
    ],
    ['de.json', `${'{"a":'.repeat(50_000)}""${'}'.repeat(50_000)}`],
    ['de.json', `${'{"a":'.repeat(33)}""${'}'.repeat(33)}`],
    ['de.yml', `a: ${'['.repeat(5000)}${']'.repeat(5000)}`],
    ['de.js', `export default ${'{a:'.repeat(100)}""${'}'.repeat(100)}`],
    ['de.json', JSON.stringify({ ['k'.repeat(100_000)]: Array(1000).fill('') })],
  ])('%s, case %#', async (name, text) => {
    expect(await read(name, text)).toMatchObject({
      entries: [],
      problems: [{ code: 'limit-exceeded' }],
    });
  });

  test('a file past 64 MiB', async () => {
    const path = join(createFolder({ 'de.json': '' }), 'de.json');
    truncateSync(path, 64 * 1024 * 1024 + 1);
    expect((await readCatalogFile(path, { locale: 'de' })).problems).toMatchObject([
      { code: 'limit-exceeded', file: path, message: expect.stringContaining('64 MiB') },
    ]);
  });
});

test.each([
  ['de.po', '', 'the file is empty'],
  ['de.docx', 'x', 'no catalog format'],
  ['de.csv', Buffer.from('504b030414000600', 'hex'), 'save the sheet as CSV'],
])('says what is wrong with %s', async (name, content, cause) => {
  expect((await read(name, content)).problems).toMatchObject([
    { message: expect.stringContaining(cause) },
  ]);
});

test("a locale's files refer to each other, and the source settles a lone form", async () => {
  const folder = createFolder({
    'en/shop.json': {
      file_one: 'File',
      file_other: 'Files',
      reason_other: 'Other',
      only: '{{x}} in English',
    },
    'ja/shop.json': {
      file_other: 'F',
      reason_other: 'R',
      a: '$t(common:name) {{x}}',
      b: '$t(only)',
    },
    'ja/common.json': { name: 'N' },
    'ja/brand.ftl': '-brand = B\n',
    'ja/main.ftl': 'about = { -brand }!\n',
  });
  const at = (name: string, namespace?: string) => ({ path: join(folder, name), namespace });
  const files = [
    at('ja/shop.json', 'shop'),
    at('ja/common.json', 'common'),
    at('ja/main.ftl'),
    at('ja/brand.ftl'),
  ];
  const options = { locale: 'ja', sourceLocale: 'en', sourceFiles: [at('en/shop.json', 'shop')] };
  const { entries, problems } = await readCatalogFiles(files, options);
  expect(problems).toEqual([]);
  expect(Object.fromEntries(entries.map(({ key, message }) => [key, message]))).toEqual({
    'shop.file': '{count, plural, other {F}}',
    'shop.reason_other': 'R',
    'shop.a': 'N {x}',
    'shop.b': '{x} in English',
    'common.name': 'N',
    about: 'B!',
  });
});

test('locale names', () => {
  const names = ['pt_br', 'zh_Hans', ' EN ', 'sr_RS@latin', 'de_DE.UTF-8', 'pt-rBR', 'messages'];
  expect(names.map(normalizeLocale)).toEqual([
    'pt-BR',
    'zh-Hans',
    'en',
    'sr-Latn-RS',
    'de-DE',
    'pt-BR',
    undefined,
  ]);
});

const xliffIn = (languages: string, target = '') =>
  `<xliff version="1.2"><file ${languages}><body><trans-unit id="a"><source>A</source>${target}</trans-unit></body></file></xliff>`;

test.each([
  ['x.po', 'msgid ""\nmsgstr "Language: fr_FR\\n"\n\nmsgid "a"\nmsgstr "b"\n'],
  ['x.xlf', xliffIn('source-language="en" target-language="fr"', '<target>B</target>')],
  ['x.xlf', xliffIn('source-language="fr"')],
])('%s warns when it is read as another language than it declares', async (name, text) => {
  expect((await read(name, text)).problems).toMatchObject([{ code: 'wrong-locale' }]);
  expect((await read(name, text, { locale: 'fr-CA' })).problems).toEqual([]);
});
