import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { lines } from '../../test/catalog-files.ts';
import { createProject } from '../../test/exchange-project.ts';
import { checkProject } from '../check/check-project.ts';
import { localeCoverage } from '../check/coverage.ts';
import { exportCatalogs } from './export-catalogs.ts';

const withOne = (source, before, locale = 'de') =>
  createProject(
    { 'messages/en.json': { a: source }, [`messages/${locale}.json`]: { a: before } },
    { locales: ['en', locale] },
  );
const saved = (name, content) => join(createFolder({ [name]: content }), name);

test.each([
  ['de', '-10% off', '-10% Rabatt', '#NAME?'],
  ['de', '+ Add', '+ Neu', 'Err:509'],
  ['es', '+ Add', '', '#¿NOMBRE?'],
  ['de', 'May 5', '5. Mai', '05/05/26'],
  ['de', 'May 5', '5. Mai', '05. Mai'],
  ['de', 'May 5', '', '46147'],
  ['de', 'May 5', '', '05-May'],
  ['de', '007', '', '7'],
  ['de', '1.10', '1.10 ', '1.1'],
  ['de', 'True', 'Wahr', 'WAHR'],
  ['de', 'Size', 'Größe', 'GrÃ¶ÃŸe'],
  ['de', 'Size', '', 'GrÃ¶ÃŸe ändern'],
  ['de', 'Size', 'Größe', 'Gr√∂√üe'],
  ['de', 'Size', 'Größe', 'Gr\ufffd\ufffde'],
  ['de', 'Size', 'Größe', 'Gr??e'],
  ['pl', 'Year', '', 'ĹĽĂłĹ‚w'],
  ['ru', 'Yes', '', 'Ð”Ð°'],
  ['ru', 'Yes', '', 'Р”Р°'],
  ['ja', 'Japan', '', 'æ—¥æœ¬'],
])('%s: %j, translated as %j, does not become %j', async (locale, source, before, after) => {
  const project = withOne(source, before, locale);
  expect(await project.import(await project.translate({ a: after }, locale))).toMatchObject({
    files: [],
    problems: [
      { severity: 'error', code: expect.stringMatching(/spreadsheet-damage|lost-characters/) },
    ],
  });
});

test.each([
  ['de', 'May 5', '4. Mai', "'5. Mai", '5. Mai'],
  ['de', 'May 5', '', '5. Mai'],
  ['de', '1,000', '', '1.000'],
  ['de', 'May 5', '5. Juni', '5. Mai'],
  ['de', '3', '', '1'],
  ['ja', 'Jan', '', '1月'],
  ['de', 'True', 'Richtig', 'Wahr'],
  ['de', 'Big', 'Klein', '„Groß“'],
  ['de', 'Link', 'Alt', 'a.de/such?q=1'],
  ['de', '#1', 'Eins', '#Eins!'],
  ['pt', 'No', 'Sim', 'NÃO, IRMÃ…'],
  ['sk', 'Five', 'Šesť', 'PÄŤ'],
  ['ru', 'Her', 'Его', 'Её'],
  ['ja', 'Why?', '何', 'なぜ?これ'],
])(
  '%s: %j, translated as %j, may become %j',
  async (locale, source, before, cell, after = cell) => {
    const project = withOne(source, before, locale);
    expect(await project.import(await project.translate({ a: cell }, locale))).toMatchObject({
      changes: [{ after }],
      problems: [],
    });
  },
);

describe('unfinished XLIFF', () => {
  const version1 = (inner, attributes = '') =>
    `<xliff version="1.2"><file target-language="de"><body><trans-unit id="a"${attributes}><source>A. B.</source>${inner}</trans-unit></body></file></xliff>`;
  const version2 = (second, state = 'translated') =>
    `<xliff version="2.0" trgLang="de"><file><unit id="a"><segment><source>A. </source><target>X. </target></segment><segment state="${state}"><source>B.</source>${second}</segment></unit></file></xliff>`;
  const marks = (first, second) =>
    `<mrk mtype="seg" mid="1">${first}</mrk> <mrk mtype="seg" mid="2">${second}</mrk>`;

  test.each([
    version1(`<seg-source>${marks('A.', 'B.')}</seg-source><target>${marks('X.', '')}</target>`),
    version1(
      `<seg-source>${marks('A.', 'B.')}</seg-source><target><mrk mtype="seg" mid="1">X.</mrk></target>`,
    ),
    version1('<target state="needs-translation">X</target>'),
    version1('<target state="needs-review-translation">X</target>'),
    version1('<target state-qualifier="fuzzy-match">X</target>'),
    version1('<target state="translated" state-qualifier="mt-suggestion">X</target>'),
    version1('<target>X</target>', ' approved="no"'),
    version2('<target> </target>'),
    version2('<target><mrk id="m"/></target>'),
    version2('<target>Y.</target>', 'initial'),
  ])('case %# replaces nothing', async (content) => {
    expect(await withOne('A. B.', 'Gut').import(saved('de.xlf', content))).toMatchObject({
      files: [],
      problems: [{ code: 'unfinished-translation' }],
    });
  });

  test.each([
    ['Gut', version1('<target state-qualifier="fuzzy-match">X. Y.</target>', ' approved="yes"')],
    ['Gut', version2('<target>Y.</target>')],
    ['', version1('<target state="new">X. Y.</target>')],
  ])('%j gives way to case %#', async (before, content) => {
    expect(await withOne('A. B.', before).import(saved('de.xlf', content))).toMatchObject({
      changes: [{ after: 'X. Y.' }],
      problems: [],
    });
  });
});

describe.each(['csv', 'po', 'xliff', 'xliff2'] as const)(
  'a translation that was edited while the %s file was away',
  (format) => {
    async function away(returned) {
      const project = withOne('A', 'Alt');
      const [{ path, content }] = (await exportCatalogs(await project.load(), { format })).files;
      writeFiles(project.root, { 'messages/de.json': { a: 'Besser' } });
      return (options) => project.import(saved(path, content.replace('Alt', returned)), options);
    }

    test('is replaced only by force', async () => {
      const run = await away('Neu');
      expect(await run()).toMatchObject({
        files: [],
        problems: [{ code: 'translation-changed', severity: 'error' }],
      });
      expect(await run({ stale: 'skip' })).toMatchObject({
        files: [],
        problems: [{ severity: 'warning' }],
      });
      expect((await run({ stale: 'accept' })).changes).toMatchObject([
        { before: 'Besser', after: 'Neu' },
      ]);
      expect(await run()).toEqual({ changes: [], files: [], problems: [] });
    });

    test('outlives a row that nobody touched', async () => {
      expect(await (await away('Alt'))()).toMatchObject({
        files: [],
        problems: [{ severity: 'warning' }],
      });
    });
  },
);

test.each([
  [
    'po',
    lines('#, c-format', 'msgid "a"', 'msgid_plural "%d"', 'msgstr[0] "%d a"', 'msgstr[1] "%d as"'),
  ],
  ['yml', 'a: "%count% a|%count% as"'],
])('a branch that %s cannot hold is reported', async (extension, source) => {
  const project = createProject(
    { [`en.${extension}`]: source },
    { locales: ['en', 'ru'], messages: `{locale}.${extension}` },
  );
  const back = await project.translate(
    { a: '{count, plural, one {# a} few {# b} many {# c} other {# d}}' },
    'ru',
  );
  expect((await project.import(back)).problems).toMatchObject([
    { code: 'dropped-branch', message: expect.stringContaining('count = 1.5') },
  ]);
  expect(await project.import(back)).toEqual({ changes: [], files: [], problems: [] });
});

describe('an imported i18next context', () => {
  const english = {
    friend: 'Friend',
    friend_male: 'Boyfriend',
    friend_female: 'Girlfriend',
    hi: 'Hi {{name}}',
  };

  test.each([
    [{}, 'Friend', 'Girlfriend'],
    [{ friend: '' }, 'Friend', 'Girlfriend'],
    [{ friend: 'Freund' }, 'Freund', 'Freund'],
  ])('shows beside %j', async (own, plain, female) => {
    const project = createProject({ 'messages/en.json': english, 'messages/de.json': own });
    expect(
      (await project.import(await project.translate({ friend_male: 'Partner' }))).problems,
    ).toEqual([]);
    const t = await project.translator();
    expect(['male', 'female', undefined].map((context) => t('friend', { context }))).toEqual([
      'Partner',
      female,
      plain,
    ]);
    expect(localeCoverage(await project.load(), 'de').missing.includes('friend')).toBe(!own.friend);
  });

  test('leaves the rest to the nearest fallback', async () => {
    const project = createProject(
      {
        'messages/en.json': english,
        'messages/de.json': { friend: 'Freund' },
        'messages/de-AT.json': { friend_male: 'Haberer' },
      },
      { locales: ['en', 'de', 'de-AT'] },
    );
    const t = await project.translator('de-AT');
    expect([t('friend', { context: 'male' }), t('friend')]).toEqual(['Haberer', 'Freund']);
  });

  test('is in use while its key is', async () => {
    const project = createProject({
      'messages/en.json': { ...english, cat: 'Cat', cat_other: 'Cats' },
      'messages/de.json': {},
      'src/a.ts':
        "import { useTranslations } from '@glossa/react'; const t = useTranslations(); t('friend', { context }); t('cat', { count });",
    });
    const problems = await checkProject(await project.load());
    expect(problems.filter(({ code }) => code === 'unused-key').map(({ key }) => key)).toEqual([
      'hi',
    ]);
  });
});

test('a read-only catalog is left alone, by a dry run too', async () => {
  const project = withOne('A', 'Alt');
  const back = await project.translate({ a: 'Neu' });
  chmodSync(join(project.root, 'messages/de.json'), 0o444);
  for (const dryRun of [true, false]) {
    expect((await project.import(back, { dryRun })).problems).toMatchObject([
      { code: 'unwritable', message: expect.stringContaining('read-only') },
    ]);
  }
  expect(project.text('messages/de.json')).toContain('Alt');
});

test('an import with nothing to write still clears what a killed one left', async () => {
  const project = withOne('A', 'Alt');
  writeFiles(project.root, { 'messages/.de.json.0123456789ab.tmp': '{' });
  await project.import(await project.translate({}));
  expect(readdirSync(join(project.root, 'messages'))).toEqual(['de.json', 'en.json']);
});

test('a text in the revision column is not dropped in silence', async () => {
  const project = createProject({
    'messages/en.json': { a: 'A' },
    'back.csv': 'file,key,source,translation,revision\nmessages/de.json,a,A,,re3b0c44298Hallo\n',
    'messages/de.json': {},
  });
  const { changes, problems } = await project.import(join(project.root, 'back.csv'));
  expect(changes).toEqual([]);
  expect(problems).toMatchObject([{ code: 'ignored-value', key: 'a', line: 2 }]);
});
