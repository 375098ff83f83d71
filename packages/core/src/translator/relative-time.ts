import { intl } from '../message/intl.ts';

type Unit = Intl.RelativeTimeFormatUnit;

const DAY = 86_400;

/** Each unit in seconds, and how many of it make the next. Quarters are used only on request. */
const UNITS: [unit: Unit, seconds: number, limit: number][] = [
  ['second', 1, 60],
  ['minute', 60, 60],
  ['hour', 3600, 24],
  ['day', DAY, 7],
  ['week', 604_800, 5],
  ['month', 2_629_746, 12],
  ['quarter', 7_889_238, 0],
  ['year', 31_556_952, Infinity],
];

/** A distance in the unit that is wanted, else in the largest that fits. */
export function measure(milliseconds: number, wanted?: string): [amount: number, unit: Unit] {
  const seconds = Math.abs(milliseconds) / 1000;
  for (const [unit, size, limit] of UNITS) {
    const amount = Math.round(seconds / size);
    const fits = amount < limit && (unit !== 'week' || seconds < 30 * DAY);
    if (wanted ? wanted.startsWith(unit) : fits) return [milliseconds < 0 ? -amount : amount, unit];
  }
  throw RangeError(wanted ? `unknown unit "${wanted}"` : 'invalid date');
}

/**
 * The number of the day, month, quarter or year that a moment falls in; `undefined` for another
 * unit. "Yesterday" and "last month" are told by these, and not by the time that has passed.
 */
export function calendarIndex(moment: number, unit: Unit, timeZone?: string): number | undefined {
  const date = intl('DateTimeFormat', 'en-US', { timeZone })(moment);
  const [month, day, year] = (date.match(/\d+/g) ?? []).map(Number) as [number, number, number];
  const months = year * 12 + month - 1;
  if (unit === 'day') return Date.UTC(year, month - 1, day) / 1000 / DAY;
  if (unit === 'month') return months;
  if (unit === 'quarter') return Math.floor(months / 3);
  return unit === 'year' ? year : undefined;
}
