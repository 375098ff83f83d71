import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importMatchLocale } from '../../test/import-match-locale.ts';
import cases from '../../test/samples/locales.json';

const ROWS = [
  // quality values
  ['fr;q=0.5, de;q=0.5', 'de fr', 'fr'],
  ['fr ; Q = 0.2 , de;q=0.30', 'fr de', 'de'],
  ['fr, de;q=7', 'de fr', 'fr'],
  ['fr;q=high, de;q=0.1', 'fr de', 'de'],
  ['de;q=0.000', 'de', undefined],
  ['de-AT, de;q=0, en;q=0.1', 'de en', 'en'],
  ['*, fr;q=0.1', 'en fr', 'fr'],
  ['<script>, fr', 'en fr', 'fr'],
  // spellings; the answer is spelt as configured
  ['PT-br', 'pt_PT pt_BR', 'pt_BR'],
  ['de_DE.UTF-8', 'en de', 'de'],
  ['de_DE@euro', 'en de', 'de'],
  ['sr_RS@latin', 'sr sr-Latn', 'sr-Latn'],
  ['zh_CN_#Hant', 'zh-Hans zh-Hant', 'zh-Hant'],
  ['zh-CHT', 'zh-CN zh-TW', 'zh-TW'],
  ['zh-cmn-Hans-CN', 'zh-TW zh', 'zh'],
  ['de-CH-u-nu-latn', 'de de-CH', 'de-CH'],
  ['pirate', 'en pirate', 'pirate'],
  // legacy and equivalent codes, both ways
  ['he-IL', 'en iw', 'iw'],
  ['in', 'en id', 'id'],
  ['tl', 'en fil', 'fil'],
  ['no', 'en nn nb', 'nb'],
  ['nb-NO', 'en no', 'no'],
  ['no-NO', 'nb no', 'no'],
  ['sh', 'sr sr-Latn', 'sr-Latn'],
  ['nn', 'en nb', 'nb'],
  ['nn, en;q=0.5', 'nb en', 'en'],
  // scripts
  ['zh', 'zh-TW', undefined],
  ['zh-HK', 'zh zh-TW', 'zh-TW'],
  ['zh-SG', 'zh-TW zh-CN', 'zh-CN'],
  ['zh-Hans-HK', 'zh-HK zh-CN', 'zh-CN'],
  ['sr-Latn', 'sr', undefined],
  ['sr-ME', 'sr sr-Latn', 'sr-Latn'],
  ['pa-PK', 'pa', undefined],
  ['ja-Jpan-JP', 'en ja', 'ja'],
  ['en-Latn-US', 'en', 'en'],
  ['und', 'en', undefined],
  // regions
  ['de', 'de-CH de-DE', 'de-DE'],
  ['en', 'en-GB en-US', 'en-US'],
  ['pt', 'pt-PT pt-BR', 'pt-BR'],
  ['de-AT', 'de-CH de-DE de', 'de'],
  ['es-AR', 'es es-MX es-419', 'es-419'],
  ['es-US', 'es es-MX', 'es-MX'],
  ['pt-AO', 'pt pt-PT', 'pt-PT'],
  ['en-IN', 'en en-AU en-GB', 'en-GB'],
  ['en-AU,en;q=0.9', 'en en-GB', 'en-GB'],
  ['zh-MO', 'zh-TW zh-HK', 'zh-HK'],
  ['de-LI,de-CH;q=0.9', 'de-DE de-CH', 'de-CH'],
  // variants and pseudo-locales go only to those who ask
  ['ca-ES', 'ca-ES-valencia ca', 'ca'],
  ['ca-ES-valencia', 'ca ca-valencia', 'ca-valencia'],
  ['en-AU', 'en-XA en', 'en'],
  ['ar', 'en ar-XB', undefined],
  ['en-xa', 'en en-XA', 'en-XA'],
  ['constructor, __proto__', 'en', undefined],
];

describe.each(['with', 'without'])('matchLocale %s Intl.Locale', async (mode) => {
  const matchLocale = await importMatchLocale(mode === 'with');

  test.each(cases)('$requested among $supported', ({ requested, supported, locale }) => {
    expect(matchLocale(requested, supported)).toBe(locale ?? undefined);
  });

  test.each(ROWS)('%s among %s', (requested, supported, locale) => {
    expect(matchLocale(requested, supported.split(' '))).toBe(locale);
  });

  test('gives a supported locale or nothing, whatever it is sent', () => {
    const supported = ['en', 'de-DE', 'zh-Hant', 'not a tag'];
    const piece = fc.constantFrom(...'en de zh und x u Hant 419 - _ , ; q= 0 . @ # *'.split(' '));
    const requested = fc.oneof(fc.anything(), fc.string({ unit: piece }));
    fc.assert(
      fc.property(requested, (value) => {
        expect([...supported, undefined]).toContain(matchLocale(value, supported));
      }),
      { numRuns: 1000 },
    );
    expect(matchLocale(`de,${'a-'.repeat(500_000)}`, supported)).toBe('de-DE');
  });
});

test.each([
  ['en;q=0, *', ['en', 'de'], 'de'],
  ['en;q=0, *', ['en-US', 'en-XA', 'ar-XB', 'de'], 'de'],
  ['en-GB, en;q=0', ['en-US', 'en-GB'], 'en-GB'],
  ['en, en-GB;q=0', ['en-GB', 'en-US'], 'en-US'],
  ['en;q=0, *;q=0', ['en', 'de'], undefined],
  ['fr;q=0, *', ['en', 'de'], undefined],
])(
  'a refusal covers a range, and * takes what is left: %s of %j',
  async (header, locales, expected) => {
    const { matchLocale } = await import('./match-locale.ts');
    expect(matchLocale(header, locales)).toBe(expected);
  },
);
