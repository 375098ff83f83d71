import { asDate, asNumber } from '../message/arguments.ts';
import { intl, intlObject } from '../message/intl.ts';

type Options = Record<string, unknown>;

/** A formatter that i18next has built in. */
export interface IntlFormatter {
  /** The names of the options that it takes from a call. */
  takes: RegExp;
  /** `given` is from the call, and goes over what is `written` in the message. */
  format(value: unknown, locale: string, written: Options, given: Options): string;
}

const NUMBER_OPTIONS =
  /^(style|currency(Sign)?|unit|notation|useGrouping|numberingSystem|rounding(Mode|Priority|Increment)|(compact|currency|sign|trailingZero|unit)Display|m(in|ax)imum(Integer|Fraction|Significant)Digits)$/;
const DATE_OPTIONS =
  /^((date|time)Style|timeZone(Name)?|hour(12|Cycle)?|calendar|numberingSystem|era|year|month|day(Period)?|weekday|minute|second|fractionalSecondDigits)$/;

/** Options whose names a message's own values often have. They count only with a word of Intl's. */
const EVERYDAY_NAME = /^(style|type|era|year|month|day|weekday|hour|minute|second)$/;
const INTL_WORD =
  /^(decimal|currency|percent|unit|numeric|2-digit|long|short|narrow|(con|dis)junction)$/;

/** Those of a call's values that are options of a formatter. */
export function optionsAmong(values: object, { takes }: IntlFormatter): Options {
  const isOption = ([name, value]: [string, unknown]): boolean =>
    value != null && takes.test(name) && (!EVERYDAY_NAME.test(name) || INTL_WORD.test(`${value}`));
  return Object.fromEntries(Object.entries(values).filter(isOption));
}

function formatNumber(value: unknown, locale: string, written: Options, given: Options): string {
  const options = { ...written, ...given };
  // Intl refuses `unit: 'boxes'` even where it would not use it.
  for (const name of ['currency', 'unit']) if (options.style !== name) options[name] = undefined;
  // A skeleton fills in both bounds, and the call may move one past the other.
  const least = options.minimumFractionDigits as number;
  if (least > (options.maximumFractionDigits as number)) {
    if ('maximumFractionDigits' in given) options.minimumFractionDigits = undefined;
    else options.maximumFractionDigits = least;
  }
  return intl('NumberFormat', locale, options)(asNumber(value));
}

export const INTL_FORMATTERS: Record<string, IntlFormatter> = {
  number: { takes: NUMBER_OPTIONS, format: formatNumber },
  currency: {
    takes: NUMBER_OPTIONS,
    format: (value, locale, written, given) =>
      formatNumber(value, locale, written, { ...given, style: 'currency' }),
  },
  datetime: {
    takes: DATE_OPTIONS,
    format(value, locale, written, given) {
      // Intl takes a style or fields, but not both.
      const base = given.dateStyle || given.timeStyle ? { timeZone: written.timeZone } : written;
      return intl('DateTimeFormat', locale, { ...base, ...given })(asDate(value));
    },
  },
  list: {
    takes: /^(style|type)$/,
    format(value, locale, written, given) {
      if (typeof value !== 'object') throw Error('pass an array');
      const items = [...(value as Iterable<unknown>)].map(String);
      return intlObject('ListFormat', locale, { ...written, ...given }).format(items);
    },
  },
  relativetime: {
    takes: /^(style|numeric|range)$/,
    format(value, locale, written, given) {
      const { range = 'day', ...options } = { ...written, ...given };
      const format = intlObject('RelativeTimeFormat', locale, options);
      return format.format(asNumber(value), range as Intl.RelativeTimeFormatUnit);
    },
  },
};
