import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@glossa/repo/folder';
import { parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { lines, snapshot } from '../../test/catalog-files.ts';
import { createProject } from '../../test/exchange-project.ts';
import { exportCatalogs } from './export-catalogs.ts';

const PLURAL =
  '{count, plural, one {{count} plik} few {{count} pliki} many {{count} plików} other {{count} plików}}';

describe('a locale that has no file yet gets one like the source', () => {
  test.each([
    [
      'json',
      '{\r\n\t"a": {\r\n\t\t"hi": "Hi {{name}}"\r\n\t},\r\n\t"n_one": "{{count}} file",\r\n\t"n_other": "{{count}} files"\r\n}\r\n',
      '{\r\n\t"a": {\r\n\t\t"hi": "Cześć {{name}}"\r\n\t},\r\n\t"n_one": "{{count}} plik",\r\n\t"n_few": "{{count}} pliki",\r\n\t"n_many": "{{count}} plików",\r\n\t"n_other": "{{count}} plików"\r\n}\r\n',
    ],
    [
      'yml',
      lines(
        'en:',
        '  a.hi: Hi %{name}',
        '  "n":',
        '    one: "%{count} file"',
        '    other: "%{count} files"',
      ),
      lines(
        'pl:',
        '  a.hi: Cześć %{name}',
        '  "n":',
        '    one: "%{count} plik"',
        '    few: "%{count} pliki"',
        '    many: "%{count} plików"',
        '    other: "%{count} plików"',
      ),
    ],
    [
      'ts',
      lines(
        'export const messages = {',
        '  a: { hi: "Hi {name}" },',
        '  n: "{count, plural, other {# files}}",',
        '};',
      ),
      lines(
        'export const messages = {',
        '  a: {',
        '    hi: "Cześć {name}",',
        '  },',
        `  n: "${PLURAL}",`,
        '};',
      ),
    ],
    [
      'arb',
      '{"@@locale": "en", "a.hi": "Hi {name}", "n": "{count, plural, other {# files}}"}',
      lines('{', '  "@@locale": "pl",', '  "a.hi": "Cześć {name}",', `  "n": "${PLURAL}"`, '}'),
    ],
    [
      'po',
      lines(
        '#, python-format',
        'msgctxt "a"',
        'msgid "hi"',
        'msgstr "Hi %(name)s"',
        '',
        '#, c-format',
        'msgid "n"',
        'msgid_plural "ns"',
        'msgstr[0] "%d file"',
        'msgstr[1] "%d files"',
      ),
      /nplurals=3.*\n\n#, python-format\nmsgctxt "a"\nmsgid "hi"\nmsgstr "Cześć %\(name\)s"\n\n#, c-format\nmsgid "n"\nmsgid_plural "ns"\nmsgstr\[0\] "%d plik"\nmsgstr\[1\] "%d pliki"\nmsgstr\[2\] "%d plików"\n$/,
    ],
    [
      'ftl',
      lines(
        'a =',
        '    .hi = Hi { $name }',
        'n = { $count ->',
        '   *[other] { $count } files',
        '}',
      ),
      /\.hi = Cześć \{ \$name \}.*\[few\] \{ \$count \} pliki/s,
    ],
    [
      'xlf',
      '<xliff version="2.0" srcLang="en"><file><unit id="u1" name="a.hi"><segment><source>Hi {name}</source></segment></unit><unit id="n"><segment><source>{count, plural, other {# files}}</source></segment></unit></file></xliff>',
      /trgLang="pl".*<unit id="u1" name="a.hi".*<source>Hi \{name\}<\/source>\s*<target>Cześć \{name\}/s,
    ],
  ])('%s', async (extension, source, expected) => {
    const project = createProject(
      { [`m/en.${extension}`]: source },
      { locales: ['en', 'pl'], messages: `m/{locale}.${extension}` },
    );
    const back = await project.translate({ 'a.hi': 'Cześć {name}', n: PLURAL }, 'pl');
    expect((await project.import(back)).problems).toEqual([]);
    const text = project.text(`m/pl.${extension}`);
    if (typeof expected === 'string') expect(text).toBe(expected);
    else expect(text).toMatch(expected);
    expect([...((await project.load()).catalogs.get('pl')?.keys() ?? [])]).toEqual(['a.hi', 'n']);
    expect(await project.import(back)).toMatchObject({ files: [], problems: [] });
  });
});

test('namespaces, a shared sheet and a co-located file are all written, each locale in its place', async () => {
  const project = createProject(
    {
      'm/en/shop.json': { faq: [{ q: 'Q' }] },
      'texts.csv': 'key;en\r\nbye;Bye\r\n',
      'src/Cart.i18n.json': '{"title": {"en": "Cart"}}',
    },
    { locales: ['en', 'de', 'fr'], messages: ['m/{locale}/{namespace}.json', 'texts.csv'] },
  );
  const paths = [
    await project.translate({ 'shop.faq.0.q': 'F', bye: 'Tschüss', 'Cart.title': 'Korb' }),
    await project.translate({ bye: 'Salut', 'Cart.title': 'Panier' }, 'fr'),
  ];
  expect((await project.import(paths)).problems).toEqual([]);
  expect(JSON.parse(project.text('m/de/shop.json'))).toEqual({ faq: [{ q: 'F' }] });
  expect(project.text('texts.csv')).toBe('key;en;de;fr\r\nbye;Bye;Tschüss;Salut\r\n');
  expect(project.text('src/Cart.i18n.json')).toBe(
    '{"title": {"en": "Cart", "de": "Korb", "fr": "Panier"}}',
  );
});

test('a gettext project with no file for its source locale is translated from its msgids', async () => {
  const entry = (text: string) =>
    lines('#, python-format', 'msgid "Hi %(name)s"', `msgstr "${text}"`);
  const project = createProject(
    { 'po/de.po': entry('Hallo %(name)s') },
    { locales: ['en', 'de', 'fr'], messages: 'po/{locale}.po' },
  );
  const paths = [
    await project.translate({ 'Hi %(name)s': 'Moin {name}' }),
    await project.translate({ 'Hi %(name)s': 'Salut {name}' }, 'fr'),
  ];
  expect((await project.import(paths)).problems).toEqual([]);
  expect(project.text('po/de.po')).toBe(entry('Moin %(name)s'));
  expect(project.text('po/fr.po')).toContain(entry('Salut %(name)s'));
});

test('a catalog keeps its encoding, and one that cannot hold a text is left alone', async () => {
  const utf16 = (text: string) => iconv.encode(`{"a": "${text}"}`, 'utf-16be', { addBOM: true });
  const project = createProject(
    { 'messages/en.json': { a: 'A' }, 'messages/de.json': utf16('Ä') },
    { encoding: 'windows-1252' },
  );
  const bytes = () => readFileSync(join(project.root, 'messages/de.json'));
  await project.import(await project.translate({ a: 'Ö' }));
  expect(bytes()).toEqual(utf16('Ö'));

  writeFiles(project.root, { 'messages/de.json': Buffer.from('{"a": "Ä"}', 'latin1') });
  await project.import(await project.translate({ a: 'Ü' }));
  const { problems } = await project.import(await project.translate({ a: 'Ж' }));
  expect(problems).toMatchObject([
    { code: 'unwritable', message: expect.stringContaining('has no "Ж"') },
  ]);
  expect(bytes()).toEqual(Buffer.from('{"a": "Ü"}', 'latin1'));
});

describe('validation', () => {
  const files = {
    'messages/en.json': { a: 'A', hi: 'Hi {name}' },
    'messages/de.json': { a: 'Alt' },
  };
  const good = 'messages/de.json,a,A,Neu';

  test.each([
    ['messages/de.json,hi,Hi {name},Hallo {name', 'invalid-message'],
    ['messages/de.json,hi,Hi {name},Hallo {Name}', 'unknown-value'],
    ['messages/de.json,hi,Hello {name},Hallo {name}', 'source-changed'],
    ['messages/de.json,hi,Hi {name},?????? {name}', 'lost-characters'],
    ['messages/de.json,__proto__,X,Y', 'unknown-key'],
    ['messages/de.json,a,A,Anders', 'duplicate-key'],
    ['messages/de.json,hi,Hi {name},Hallo, {name}', 'invalid-file'],
    ['../outside.json,hi,Hi {name},Hallo {name}', 'invalid-file'],
    ['package.json,hi,Hi {name},Hallo {name}', 'invalid-file'],
  ])('%s stops the whole import', async (row, code) => {
    const project = createProject({
      ...files,
      'package.json': {},
      'back.csv': lines('file,key,source,translation', good, row),
    });
    const before = snapshot(project.root);
    const result = await project.import(join(project.root, 'back.csv'));
    expect(result).toMatchObject({
      changes: [],
      files: [],
      problems: [{ code, severity: 'error', line: 3 }],
    });
    expect(snapshot(project.root)).toEqual(before);
  });

  test.each([
    ['skip', { a: 'Neu' }],
    ['accept', { a: 'Neu', hi: 'Hallo {name}' }],
  ] as const)('stale: %s', async (stale, expected) => {
    const project = createProject(files);
    const back = await project.translate({ a: 'Neu', hi: 'Hallo {name}' });
    writeFiles(project.root, { 'messages/en.json': { a: 'A', hi: 'Bye {name}' } });
    expect((await project.import(back, { stale })).problems).toMatchObject([
      { code: 'source-changed', severity: 'warning', key: 'hi' },
    ]);
    expect(JSON.parse(project.text('messages/de.json'))).toEqual(expected);
  });

  test('a dry run tells the changes and writes nothing; an empty cell deletes nothing', async () => {
    const project = createProject(files);
    const before = snapshot(project.root);
    const { changes, files: paths } = await project.import(
      await project.translate({ a: '', hi: 'Hallo {name}' }),
      { dryRun: true },
    );
    expect(changes).toEqual([
      { locale: 'de', key: 'hi', before: undefined, after: 'Hallo {name}' },
    ]);
    expect(paths).toEqual([join(project.root, 'messages/de.json')]);
    expect(snapshot(project.root)).toEqual(before);
  });

  test('a source text is the same with other accents or spaces, and a remark below is no row', async () => {
    const back = lines(
      'file,key,source,translation',
      'messages/de.json,a,Cafe\u0301\u00a0A ,Neu',
      'Checked in May',
    );
    const project = createProject({ 'messages/en.json': { a: 'Caf\u00e9 A' }, 'back.csv': back });
    expect(await project.import(join(project.root, 'back.csv'))).toMatchObject({
      changes: [{ after: 'Neu' }],
      problems: [],
    });
  });

  test('a catalog that cannot be read is not overwritten', async () => {
    const project = createProject(files);
    const back = await project.translate({ a: 'Neu' });
    writeFiles(project.root, { 'messages/de.json': '{"a": ' });
    expect((await project.import(back)).problems).toMatchObject([{ code: 'invalid-file' }]);
    expect(project.text('messages/de.json')).toBe('{"a": ');
  });

  test('a file for another locale is refused', async () => {
    const project = createProject(files, { locales: ['en', 'de', 'fr'] });
    const { problems } = await project.import(await project.translate({ a: 'Neu' }), {
      locale: 'fr',
    });
    expect(problems).toMatchObject([{ message: 'this file is for de, not for fr' }]);
  });
});

// Translators hold files like these for months. Add cases; never change one.
describe('files exported by 0.1 stay readable', () => {
  test.each([
    ['a.csv', "\ufefffile,key,source,translation\r\nmessages/de.json,a.b,'=A,'-B\r\n"],
    ['a.csv', "\ufefffile,key,source,translation,locale\r\nmessages/de.json,a.b,'=A,'-B,de\r\n"],
    [
      'a.po',
      'msgid ""\nmsgstr ""\n"Language: de\\n"\n\n#: messages/de.json\nmsgctxt "a.b"\nmsgid "=A"\nmsgstr "-B"\n',
    ],
    [
      'a.xlf',
      '<xliff version="1.2"><file original="messages/de.json" source-language="en" target-language="de"><body><trans-unit id="a.b" resname="a.b"><source>=A</source><target>-B</target></trans-unit></body></file></xliff>',
    ],
    [
      'a.xlf',
      '<xliff version="2.0" srcLang="en" trgLang="de"><file id="f1" original="messages/de.json"><unit id="u:1" name="a.b"><segment><source>=A</source><target>-B</target></segment></unit></file></xliff>',
    ],
    [
      'de.txt',
      iconv.encode('Spring\r\n\r\nKey \tSOURCE TEXT\tTranslation\r\na.b\t=A\t-B\r\n', 'utf-16le', {
        addBOM: true,
      }),
    ],
  ])('%s, case %#', async (name, content) => {
    const project = createProject({ 'messages/en.json': { a: { b: '=A' } }, [name]: content });
    expect((await project.import(join(project.root, name))).problems).toEqual([]);
    expect(JSON.parse(project.text('messages/de.json'))).toEqual({ a: { b: '-B' } });
  });
});

test('a partly translated { message } is a group where it is one in the source locale', async () => {
  const project = createProject({
    'messages/en.json': { error: { message: 'Oops' }, ok: 'OK' },
    'messages/de.json': { error: { message: 'Huch' } },
  });
  expect([...(await project.load()).catalogs.get('de').keys()]).toEqual(['error.message']);
  await project.import(await project.translate({ 'error.message': 'Hoppla', ok: 'Gut' }));
  expect(JSON.parse(project.text('messages/de.json'))).toEqual({
    error: { message: 'Hoppla' },
    ok: 'Gut',
  });
});

test('an i18next key is exchanged without the variants that have rows of their own', async () => {
  const project = createProject({
    'messages/en.json': { save: "<b>It's</b> {", save_as: 'As {{name}}', tip: 'Press $t(save)' },
    'messages/de.json': { save: 'Alt', save_as: 'Als {{name}}', save_formal: 'Sie' },
  });
  const { files } = await exportCatalogs(await project.load());
  const select = (text) => `{context, select, formal {Sie} undefined {${text}} other {${text}}}`;
  expect(parse(files[0].content, { bom: true, from: 2 }).map((row) => row.slice(1, 4))).toEqual([
    ['save', "<b>It's</b> '{'", select('Alt')],
    ['save_as', 'As {name}', 'Als {name}'],
    ['tip', "Press <b>It's</b> '{'", ''],
  ]);
  const translations = { save: select('<b>Neu</b>'), save_as: 'Wie {name}' };
  expect((await project.import(await project.translate(translations))).problems).toEqual([]);
  expect(JSON.parse(project.text('messages/de.json'))).toEqual({
    save: '<b>Neu</b>',
    save_as: 'Wie {{name}}',
    save_formal: 'Sie',
  });
});
