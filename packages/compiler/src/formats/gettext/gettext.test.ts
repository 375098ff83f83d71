import { spawnSync } from 'node:child_process';
import { formatMessage } from '@glossa/core';
import { describe, expect, test } from 'vitest';
import { lines, read, show } from '../../../test/catalog-files.ts';
import { createProject } from '../../../test/exchange-project.ts';
import { exportCatalogs } from '../../exchange/export-catalogs.ts';
import { parsePluralFormula } from './plural-formula.ts';

const hasMsgfmt = spawnSync('msgfmt', ['--version']).status === 0;
const msgfmt = (input, ...flags) => spawnSync('msgfmt', [...flags, '-o', '-', '-'], { input });

const header = (charset = 'UTF-8', ...fields) =>
  lines(
    'msgid ""',
    'msgstr ""',
    `"Content-Type: text/plain; charset=${charset}\\n"`,
    ...fields.map((field) => `"${field}\\n"`),
    '',
  );
const entry = (flag, source, text) =>
  lines(`#, ${flag}`, `msgid "${source}"`, `msgstr "${text}"`, '');
const plural = (flag, one, other, ...forms) =>
  lines(
    `#, ${flag}`,
    `msgid "${one}"`,
    `msgid_plural "${other}"`,
    ...forms.map((form, index) => `msgstr[${index}] "${form}"`),
    '',
  );

const ACCEPTED = [
  ['one line', 'msgid "a" msgstr "xy" msgid "b" msgstr "B"'],
  ['no spaces', 'msgid"a"msgstr"x""y"'],
  ['blank lines inside', 'msgid\n\n"a"\n\nmsgstr\n"x"\n\n"y"'],
  ['a joined line', 'msgid "a"\nmsgstr "x\\\ny"'],
  ['a remark behind a text', 'msgid "a"\nmsgstr "xy" # why\nmsgid "b"\nmsgstr "B"'],
  ['a form feed', '\f\nmsgid "a"\nmsgstr "xy"'],
  ['a long hex escape', 'msgid "a"\nmsgstr "\\x0078" "\\171"'],
  ['a domain', 'domain "messages"\nmsgid "a"\nmsgstr "xy"'],
  ['spaces in an index', 'msgid "a" msgid_plural "as" msgstr [ 0 ] "xy" msgstr[1 ]"z"'],
  [
    'previous and obsolete texts',
    '#~| msgid "o"\n#~ msgid "p"\n#~ msgstr "P"\n#| msgid "q"\nmsgid "a"\nmsgstr "xy"',
  ],
];

describe.each(ACCEPTED)('%s', (_, body) => {
  const file = `${header()}${body}\n`;
  test('is read', async () => expect(await show('de.po', file, 'a', { count: 1 })).toBe('xy'));
  test.skipIf(!hasMsgfmt)('is what msgfmt compiles', async () => {
    expect(await show('de.mo', msgfmt(file).stdout, 'a', { count: 1 })).toBe('xy');
  });
});

test.each([
  ['KOI8-R', '\\344\\301', 'Да'],
  ['ISO-8859-2', '\\xb3" "\\363d\\274', 'łódź'],
  ['Shift_JIS', '\\225\\\\\\216\\246', '表示'],
  ['UTF-8', '\\303" "\\244 \\\\303', 'ä \\303'],
])('escapes are bytes in %s', async (charset, escaped, text) => {
  expect(
    await show('de.po', header(charset) + lines('msgid "a"', `msgstr "${escaped}"`), 'a'),
  ).toBe(text);
});

test('an escape that is no character costs its entry', async () => {
  const file = header() + lines('msgid "a"', 'msgstr "\\366"', 'msgid "b"', 'msgstr "B"');
  expect(await read('de.po', file)).toMatchObject({
    messages: { b: 'B' },
    problems: [{ key: 'a', severity: 'error' }],
  });
});

describe.each([
  ['alone', ''],
  ['beside printf', entry('c-format', 'Hi %s', 'Hallo %s')],
  ['beside braces', entry('python-brace-format', 'Hi {x}', 'Hallo {x}')],
])('an entry keeps its own syntax, %s', (_, neighbour) => {
  test.each([
    ['c-format', '%s: %<PRIu64> {x}', 'A: B {x}'],
    ['perl-brace-format', "'{name}' { 5%", "'Ada' { 5%"],
    ['csharp-format', '{1} {0} {{x}}', 'B A {x}'],
    ['sh-format', '$name 5%', 'Ada 5%'],
    ['qt-format', '%2x %1st 5%s', 'Bx Ast 5%s'],
    ['ruby-format', '%{name}', 'Ada'],
    ['elixir-format', '%{name}', 'Ada'],
    ['no-c-format', '5%s', '5%s'],
    ['no-c-format', '5% of {name}', '5% of Ada'],
    ['no-wrap', 'By {name}', 'By Ada'],
    ['no-wrap', "Remove '{name}'?", "Remove 'Ada'?"],
    ['no-wrap', 'By %{ name }', 'By Ada'],
    ['no-wrap', 'Missing { in {name}', 'Missing { in Ada'],
    ['no-wrap', 'Use {a, b}', 'Use {a, b}'],
    ['no-wrap', "Expected '{'", "Expected '{'"],
    ['no-wrap', 'As {a: 1}', 'As {a: 1}'],
    ['no-wrap', '%d.%m.%Y', '%d.%m.%Y'],
  ])('%s: %s', async (flag, text, shown) => {
    const file = header() + neighbour + entry(flag, text, text);
    expect(await show('de.po', file, text, { name: 'Ada', 0: 'A', 1: 'B' })).toBe(shown);
  });
});

test.each(['%s', '%1$s', '%1'])(
  'a lone %s is the value that is given, or else the count',
  async (token) => {
    const flag = token === '%1' ? 'kde-format' : 'c-format';
    const file = header() + plural(flag, 'a', `in ${token}`, 'eine', `in ${token}`);
    expect(await show('de.po', file, 'a', { count: 3, 0: 'Fotos' })).toBe('in Fotos');
    expect(await show('de.po', file, 'a', { count: 3 })).toBe('in 3');
    const forms = { a: { one: 'eine', other: `in ${token}` } };
    expect(await show('de.json', forms, 'a', { count: 3, 0: 'Fotos' }, { syntax: 'printf' })).toBe(
      'in Fotos',
    );
  },
);

test.each([
  ['mk', 2, 'n==1 || n%10==1 ? 0 : 1'],
  ['he', 4, 'n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3'],
  ['cs', 3, 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2'],
  ['mt', 4, 'n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3'],
  ['cy', 4, 'n==1 ? 0 : n==2 ? 1 : n!=8 && n!=11 ? 2 : 3'],
  ['csb', 3, 'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2'],
])("%s's older formula chooses as in gettext", async (locale, count, formula) => {
  const file =
    header('UTF-8', `Plural-Forms: nplurals=${count}; plural=${formula};`) +
    plural('c-format', 'a', 'b', ...'0123'.slice(0, count));
  const { messages } = await read('x.po', file, { locale });
  const counts = Array.from({ length: 121 }, (_, number) => number);
  const shown = counts.map((number) =>
    Number(formatMessage(String(messages.a), { count: number }, { locale })),
  );
  expect(shown).toEqual(counts.map(parsePluralFormula(formula)));
});

describe('import', () => {
  const source =
    header() +
    entry('c-format', 'Hi %s', '') +
    entry('python-format', '%s of %d', '') +
    entry('python-brace-format', 'By {name}', '') +
    entry('qt-format', '%L1 in %2', '') +
    entry('no-wrap', 'Line\\n', '') +
    plural('c-format', 'A file', '%d files', '', '');
  const open = (own) =>
    createProject(
      { 'en.po': source, ...(own && { 'ru.po': own }) },
      { locales: ['en', 'ru'], messages: '{locale}.po' },
    );
  const good = {
    'Hi %s': '{0}, 5%',
    'By {name}': "''{name}'' '{'",
    '%L1 in %2': '{1}: {0}%',
    'A file': '{count, plural, one {# a} few {# b} many {# c} other {# c}}',
    'Line\n': 'Строка\n',
  };

  test.each([
    ['Hi %s', 'Привет', 'leaves out a value'],
    ['%s of %d', '{1} из {0}', 'another order'],
    ['Line\n', 'Строка', 'line break'],
    [
      'A file',
      '{count, plural, one {Файл} few {# b} many {# c} other {# c}}',
      'leaves out a value',
    ],
  ])('refuses what msgfmt would for %j', async (key, text, cause) => {
    const project = open();
    const { problems } = await project.import(await project.translate({ [key]: text }, 'ru'));
    expect(problems).toContainEqual(
      expect.objectContaining({ key, severity: 'error', message: expect.stringContaining(cause) }),
    );
  });

  describe.each([
    ['a new file', undefined],
    ['a copy of the template', source],
    ['a file in ASCII', source.replace('UTF-8', 'ASCII')],
  ])('into %s', (_, own) => {
    async function imported() {
      const project = open(own);
      expect((await project.import(await project.translate(good, 'ru'))).problems).toEqual([]);
      return project;
    }

    test('spells each entry in its own format, and declares the plural forms', async () => {
      const text = (await imported()).text('ru.po');
      for (const piece of [
        '"%s, 5%%"',
        `"'{name}' {{"`,
        '"%2: %L1%"',
        'nplurals=3',
        'msgstr[2] "%d c"',
      ])
        expect(text).toContain(piece);
    });

    test.skipIf(!hasMsgfmt)('passes msgfmt --check, as its export does', async () => {
      const project = await imported();
      const { files } = await exportCatalogs(await project.load(), { format: 'po' });
      expect(msgfmt(project.text('ru.po'), '--check').status).toBe(0);
      expect(String(msgfmt(files[0].content, '--check').stderr)).toBe('');
    });
  });
});
