import fc from 'fast-check';
import i18next from 'i18next';
import { expect, test } from 'vitest';
import { createTranslator } from '../index.ts';
import { convertCatalog } from './convert-catalog.ts';

const SUFFIXES = [
  '',
  '_zero',
  '_one',
  '_two',
  '_few',
  '_many',
  '_other',
  '_ordinal_one',
  '_ordinal_few',
  '_ordinal_other',
];
const KEYS = ['m', 'm_male', 'm_x'].flatMap((stem) => SUFFIXES.map((suffix) => stem + suffix));

function translators(catalog, locale, fallback) {
  const reference = i18next.createInstance();
  const resources = {
    ...(fallback && { en: { translation: fallback } }),
    [locale]: { translation: catalog },
  };
  reference.init({
    lng: locale,
    fallbackLng: fallback ? 'en' : false,
    initAsync: false,
    resources,
  });
  const { messages, problems } = convertCatalog(catalog, { locale, syntax: 'i18next', fallback });
  expect(problems).toEqual([]);
  return { t: createTranslator({ locale, messages, strict: true }), reference, messages };
}

test('whichever keys stand beside a bare one, a call shows the one that i18next does', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('en', 'ru', 'ar', 'ja', 'it', 'lv', 'fr'),
      fc.subarray(KEYS, { maxLength: 8 }),
      (locale, keys) => {
        const { t, reference, messages } = translators(
          Object.fromEntries(['m', ...keys].map((key) => [key, key])),
          locale,
        );
        const ordinals =
          messages.m.includes('selectordinal') && keys.some((key) => key.startsWith('m_ordinal'))
            ? [undefined, true]
            : [undefined];
        for (const context of [undefined, 'male', 'x']) {
          for (const count of [undefined, 0, 1, 2, 3, 5, 11, 21]) {
            for (const ordinal of ordinals) {
              const values = { context, count, ordinal };
              expect(t('m', values), JSON.stringify(values)).toBe(reference.t('m', values));
            }
          }
        }
      },
    ),
    { numRuns: 300 },
  );
});

test.each([
  [
    { m_one: 'st', m_two: 'nd', m_few: 'rd', m_other: 'th' },
    { count: 22, ordinal: true },
  ],
  [{ m_one: 'Every month', m_ordinal_one: 'Every 1st' }, { count: 1 }],
  [
    { m_one: 'a', m_other: 'b', m_male_one: 'c' },
    { count: 2, context: 'male' },
  ],
  [{ m: 'a', m_male: 'b', m_female: 'c', m_other: 'd' }, { context: 'other' }],
  [{ m: "$t(n, {'context': 'x'})", n_x: "x $t(n, {'context': 'y'})", n_y: 'y' }, {}],
  [{ m: '$t(a, b, {"k": "v"})', 'a, b': '{{k}}' }, {}],
])('%j agrees with i18next on %j', (catalog, values) => {
  const { t, reference } = translators(catalog, 'en');
  expect(t('m', values)).toBe(reference.t('m', values));
});

test('a suffixed key that is read as a form stays a key', () => {
  const { t } = translators({ reason: 'Why', reason_other: 'Other' }, 'en');
  expect([t('reason'), t('reason_other'), t('reason', { count: 2 })]).toEqual([
    'Why',
    'Other',
    'Other',
  ]);
});

test('where only a variant is translated, the fallback answers for the rest', () => {
  const { t, reference } = translators({ m_x: 'X' }, 'de', { m: 'a', m_x: 'x', m_y: 'y' });
  for (const context of [undefined, 'x', 'y'])
    expect(t('m', { context })).toBe(reference.t('m', { context }));
});
