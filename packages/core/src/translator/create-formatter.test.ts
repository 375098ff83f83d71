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
