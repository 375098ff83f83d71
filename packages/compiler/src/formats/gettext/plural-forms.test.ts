import { expect, test } from 'vitest';
import { mapPluralForms, pluralFormsFor } from './plural-forms.ts';

const selectors = (locale: string, count: number, formula: string) =>
  mapPluralForms(`nplurals=${count}; plural=${formula};`, locale)
    .selectors.map((pair) => pair.join(':'))
    .join(' ');

test.each([
  ['fr', 2, 'n > 1', 'one:0 other:1'],
  ['fr', 2, 'n != 1', '=0:1 one:0 other:1'],
  ['tr', 2, 'n > 1', '=0:0 one:0 other:1'],
  ['ja', 1, '0', 'other:0'],
  ['ru', 2, 'n != 1', '=1:0 one:1 few:1 many:1 other:1'],
  ['lv', 3, 'n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2', '=0:2 zero:1 one:0 other:1'],
  ['cs', 4, 'n==1 && n%1==0 ? 0 : n>=2 && n<=4 ? 1 : n%1!=0 ? 2 : 3', 'one:0 few:1 many:2 other:3'],
  ['es', 3, 'n == 1 ? 0 : n != 0 && n % 1000000 == 0 ? 1 : 2', 'one:0 many:1 other:2'],
  ['he', 4, 'n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3', 'one:0 two:1 other:3'],
])('%s with %i forms, %s', (locale, count, formula, expected) => {
  expect(selectors(locale, count, formula)).toBe(expected);
});

test.each('en fr pt es ja ru uk pl cs sk ar he cy ga gd lt lv ro sl is mk hr mt fil hi'.split(' '))(
  'the header made for %s divides counts exactly as CLDR does',
  (locale) => {
    const { selectors } = mapPluralForms(pluralFormsFor(locale) ?? '', locale);
    expect(selectors.filter(([selector]) => selector.startsWith('='))).toEqual([]);
  },
);
