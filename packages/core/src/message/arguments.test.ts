import { afterEach, expect, test, vi } from 'vitest';
import { createFormatter, createTranslator, formatMessage } from '../index.ts';
import { precompile } from '../precompile.ts';

function format(message, values, options) {
  const errors = [];
  const onError = (error) => errors.push(error.message);
  const messages = { m: message };
  const t = createTranslator({ locale: 'en', messages, timeZone: 'UTC', onError, ...options });
  return [t('m', values), ...errors];
}

afterEach(() => vi.unstubAllGlobals());

test('a date may be an ISO string', () => {
  expect(format('{d, date, long} {d, time, ::Hm}', { d: '2025-01-20T23:30:00-02:00' })).toEqual([
    'January 21, 2025 01:30',
  ]);
  expect(format('{d, date}', { d: '1737334800000' })).toEqual(['1/20/2025']);
  expect(format('{d, date}', { d: 'soon' })).toEqual([
    '{d}',
    'invalid-value: m (en) {d}: Invalid time value',
  ]);
});

test.each(['abc', '', ' ', '5 kg', '1,5', Number.NaN, true, {}, []])('%j is no number', (n) => {
  for (const message of ['{n, number}', '{n, plural, other {#}}', '{n, selectordinal, other {}}']) {
    expect(format(message, { n })).toEqual(['{n}', 'invalid-value: m (en) {n}: pass a number']);
  }
});

test.each([
  ['12345678901234567890.5', '12,345,678,901,234,567,890.5'],
  [' 12 ', '12'],
  [Number.POSITIVE_INFINITY, '∞'],
  [{ toString: () => '1.5' }, '1.5'],
])('%j is a number', (n, text) => {
  expect(format('{n, number}', { n })).toEqual([text]);
});

test('{n, auto} formats a number, and leaves any other value plain', () => {
  for (const { m } of [{ m: '{n, auto}' }, precompile({ m: '{n, auto}' })]) {
    const texts = [1000, '1000', 'many'].flatMap((n) => format(m, { n }, { locale: 'de' }));
    expect(texts).toEqual(['1.000', '1000', 'many']);
  }
});

test('a missing part of Intl is named, with its polyfill', () => {
  vi.stubGlobal('Intl', { NumberFormat: Intl.NumberFormat });
  expect(format('{n, plural, other {#}}', { n: 1 }, { locale: 'is' })).toEqual([
    '{n}',
    'missing-intl: m (is) {n}: Intl.PluralRules needs @formatjs/intl-pluralrules',
  ]);
  expect(() => createFormatter('is', { strict: true }).list(['a'])).toThrow(
    'Intl.ListFormat needs @formatjs/intl-listformat',
  );
});

test("what the app's own code throws inside a branch is not caught", () => {
  const t = createTranslator({ locale: 'en', messages: { m: '{n, plural, other {<b>#</b>}}' } });
  const b = () => {
    throw Error('mine');
  };
  expect(() => t.markup('m', { n: 1, b })).toThrow(/^mine$/);
  expect(formatMessage('{a, plural, other {{b, plural, other {#}} #}}', { a: 1, b: 2 })).toBe(
    '2 1',
  );
});
