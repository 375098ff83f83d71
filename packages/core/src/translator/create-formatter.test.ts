import { expect, test } from 'vitest';
import { createFormatter } from '../index.ts';

const NOW = Date.UTC(2025, 0, 20, 1);
const DAY = 86_400_000;
const formats = { number: { euro: { style: 'currency', currency: 'EUR' } } };
const format = createFormatter('en', { timeZone: 'America/New_York', formats, strict: true });

test('numbers and dates, by options or by name', () => {
  expect([format.number(1234.5), format.number(5, 'euro')]).toEqual(['1,234.5', '€5.00']);
  expect([format.dateTime(NOW), format.dateTime(new Date(NOW), 'long')]).toEqual([
    '1/19/2025',
    'January 19, 2025',
  ]);
  expect(format.dateTime(NOW, { timeZone: 'UTC' })).toBe('1/20/2025');
});

test.each([
  [-5000, '5 seconds ago'],
  [59_600, 'in 1 minute'],
  [-3 * 3_600_000, '3 hours ago'],
  [6 * DAY, 'in 6 days'],
  [-14 * DAY, '2 weeks ago'],
  [31 * DAY, 'in 1 month'],
  [200 * DAY, 'in 7 months'],
  [-364 * DAY, '1 year ago'],
])('relative time of %i ms', (distance, text) => {
  expect(format.relativeTime(new Date(NOW + distance), { now: NOW })).toBe(text);
});

test('relative time in a given unit', () => {
  expect(format.relativeTime(-1, 'day', { numeric: 'auto' })).toBe('yesterday');
  expect(format.relativeTime(NOW + 14 * DAY, { now: NOW, unit: 'days' })).toBe('in 14 days');
  expect(format.relativeTime(NOW + DAY, new Date(NOW))).toBe('in 1 day');
});

test('lists, names and plural categories', () => {
  expect(format.list(['a', 'b', 'c'], { type: 'disjunction' })).toBe('a, b, or c');
  expect([format.displayName('de'), format.displayName('NO', 'region')]).toEqual([
    'German',
    'Norway',
  ]);
  expect(format.displayName('EUR', { type: 'currency' })).toBe('Euro');
  expect([createFormatter('ru').plural(3), format.plural(22, { type: 'ordinal' })]).toEqual([
    'few',
    'two',
  ]);
});

test('a bad value or style is reported, and the value printed', () => {
  const codes = [];
  const lenient = createFormatter('en', { onError: (error) => codes.push(error.code) });
  expect([lenient.number(5, 'gone'), lenient.dateTime(new Date(Number.NaN))]).toEqual([
    '5',
    'Invalid Date',
  ]);
  expect(codes).toEqual(['missing-format', 'invalid-value']);
  expect(() => format.number(5, 'gone')).toThrow('no format "gone" in formats.number');
});

test('the present is "now", unless numbers are asked for', () => {
  expect([NOW, NOW - 400, NOW + 400].map((time) => format.relativeTime(time, NOW))).toEqual([
    'now',
    'now',
    'now',
  ]);
  expect(format.relativeTime(NOW, { now: NOW, numeric: 'always' })).toBe('in 0 seconds');
});

test.each([
  ['2025-01-19T18:29-05:00', '2025-01-20T04:29-05:00', 'day', 'yesterday'],
  ['2025-01-20T01:00-05:00', '2025-01-20T23:00-05:00', 'day', 'today'],
  ['2025-01-18T23:00-05:00', '2025-01-20T01:00-05:00', undefined, '2 days ago'],
  ['2025-03-10T00:10-04:00', '2025-03-09T00:50-05:00', 'days', 'tomorrow'],
  ['2025-01-19T18:29-05:00', '2025-01-20T04:29-05:00', undefined, '10 hours ago'],
  ['2025-01-31T23:00-05:00', '2025-02-01T01:00-05:00', 'month', 'last month'],
  ['2023-12-20T12:00-05:00', '2025-01-20T12:00-05:00', undefined, '2 years ago'],
])("with numeric: 'auto', %s seen at %s goes by the calendar", (time, now, unit, text) => {
  expect(format.relativeTime(time, { now, unit, numeric: 'auto' })).toBe(text);
});

test('a fixed `now` is the present', () => {
  const fixed = createFormatter('en', { now: new Date(NOW) });
  expect([fixed.relativeTime(NOW - DAY), fixed.relativeTime(NOW, { now: NOW - DAY })]).toEqual([
    '1 day ago',
    'in 1 day',
  ]);
});

test('ranges of dates, in the time zone', () => {
  const range = format.dateTimeRange(NOW, new Date(NOW + 5 * DAY), 'medium');
  expect(range.replace(/\s/g, ' ')).toBe('Jan 19 – 24, 2025');
});

test('a named format takes overrides', () => {
  const named = createFormatter('en', {
    timeZone: 'UTC',
    formats: { ...formats, list: { or: { type: 'disjunction' } } },
  });
  expect([
    named.number(5, 'euro', { currency: 'USD' }),
    named.dateTime(NOW, 'long', { year: undefined, timeZone: undefined }),
    named.list(['a', 'b'], 'or'),
    named.displayName('US', 'region', { style: 'short' }),
  ]).toEqual(['$5.00', 'January 20', 'a or b', 'US']);
});

test('a list keeps its elements', () => {
  const [first, last] = [{ type: 'b' }, { type: 'i' }];
  expect(format.list(new Set([first, '0', last]))).toEqual([first, ', ', '0', ', and ', last]);
  expect(createFormatter('es').list([first, 'hijos'])).toEqual([first, ' e ', 'hijos']);
});

test.each([
  ['number', [null], 'null'],
  ['number', ['abc', 'euro'], 'abc'],
  ['dateTime', [null], 'null'],
  ['dateTimeRange', [0, null], '0 – null'],
  ['relativeTime', [null], 'null'],
  ['relativeTime', ['', 'day'], ''],
  ['list', [undefined], 'undefined'],
  ['list', [['a', null]], 'a,'],
  ['plural', [null], 'other'],
])('%s of %j is reported', (method, given, text) => {
  const errors = [];
  const lenient = createFormatter('en', { formats, onError: (error) => errors.push(error) });
  expect([lenient[method](...given), errors.length]).toEqual([text, 1]);
});

test('text that is no locale is reported', () => {
  expect(() => createFormatter('not a locale', { strict: true })).toThrow('is not a locale');
});
