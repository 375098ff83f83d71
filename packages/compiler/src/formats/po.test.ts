import { formatMessage } from '@glossa/core';
import { mo, po } from 'gettext-parser';
import { describe, expect, test } from 'vitest';
import { edit, lines, read } from '../../test/catalog-files.ts';

const RUSSIAN =
  'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);';
const header = (field: string) =>
  lines(
    'msgid ""',
    'msgstr ""',
    '"Content-Type: text/plain; charset=UTF-8\\n"',
    `"${field}\\n"`,
    '',
  );
const plural = (...forms: string[]) =>
  lines(
    '#, c-format',
    'msgid "%d file"',
    'msgid_plural "%d files"',
    ...forms.map((form, index) => `msgstr[${index}] "${form}"`),
  );

describe('reading', () => {
  const text = lines(
    '#. Why',
    'msgctxt "menu"',
    'msgid "Open"',
    'msgstr ""',
    '"Öff" "n\\145n\\303\\244\\n"',
    '',
    '#, fuzzy',
    'msgid "Guess"',
    'msgstr "Rate"',
    'msgid "Empty"',
    'msgstr ""',
    '',
    '#, fuzzy',
    '#~ msgid "Old"',
    '#~ msgstr "Alt"',
    '',
    'msgid "1"',
    'msgstr "Eins"',
  );

  test('contexts, escapes, notes and lines; fuzzy, empty and obsolete entries are untranslated', async () => {
    expect((await read('de.po', text)).entries).toEqual([
      { key: 'menu.Open', message: 'Öffnenä\n', line: 3, note: 'Why' },
      { key: '1', message: 'Eins', line: 17 },
    ]);
  });

  test('the source locale falls back on msgid, and the source side is msgid alone', async () => {
    expect(
      (await read('en.po', text, { locale: 'en', sourceLocale: 'en' })).messages,
    ).toMatchObject({ Guess: 'Guess', Empty: 'Empty', 1: 'Eins' });
    expect((await read('de.po', text, { locale: 'en', side: 'source' })).messages).toMatchObject({
      'menu.Open': 'Open',
      1: '1',
    });
  });

  test('format flags decide what is a placeholder', async () => {
    const flagged = lines(
      '#, python-format',
      'msgid "a"',
      'msgstr "%(name)s: 5%% {x}"',
      'msgid "b"',
      'msgstr "5%% {x}"',
      '#, python-brace-format',
      'msgid "c"',
      `msgstr "'{name}' {{x}}"`,
    );
    const { messages } = await read('de.po', flagged);
    const texts = Object.values(messages).map((message) =>
      formatMessage(String(message), { name: 'Ada' }),
    );
    expect(texts).toEqual(['Ada: 5% {x}', '5%% {x}', "'Ada' {x}"]);
  });

  test("Lingui's ICU is left as it is", async () => {
    const message = '{0, plural, one {# <0>Tag</0>} other {# Tage}}, 5%s';
    const file = header('X-Generator: @lingui/cli') + lines('msgid "a"', `msgstr "${message}"`);
    expect((await read('de.po', file)).messages).toEqual({ a: message });
  });

  test('an MO file reads as its PO file does', async () => {
    const file = header(`Plural-Forms: ${RUSSIAN}`) + plural('%d файл', '%d файла', '%d файлов');
    const compiled = mo.compile(po.parse(file));
    const message =
      '{count, plural, one {{count} файл} few {{count} файла} many {{count} файлов} other {{count} файлов}}';
    expect((await read('ru.po', file, { locale: 'ru' })).messages).toEqual({ '%d file': message });
    expect((await read('ru.mo', compiled, { locale: 'ru' })).messages).toEqual({
      '%d file': message,
    });
    const { problems } = await read('ru.mo', compiled.subarray(0, -20), { locale: 'ru' });
    expect(problems).toMatchObject([{ message: expect.stringContaining('damaged') }]);
  });

  test.each([
    [lines('msgid "a"', 'msgstr "say "hi" now"'), 2, 'not valid PO'],
    [lines('msgid "a"', 'msgstr "open'), 2, 'not valid PO'],
    [lines('msgid "a"', '', 'msgid "b"', 'msgstr "B"'), 1, 'has no msgstr'],
    [lines('msgid "a"', 'msgstr "1"', 'msgid "a"', 'msgstr "2"'), 3, 'already defined on line 1'],
    [plural('a', 'b', 'c'), 2, 'no Plural-Forms'],
    [plural('a', ''), 2, 'msgstr[1] is empty'],
    [
      header('Plural-Forms: nplurals=2; plural=process.exit(1);') + plural('a', 'b'),
      7,
      'no valid formula',
    ],
    [
      header(`Plural-Forms: ${RUSSIAN}`) + plural('a', 'b', 'c'),
      7,
      'does not fit the plural rules of de',
    ],
  ])('names the line and the cause for %j', async (file, line, cause) => {
    expect((await read('de.po', file)).problems).toMatchObject([
      { severity: 'error', line, message: expect.stringContaining(cause) },
    ]);
  });
});

describe('editing', () => {
  const before = lines(
    '# mine',
    '#, fuzzy, c-format',
    '#| msgid "old"',
    'msgid "Hi %s"',
    'msgstr "Alt %s"',
    '',
    '#: a.c:1',
    'msgid "b"',
    'msgstr "B"',
    '',
    '#~ msgid "c"',
    '#~ msgstr "Alt"',
  );

  test('a translation clears the fuzzy flag, and a new entry replaces its obsolete one', async () => {
    expect(await edit('de.po', before, { 'Hi %s': 'Hallo "{0}", 5%', c: 'C' })).toBe(
      lines(
        '# mine',
        '#, c-format',
        'msgid "Hi %s"',
        'msgstr "Hallo \\"%s\\", 5%%"',
        '',
        '#: a.c:1',
        'msgid "b"',
        'msgstr "B"',
        '',
        'msgid "c"',
        'msgstr "C"',
      ),
    );
  });

  test('flags and removes', async () => {
    expect(await edit('de.po', before, [{ key: 'Hi %s' }, { key: 'b', stale: true }])).toBe(
      lines(
        '#: a.c:1',
        '#, fuzzy',
        'msgid "b"',
        'msgstr "B"',
        '',
        '#~ msgid "c"',
        '#~ msgstr "Alt"',
      ),
    );
  });

  test('a plural goes back into numbered forms, unless the header has too few', async () => {
    const file = (...forms: string[]) => header(`Plural-Forms: ${RUSSIAN}`) + plural(...forms);
    const branches = 'one {# a} few {# b} many {# c} other {# c}';
    const change = (message: string) =>
      edit('ru.po', file('', '', ''), { '%d file': message }, { locale: 'ru' });
    expect(await change(`{count, plural, ${branches}}`)).toBe(file('%d a', '%d b', '%d c'));
    await expect(change(`{count, plural, =0 {none} ${branches}}`)).rejects.toThrow('Plural-Forms');
  });
});

test('a form that leaves the count out keeps its other value, read and written', async () => {
  const text = lines(
    '#, c-format',
    'msgid "%s has one"',
    'msgid_plural "%s has %d"',
    'msgstr[0] "%s hat eine"',
    'msgstr[1] "%s hat %d"',
  );
  expect((await read('de.po', text)).messages).toEqual({
    '%s has one': '{count, plural, one {{0} hat eine} other {{0} hat {count}}}',
  });
  const changes = { '%s has one': '{count, plural, one {Eine bei {0}} other {# bei {0}}}' };
  expect(await edit('de.po', text, changes)).toContain(
    lines('msgstr[0] "Eine bei %s"', 'msgstr[1] "%2$d bei %1$s"'),
  );
});

test('entries without flags may differ in syntax', async () => {
  const text = lines('msgid "Hi %s"', 'msgstr "Hallo %s"', '', 'msgid "b"', 'msgstr "Tag {name}"');
  expect((await read('de.po', text)).messages).toEqual({ 'Hi %s': 'Hallo {0}', b: 'Tag {name}' });
});

test('braces that a translation adds to a printf text are text', async () => {
  const text = lines('msgid "Hi %s"', 'msgstr "{x} %s"', '', 'msgid "Bye %s"', 'msgstr "Ade {0}"');
  expect((await read('de.po', text)).messages).toEqual({
    'Hi %s': "'{'x'}' {0}",
    'Bye %s': 'Ade {0}',
  });
});

test('a form that CLDR has dropped is read and written where it repeats the usual one', async () => {
  const hebrew = header(
    'Plural-Forms: nplurals=4; plural=(n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3);',
  );
  const options = { locale: 'he' };
  const text = hebrew + plural('a', 'b', 'c', 'c');
  expect((await read('he.po', text, options)).messages).toEqual({
    '%d file': '{count, plural, one {a} two {b} other {c}}',
  });
  const change = { '%d file': '{count, plural, one {a} two {b} other {d}}' };
  expect(await edit('he.po', text, change, options)).toBe(hebrew + plural('a', 'b', 'd', 'd'));
  const { messages, problems } = await read('he.po', hebrew + plural('a', 'b', 'c', 'd'), options);
  const show = (count) => formatMessage(String(messages['%d file']), { count }, options);
  expect([[10, 20, 21, 400].map(show), problems]).toEqual([['d', 'c', 'd', 'c'], []]);
});
