import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMessage } from '../index.ts';
import { intlArgument } from './intl-argument.ts';
import { printMessage } from './print-message.ts';

function format(type, options, value, locale) {
  const texts = new Map(
    Object.entries(options).map(([option, setting]) => [option, String(setting)]),
  );
  const message = printMessage([intlArgument('value', type, texts, locale)]);
  return formatMessage(message, { value }, { locale, timeZone: 'UTC', strict: true });
}

const some = (choices) =>
  fc.record(
    Object.fromEntries(
      Object.entries(choices).map(([name, values]) => [name, fc.constantFrom(...values)]),
    ),
    { requiredKeys: [] },
  );

test('number options format as Intl does', () => {
  const style = fc.constantFrom(
    {},
    { style: 'percent' },
    { style: 'currency', currency: 'JPY', currencyDisplay: 'code' },
    { style: 'currency', currency: 'USD', currencySign: 'accounting' },
    { style: 'unit', unit: 'meter', unitDisplay: 'long' },
  );
  const options = some({
    minimumFractionDigits: [0, 1],
    maximumFractionDigits: [1, 4],
    maximumSignificantDigits: [2],
    minimumIntegerDigits: [3],
    useGrouping: [false, true, 'min2'],
    notation: ['compact', 'scientific'],
    signDisplay: ['always', 'exceptZero'],
  });
  fc.assert(
    fc.property(
      style,
      options,
      fc.constantFrom(0, -1.256, 1234.5, 9876543),
      (base, more, value) => {
        const all = { ...base, ...more };
        expect(format('number', all, value, 'es')).toBe(
          new Intl.NumberFormat('es', all).format(value),
        );
      },
    ),
    { numRuns: 300 },
  );
});

test('date fields format as Intl does', () => {
  const options = some({
    year: ['numeric', '2-digit'],
    month: ['numeric', '2-digit', 'short', 'long', 'narrow'],
    weekday: ['short', 'long'],
    day: ['numeric', '2-digit'],
    hour: ['numeric', '2-digit'],
    minute: ['2-digit'],
    timeZoneName: ['short', 'longOffset'],
    hourCycle: ['h23', 'h12'],
  });
  fc.assert(
    fc.property(options, (all) => {
      expect(format('date', all, 1e12, 'en')).toBe(
        new Intl.DateTimeFormat('en', { ...all, timeZone: 'UTC' }).format(1e12),
      );
    }),
  );
});

test.each(['en', 'fr', 'de', 'pl', 'ja'])(
  'dateStyle and timeStyle format as Intl does in %s',
  (locale) => {
    for (const options of [
      { dateStyle: 'short' },
      { dateStyle: 'medium' },
      { timeStyle: 'medium', dateStyle: 'long' },
    ]) {
      expect(format('date', options, 1e12, locale)).toBe(
        new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(1e12),
      );
    }
  },
);
