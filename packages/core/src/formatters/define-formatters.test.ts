import { createInstance } from 'i18next';
import { describe, expect, test } from 'vitest';
import { createTranslator, defineFormatters, formatMessage } from '../index.ts';
import { precompile } from '../precompile.ts';

const own = {
  bytes: (value, locale, { binary, digits = 0 }) =>
    `${(value / (binary ? 1024 : 1000)).toFixed(digits)} ${binary ? 'KiB' : 'kB'} ${locale}`,
  upperCase: (value) => value.toUpperCase(),
  date: (value) => `day ${value}`,
};
const formatters = defineFormatters(own);
const format = (message, values, options) =>
  formatMessage(message, values, { formatters, strict: true, timeZone: 'UTC', ...options });

describe('gives what i18next gives', async () => {
  const i18next = createInstance();
  await i18next.init({ lng: 'de', interpolation: { escapeValue: false } });
  for (const [name, formatter] of Object.entries(own)) {
    i18next.services.formatter.add(name, formatter);
  }
  const DAY = new Date(Date.UTC(2025, 0, 5, 12));

  test.each([
    ['bytes', { v: 2048 }],
    ['bytes(binary: true; digits: 2)', { v: 2048 }],
    ['bytes(binary: true)', { v: 2048, binary: false, digits: 1 }],
    ['bytes', { v: 2048, digits: 1, formatParams: { v: { digits: 3, lng: 'fr' } } }],
    ['bytes(digits: 1), uppercase', { v: 2048 }],
    ['date', { v: 5 }],
    ['list', { v: ['a', 'b', 'c'] }],
    ['list(type: disjunction)', { v: ['a', 'b'] }],
    ['relativetime', { v: -3 }],
    ['relativetime(quarter)', { v: 2, style: 'narrow' }],
    ['relativetime(range: hour; numeric: auto)', { v: 0 }],
    ['relativetime', { v: 2, range: 'week' }],
    ['currency(USD)', { v: 9.5 }],
    ['currency', { v: 9.5, formatParams: { v: { currency: 'JPY', locale: 'en-US' } } }],
    ['number(minimumFractionDigits: 2), uppercase', { v: 2e6, notation: 'compact' }],
    ['number', { v: 9.5, style: 'currency', currency: 'EUR' }, 'number'],
    ['number', { v: 9.5, style: 'unit', unit: 'celsius', maximumFractionDigits: 0 }, 'number'],
    ['number(minimumFractionDigits: 2)', { v: 1, minimumFractionDigits: 4 }, 'number, ::.00#'],
    ['datetime', { v: DAY, month: 'long', timeZone: 'UTC' }, 'date'],
    ['datetime(dateStyle: long)', { v: DAY, dateStyle: 'full', timeZone: 'UTC' }, 'date, long'],
  ])('{{v, %s}} with %j', (written, values, icu = `format, ${written}`) => {
    const expected = i18next.t('none', { defaultValue: `{{v, ${written}}}`, ...values });
    const messages = { m: `{v, ${icu}}` };
    for (const each of [messages, JSON.parse(JSON.stringify(precompile(messages)))]) {
      const t = createTranslator({ locale: 'de', messages: each, formatters, strict: true });
      expect(t('m', values)).toBe(expected);
    }
  });
});

test('the options of one call do not stay for the next', () => {
  const price = (options) => format('{v, number}', { v: 9.5, ...options });
  expect([price({ style: 'currency', currency: 'EUR' }), price()]).toEqual(['€9.50', '9.5']);
});

test("a message's own values are not taken for options", () => {
  const values = { n: 5, unit: 'boxes', currency: '€', style: 'modern', d: 0, year: 2020 };
  expect(format('{n, number} {unit} {currency} {style}, {d, date} {year}', values)).toBe(
    '5 boxes € modern, 1/1/1970 2020',
  );
});

test('without formatters, no value is an option', () => {
  expect(formatMessage('{v, number}', { v: 9.5, style: 'percent' })).toBe('9.5');
});

test('a formatter gets the time zone, and the root translator', () => {
  const t = createTranslator({
    locale: 'en',
    timeZone: 'Asia/Tokyo',
    namespace: 'page',
    messages: { units: { day: 'd' }, page: { up: '{v, format, days}' } },
    formatters: defineFormatters({
      days: (value, _, { timeZone }, t) => `${value}${t('units.day')} ${timeZone}`,
    }),
  });
  expect(t('up', { v: 3 })).toBe('3d Asia/Tokyo');
});

test("a formatter's result is text, and is escaped", () => {
  const t = createTranslator({
    locale: 'en',
    messages: { m: '{v, format, uppercase}' },
    formatters,
  });
  expect(t.markup('m', { v: '<b>' })).toBe('&lt;B&gt;');
});

test.each([
  ['{v, format, gone}', { v: 1 }, formatters, 'missing-format'],
  ['{v, format, constructor}', { v: 1 }, formatters, 'missing-format'],
  ['{v, format, list}', { v: ['a'] }, undefined, 'missing-format'],
  ['{v, number, gone}', { v: 1, style: 'percent' }, formatters, 'missing-format'],
  ['{v, format, bytes}', {}, formatters, 'missing-value'],
  ['{v, format, uppercase}', { v: 1 }, formatters, 'invalid-value'],
  ['{v, format, list}', { v: 'abc' }, formatters, 'invalid-value'],
  ['{v, number}', { v: 1, style: 'currency', currency: 'EURO' }, formatters, 'invalid-value'],
])('%s with %j is reported, and costs only itself', (message, values, formatters, code) => {
  const codes = [];
  const onError = (error) => codes.push(error.code);
  expect(formatMessage(`[${message}]`, values, { formatters, onError })).toBe('[{v}]');
  expect(codes).toEqual([code]);
});

test('what it made can be given to it again', () => {
  expect(defineFormatters(formatters)).toBe(formatters);
});
