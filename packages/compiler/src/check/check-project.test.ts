import { basename } from 'node:path';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import { createFolder } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { loadProject } from '../project/load-project.ts';
import { checkProject } from './check-project.ts';
import { measureCoverage } from './coverage.ts';

const load = (files, config) => loadProject({ root: createFolder(files), config });
const check = async (files, config = {}) =>
  checkProject(await load(files, { locales: ['en', 'fr'], ...config }));
const brief = (problems) =>
  problems.map(({ code, file, line, key }) => `${code} ${basename(file)}:${line} ${key}`);
const checkPair = (source, locale, translation) =>
  check(
    { 'messages/en.json': { m: source }, [`messages/${locale}.json`]: { m: translation } },
    { locales: ['en', locale] },
  );

const FILES = '{n, plural, one {# file} other {# files}}';

describe('a translation', () => {
  test.each([
    ['invalid-message', 'Hi', 'fr', 'Salut {name', 'expected "}"'],
    ['invalid-message', FILES, 'fr', '{n, plural, one {#}}', 'no "other" branch'],
    [
      'unknown-value',
      'Hi {name}',
      'fr',
      'Salut {nom}',
      'uses {nom}, but the en message has {name}',
    ],
    ['invalid-message', FILES, 'it', "{n, plural, one {un po'} other {#}}", 'an apostrophe quotes'],
    ['dropped-value', FILES, 'ja', "{n, plural, other {'#' 件}}", 'leaves out {n}'],
    ['unknown-value', 'Hi', 'fr', 'Salut {nom}', 'has no values'],
    ['dropped-value', 'Hi {name}', 'fr', 'Salut', 'leaves out {name}'],
    ['dropped-value', FILES, 'ja', 'ファイル', 'leaves out {n}'],
    ['value-type', '{d, date}', 'fr', '{d, number}', 'a number here, but a date'],
    ['unknown-tag', '<b>Hi</b>', 'fr', '<g>Salut</g>', 'uses <g>, but the en message has <b>'],
    ['dropped-tag', '<b>Hi</b>', 'fr', '<b>Salut<b>', 'without its pair'],
    ['missing-plural', FILES, 'ru', '{n, plural, one {#} other {#}}', '"few" (for 2, 3, 4)'],
    [
      'missing-plural',
      FILES,
      'ru',
      '{n, plural, =1 {#} few {#} many {#} other {#}}',
      '"one" (for 21, 31, 41)',
    ],
    ['missing-plural', FILES, 'de', '{n, plural, offset:1 =1 {#} other {#}}', '"one" (for 2)'],
    [
      'missing-plural',
      '{n}',
      'fr',
      '{n, selectordinal, other {#e}}',
      'selectordinal on {n} lacks "one"',
    ],
    ['unreachable-branch', FILES, 'de', '{n, plural, zero {0} one {#} other {#}}', 'write "=0"'],
    ['unreachable-branch', FILES, 'ja', '{n, plural, uno {#} other {#}}', 'never takes "uno"'],
    [
      'unreachable-branch',
      '{g, select, male {a} other {b}}',
      'fr',
      '{g, select, homme {a} other {b}}',
      '"homme"',
    ],
    [
      'quoted-placeholder',
      'Delete {name}?',
      'fr',
      "Supprimer '{name}' ?",
      'turns {name} into text',
    ],
    ['quoted-placeholder', '<b>x</b> {n}', 'nl', "'<b>x</b> {n}", 'turns <b>, {n} into text'],
    ['unknown-type', '{n}', 'fr', '{n, nubmer}', 'Did you mean "number"?'],
    ['unknown-format', '{n}', 'fr', '{n, number, euro}', 'formats.number.euro'],
    ['missing-translation', 'Hi', 'fr', '', 'its text is empty'],
  ])('gets %s: %s → %s %s', async (code, source, locale, translation, cause) => {
    const problems = await checkPair(source, locale, translation);
    expect(brief(problems)).toEqual([`${code} ${locale}.json:2 m`]);
    expect(problems[0]).toMatchObject({ locale, message: expect.stringContaining(cause) });
  });

  test.each([
    ['a category that only millions reach', FILES, 'fr', '{n, plural, one {#} other {#}}'],
    ['a category that only fractions reach', FILES, 'cs', '{n, plural, one {#} few {#} other {#}}'],
    ['an exact match for the only count', FILES, 'de', '{n, plural, =1 {Eine} other {#}}'],
    ['no plural where there is one form', FILES, 'ja', '{n} 件'],
    ['a spare category', FILES, 'ja', '{n, plural, one {#} other {#}}'],
    ['a value that only chose a branch', '{n, plural, one {File} other {Files}}', 'ja', 'ファイル'],
    ['a plural for a plain value', '{n} files', 'de', '{n, plural, one {#} other {#}}'],
    ['more genders', '{g, select, other {a}}', 'fr', '{g, select, female {a} other {b}}'],
    ['an optional value', 'Friend', 'fr', '{g, select, female {a} undefined {b} other {b}}'],
    ['elision', '{name} <b>x</b>', 'fr', "l'{name} d'<b>x</b>"],
    ['doubled apostrophes', '{name}', 'fr', "''{name}''"],
    ['braces quoted one by one', 'Braces', 'fr', "'{'name'}' '<b>'"],
    ['a line break of its own', 'a b', 'fr', 'a<br>b'],
    ['text that looks like a tag', 'a < b', 'fr', '<Alt>+T <3'],
  ])('may have %s', async (_name, source, locale, translation) => {
    expect(await checkPair(source, locale, translation)).toEqual([]);
  });

  test.each([
    ["It's <b>here", '<b> has no </b>'],
    ["l'a <b>x <b>y</b> {name}", '<b> has no </b>'],
    ["It's {n, select, other {<x>a}}</x>", '</x> has no <x>'],
  ])('does not have an apostrophe blamed for the unclosed tag in %s', async (text, cause) => {
    const problems = await check({
      'messages/en.json': { m: text },
      'messages/fr.json': { m: text },
    });
    expect(problems).toMatchObject([
      { code: 'unpaired-tag', locale: 'en', message: expect.stringContaining(cause) },
    ]);
  });

  test('is not blamed for an accident in the source', async () => {
    expect(brief(await checkPair("Delete '{name}'?", 'fr', 'Supprimer {name} ?'))).toEqual([
      'quoted-placeholder en.json:2 m',
    ]);
  });
});

describe('keys', () => {
  test('are reported when missing, extra or given twice', async () => {
    const problems = await check({
      'messages/en.json': { a: 'A', b: 'B', c: { d: 'D' }, 'c.d.e': 'E' },
      'messages/fr.json': '{\n"a": "1",\n"a": "2",\n"z": "Z",\n"c.d": "D", "c.d.e": "E"}',
    });
    expect(brief(problems).sort()).toEqual([
      'duplicate-key fr.json:3 a',
      'extra-key fr.json:4 z',
      'missing-translation en.json:3 b',
    ]);
  });

  test('are not missing from a file that cannot be read, nor extra beside one', async () => {
    const good = { a: 'A', b: 'B' };
    for (const [en, fr] of [
      [good, '{"a": '],
      ['{"a": ', good],
    ]) {
      const problems = await check({ 'messages/en.json': en, 'messages/fr.json': fr });
      expect(problems.map(({ code }) => code)).toEqual(['invalid-file']);
    }
  });

  test('are inherited within a language and script only', async () => {
    const files = {
      'messages/zh-CN.json': { a: 'A', b: 'B' },
      'messages/de.json': { a: 'A', b: '{' },
    };
    const project = await load(files, { locales: ['zh-CN', 'zh-TW', 'de', 'de-AT', 'en-XA'] });
    expect(measureCoverage(project)).toMatchObject([
      { locale: 'zh-CN', translated: 2, total: 2 },
      { locale: 'zh-TW', translated: 0, missing: ['a', 'b'] },
      { locale: 'de', translated: 1, missing: [], broken: ['b'] },
      { locale: 'de-AT', translated: 1, inherited: 1, missing: ['b'] },
    ]);
  });
});

describe('the code', () => {
  const files = {
    'messages/en.json': { nav: { home: 'H', old: 'O' }, state: { on: 'On' }, mail: { hi: 'Hi' } },
    'src/nav.test.tsx':
      "import { useTranslations } from '@glossa/react'; useTranslations()('made.up');",
    'src/nav.tsx': `import { useTranslations } from '@glossa/react';
      export function Nav({ state }) {
        const t = useTranslations();
        return [t('nav.home'), t('nav.hoem'), t(\`state.\${state}\`)];
      }`,
  };

  test('shows undefined and unused keys', async () => {
    const problems = await check(files, { locales: ['en'], keep: ['mail'] });
    expect(brief(problems)).toEqual([
      'undefined-key nav.tsx:4 nav.hoem',
      'unused-key en.json:4 nav.old',
    ]);
    expect(problems[0].message).toContain('Did you mean "nav.home"?');
  });

  test('has the severities that the config sets', async () => {
    const severities = { 'undefined-key': 'off', 'unused-key': 'error' };
    const problems = await check(files, { locales: ['en'], check: severities });
    expect(problems.map(({ code, severity }) => `${code} ${severity}`)).toEqual(
      Array(2).fill('unused-key error'),
    );
  });

  test.each([
    [
      'json',
      {
        hi: 'Hi $t(app:item_other) $t(brand)',
        item_one: 'a',
        item_other: 'b',
        brand: 'B',
        old: '{{x}}',
      },
    ],
    ['ftl', 'hi = Hi { brand } { item.title }\nbrand = B\nitem =\n  .title = T\nold = O\n'],
  ])('uses the keys that a message of a .%s file quotes', async (extension, catalog) => {
    const code = "import { getTranslations } from '@glossa/server'; getTranslations('app')('hi');";
    const problems = await check(
      { [`m/en/app.${extension}`]: catalog, 'src/app.ts': code },
      { locales: ['en'], messages: `m/{locale}/{namespace}.${extension}` },
    );
    expect(problems.map(({ code, key }) => `${code} ${key}`)).toEqual(['unused-key app.old']);
  });

  test('is the source of the messages written in it', async () => {
    const problems = await check({
      'messages/fr.json': { cart: { hi: 'Salut {nom}' } },
      'src/cart.ts': `import { defineMessages } from '@glossa/core';
        export const cart = defineMessages('cart', { hi: 'Hi {name}', bye: 'Bye' });`,
    });
    expect(brief(problems)).toEqual([
      'unknown-value fr.json:3 cart.hi',
      'missing-translation cart.ts:2 cart.bye',
    ]);
  });
});

describe.skipIf(!hasCorpora)("Mastodon's catalogs", () => {
  test('hold the four broken messages that their source notes', async () => {
    const locales = 'en ar ca cy de fa fr ga he it ja pl pt-BR ru sr-Latn zh-CN zh-TW'.split(' ');
    const problems = await check(
      {},
      { locales, messages: corpusPath('mastodon', '{locale}.json') },
    );
    expect(problems.filter(({ code }) => code === 'invalid-message')).toHaveLength(4);
  });
});

test.each([
  ['Utilisateur', []],
  ['{context, select, hi {Salut} undefined {U} other {U}}', ['dropped-value']],
  ['{context, select, hi {Salut {nom}} undefined {U} other {U}}', ['unknown-value']],
])("a variant's values are asked only of a translation that has it: %s", async (text, codes) => {
  const source = '{context, select, hi {Hi {name}} undefined {User} other {User}}';
  expect((await checkPair(source, 'fr', text)).map(({ code }) => code)).toEqual(codes);
});

test('reads routes under .well-known, and no other dot-folder', async () => {
  const code = "import { getTranslations } from '@glossa/server'; getTranslations()('lost');";
  const files = { 'app/.well-known/a/route.ts': code, '.cache/b.ts': code };
  const problems = await check({ ...files, 'messages/en.json': {}, 'messages/fr.json': {} });
  expect(brief(problems)).toEqual(['undefined-key route.ts:1 lost']);
});
