import { describe, expect, test } from 'vitest';
import { formatMessage } from '../index.ts';

const format = (argument, x, options) =>
  formatMessage(`{x, ${argument}}`, { x }, { strict: true, timeZone: 'UTC', ...options }).replace(
    /\s/g,
    ' ',
  );

describe('number skeletons', () => {
  test.each([
    ['percent', 0.256, '26%'],
    ['percent scale/100 .0', 0.256, '25.6%'],
    ['%x100', 0.25, '25%'],
    ['currency/USD unit-width-iso-code', 5, 'USD 5.00'],
    ['currency/CAD unit-width-narrow', 5, '$5.00'],
    ['currency/EUR unit-width-full-name', 5, '5.00 euros'],
    ['currency/USD sign-accounting', -5, '($5.00)'],
    ['currency/USD ()!', 5, '+$5.00'],
    ['currency/USD sign-accounting-except-zero', 0, '$0.00'],
    ['currency/USD .00/w', 5, '$5'],
    ['currency/JPY precision-currency-standard', 5.4, '¥5'],
    ['measure-unit/length-meter unit-width-full-name', 5, '5 meters'],
    ['measure-unit/speed-kilometer-per-hour unit-width-short', 5, '5 km/h'],
    ['unit/meter-per-second', 5, '5 m/s'],
    ['compact-short', 5000, '5K'],
    ['K', 5000, '5K'],
    ['compact-long', 5000, '5 thousand'],
    ['KK', 5000, '5 thousand'],
    ['scientific', 12345, '1.235E4'],
    ['EE0', 12345, '12.345E3'],
    ['group-off', 1234, '1234'],
    [',_', 1234, '1234'],
    ['group-min2', 1234, '1234'],
    ['group-auto notation-simple', 1234, '1,234'],
    ['sign-always', 5, '+5'],
    ['+!', 5, '+5'],
    ['sign-never', -5, '5'],
    ['+_', -5, '5'],
    ['+?', 0, '0'],
    ['+-', -0, '0'],
    ['sign-auto', -5, '-5'],
    ['precision-integer', 1.6, '2'],
    ['.', 1.6, '2'],
    ['.00', 1, '1.00'],
    ['.0#', 1.256, '1.26'],
    ['.00*', 1.23456, '1.23456'],
    ['precision-unlimited', 1.23456, '1.23456'],
    ['precision-increment/0.05', 1.23, '1.25'],
    ['@@#', 12345, '12,300'],
    ['@@@', 1, '1.00'],
    ['.#/@@@r', 1.2345, '1.23'],
    ['.#/@@@s', 1.2345, '1.2'],
    ['. rounding-mode-floor', 1.9, '1'],
    ['. rounding-mode-ceiling', 1.1, '2'],
    ['. rounding-mode-down', -1.9, '-1'],
    ['. rounding-mode-half-even', 2.5, '2'],
    ['. rounding-mode-half-up', 2.5, '3'],
    ['000', 5, '005'],
    ['integer-width/*00', 5, '05'],
    ['numbering-system/arab', 5, '٥'],
  ])('::%s', (skeleton, value, text) => {
    expect(format(`number, ::${skeleton}`, value)).toBe(text);
  });

  test.each([
    'permille',
    'scale/1000',
    'currency/EURO',
    'unit/parsec',
    'compact-tiny',
    'sign-odd',
    'decimal-always',
    'integer-width/##0',
    'toString',
  ])('::%s is refused', (skeleton) => {
    expect(() => format(`number, ::${skeleton}`, 1)).toThrow(`unsupported style "::${skeleton}"`);
  });
});

const DATE = Date.UTC(2025, 0, 5, 15, 4, 9, 120);

describe('date skeletons', () => {
  test.each([
    ['yMd', '1/5/2025'],
    ['yyMMdd', '01/05/25'],
    ['yyyyMMMMdEEEE', 'Sunday, January 5, 2025'],
    ['EEE, MMM d', 'Sun, Jan 5'],
    ['LLLLL', 'J'],
    ['Gy', '2025 AD'],
    ['jm', '3:04 PM'],
    ['h:mm a', '3:04 PM'],
    ['hhmm', '03:04 PM'],
    ['Hms', '15:04:09'],
    ['HHmmssSSS', '15:04:09.120'],
    ['Bh', '3 in the afternoon'],
    ['Hmz', '15:04 UTC'],
    ['Hmzzzz', '15:04 Coordinated Universal Time'],
  ])('::%s', (skeleton, text) => {
    expect(format(`date, ::${skeleton}`, DATE)).toBe(text);
  });

  test('zone names', () => {
    const inOslo = (skeleton) => format(`time, ::Hm${skeleton}`, DATE, { timeZone: 'Europe/Oslo' });
    expect([inOslo('O'), inOslo('vvvv')]).toEqual(['16:04 GMT+1', '16:04 Central European Time']);
  });

  test.each(['yQQQ', 'w', 'D', 'ddd', 'e', 'EEEEEE', 'SSSS', 'ZZZ', 'Y'])(
    '::%s is refused',
    (skeleton) => {
      expect(() => format(`date, ::${skeleton}`, DATE)).toThrow('unsupported style');
    },
  );
});

describe('named styles', () => {
  test.each([
    ['number, integer', 1234.5, '1,235'],
    ['number', 12345678901234567890n, '12,345,678,901,234,567,890'],
    ['date', DATE, '1/5/2025'],
    ['date, short', new Date(DATE), '1/5/25'],
    ['date, full', DATE, 'Sunday, January 5, 2025'],
    ['time', DATE, '3:04:09 PM'],
    ['time, short', DATE, '3:04 PM'],
  ])('%s', (argument, value, text) => {
    expect(format(argument, value)).toBe(text);
  });

  test("the user's own win, and get the time zone unless they name one", () => {
    const formats = {
      number: { euro: { style: 'currency', currency: 'EUR' } },
      dateTime: { short: { hour: 'numeric' }, tokyo: { hour: 'numeric', timeZone: 'Asia/Tokyo' } },
    };
    expect(format('number, euro', 5, { formats })).toBe('€5.00');
    expect(format('date, short', DATE, { formats })).toBe('3 PM');
    expect(format('time, tokyo', DATE, { formats })).toBe('12 AM');
  });

  test('an unknown one is reported', () => {
    expect(() => format('number, euro', 5)).toThrow(/missing-format: .* euro/);
  });
});
