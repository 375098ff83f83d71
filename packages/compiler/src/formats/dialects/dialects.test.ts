import { describe, expect, test } from 'vitest';
import { lines, read, show } from '../../../test/catalog-files.ts';
import { createProject } from '../../../test/exchange-project.ts';
import { planEdits } from '../../extract/plan-edits.ts';
import { readStaleTranslations } from '../../project/stale-list.ts';

describe('ARB', () => {
  const arb = (text, placeholder) => ({ a: text, '@a': { placeholders: { v: placeholder } } });
  const day = Date.UTC(2024, 4, 5, 14, 30);

  test.each([
    [{ type: 'int' }, 1200, '1200'],
    [{ type: 'int', format: 'compact' }, 1234567, '1.23M'],
    [{ type: 'int', format: 'compactLong' }, 1200000, '1.2 million'],
    [{ type: 'double', format: 'percentPattern' }, 0.25, '25%'],
    [
      { type: 'double', format: 'decimalPatternDigits', optionalParameters: { decimalDigits: 2 } },
      1200,
      '1,200.00',
    ],
    [
      { type: 'double', format: 'currency', optionalParameters: { symbol: '€', decimalDigits: 1 } },
      5,
      '€5.0',
    ],
    [
      { type: 'double', format: 'simpleCurrency', optionalParameters: { name: 'JPY' } },
      1200,
      '¥1,200',
    ],
    [{ type: 'DateTime', format: 'yMMMMd' }, day, 'May 5, 2024'],
    [{ type: 'DateTime', format: 'yMd+Hm' }, day, '5/5/2024 14:30'],
  ])('%j', async (placeholder, v, text) => {
    expect(await show('en.arb', arb('{v}', placeholder), 'a', { v }, { locale: 'en' })).toBe(text);
  });

  test.each([
    { type: 'DateTime', format: 'QQQ' },
    { type: 'DateTime', format: 'dd/MM', isCustomDateFormat: 'true' },
    { type: 'int', format: 'simpleCurrency' },
  ])('%j is kept, with a warning', async (placeholder) => {
    expect(await read('de.arb', arb('{v}', placeholder))).toMatchObject({
      entries: [{ key: 'a' }],
      problems: [{ key: 'a', severity: 'warning' }],
    });
  });

  test("a translation takes the source's formats, and is exchanged and written without them", async () => {
    const source = arb('{v, plural, zero{none} other{{v} left}}', {
      type: 'int',
      format: 'decimalPattern',
    });
    const project = createProject({ 'app_en.arb': source }, { messages: 'app_{locale}.arb' });
    const a = '{v, plural, zero{nichts} two{beide} other{noch {v}}}';
    expect((await project.import(await project.translate({ a }))).files).toHaveLength(1);
    expect(JSON.parse(project.text('app_de.arb')).a).toBe(a);
    const t = await project.translator();
    expect([0, 2, 1200].map((v) => t('a', { v }))).toEqual(['nichts', 'beide', 'noch 1.200']);
  });
});

describe('inlang', () => {
  const $schema = 'https://inlang.com/schema/inlang-message-format';
  const declarations = [
    'input n',
    'local form = n: plural',
    'local sum = n: number minimumFractionDigits=1',
  ];
  const source = {
    $schema,
    text: "'{name}' \\{x\\} \\\\",
    link: 'See {#a href=|/docs| @new}docs{/a}{#icon/}',
    cats: [
      {
        declarations,
        selectors: ['who', 'n', 'form'],
        match: {
          'who=*, n=*, form=*': '{sum} cats',
          'who=*, n=*, form=one': 'a cat',
          'who=*, n=0, form=*': 'no cat',
          'who=she, n=*, form=one': 'her cat',
        },
      },
    ],
  };

  test.each([
    ['text', { name: 'Ada' }, "'Ada' {x} \\"],
    ['link', {}, 'See docs'],
    ['cats', { who: 'she', n: 1 }, 'her cat'],
    ['cats', { who: 'she', n: 0 }, 'no cat'],
    ['cats', { who: 'he', n: 1 }, 'a cat'],
    ['cats', { who: 'he', n: 2 }, '2.0 cats'],
  ])('%s with %j', async (key, values, text) => {
    expect(await show('en.json', source, key, values, { locale: 'en' })).toBe(text);
  });

  test('variants tell the format without a schema, and what has no equivalent is reported', async () => {
    const price = [{ declarations: ['local p = n: number currency=$c'], match: { 'p=*': '{p}' } }];
    expect(await read('de.json', { ok: "'{a}'", price })).toMatchObject({
      messages: { ok: "''{a}'" },
      problems: [{ key: 'price', severity: 'error' }],
    });
  });

  test('import writes markup with its options, and variants', async () => {
    const project = createProject({
      'messages/en.json': source,
      'messages/de.json': { $schema, cats: 'alt' },
    });
    const translations = {
      link: '<icon/><a href="/docs">Hilfe</a> \'{\'',
      cats: '{n, plural, =0 {keine} one {eine} other {{n, number} Katzen}}',
    };
    expect((await project.import(await project.translate(translations))).files).toHaveLength(1);
    expect(JSON.parse(project.text('messages/de.json'))).toEqual({
      $schema,
      link: '{#icon/}{#a href=|/docs| @new}Hilfe{/a} \\{',
      cats: [
        {
          declarations: ['input n', 'local nPlural = n: plural', 'local nFormatted = n: number'],
          selectors: ['n', 'nPlural'],
          match: {
            'n=0, nPlural=*': 'keine',
            'n=*, nPlural=one': 'eine',
            'n=*, nPlural=other': '{nFormatted} Katzen',
          },
        },
      ],
    });
  });
});

describe.each(['_locales/{locale}/messages.json', '{locale}.json'])(
  'a browser extension in %s',
  (messages) => {
    const placeholders = { user: { content: '$1', example: 'Ada' } };
    const source = {
      hi: { message: 'Hi $USER$', placeholders },
      price: { message: 'Cheap' },
      brace: { message: 'Brace' },
    };

    test.each([
      ['no file', undefined],
      ['plain entries', { hi: { message: 'Hallo' }, price: { message: 'Billig' } }],
    ])('import into %s declares placeholders and escapes dollars', async (_, own) => {
      const [en, de] = ['en', 'de'].map((locale) => messages.replace('{locale}', locale));
      const project = createProject({ [en]: source, ...(own && { [de]: own }) }, { messages });
      const back = await project.translate({ hi: 'Hallo {user}', price: 'Nur $5', brace: "'{'" });
      expect((await project.import(back)).problems).toEqual([]);
      expect(JSON.parse(project.text(de))).toEqual({
        hi: { message: 'Hallo $USER$', placeholders },
        price: { message: 'Nur $$5' },
        brace: { message: '{' },
      });
      const t = await project.translator();
      expect([t('hi', { user: 'Ada' }), t('price'), t('brace')]).toEqual([
        'Hallo Ada',
        'Nur $5',
        '{',
      ]);
    });
  },
);

test('Fluent formats a bare number, and takes from the source what a locale does not define', async () => {
  const project = createProject(
    {
      'en.ftl': lines('-brand = Acme', 'ok = OK', 'a = { $n }'),
      'de.ftl': lines('a = { $n } bei { -brand }: { ok }'),
    },
    { messages: '{locale}.ftl' },
  );
  const t = await project.translator();
  expect([1000, '1000'].map((n) => t('a', { n }))).toEqual([
    '1.000 bei Acme: OK',
    '1000 bei Acme: OK',
  ]);
});

test('what reading adds to a message is no change to extract, nor to the stale list', async () => {
  const stale = [{ locale: 'de', key: 'a', source: 'Old', translation: 'Hallo {name}' }];
  const project = await createProject(
    { 'en.ftl': 'a = Hi { $name }', 'de.ftl': 'a = Hallo { $name }', 'glossa.stale.json': stale },
    { messages: '{locale}.ftl' },
  ).load();
  expect(planEdits(project, [{ key: 'a', message: 'Hi {name}' }]).edits).toEqual([]);
  expect(readStaleTranslations(project)).toEqual(stale);
});

test.each(['Hallo $user$', 'Hallo {user}'])(
  "an extension's %s with no declaration takes the source's",
  async (message) => {
    const project = createProject({
      'messages/en.json': {
        hi: { message: 'Hi $USER$', placeholders: { user: { content: '$1' } } },
      },
      'messages/de.json': { hi: { message } },
    });
    expect((await project.translator())('hi', { user: 'Ada' })).toBe('Hallo Ada');
  },
);
