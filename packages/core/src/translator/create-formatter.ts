import { lookup } from '../catalog/lookup.ts';
import { createError, type GlossaError, raise } from '../error.ts';
import { asDate, asNumber, required } from '../message/arguments.ts';
import { parseDateSkeleton } from '../message/date-skeleton.ts';
import { intl, intlObject } from '../message/intl.ts';
import { BUILT_IN_STYLES } from '../message/style.ts';
import type { FormatOptions, Formats } from '../types/options.ts';
import { checkLocale } from './check-locale.ts';
import { calendarIndex, measure } from './relative-time.ts';

/** A `Date`, milliseconds, or an ISO string. */
type Moment = Date | number | string;

/** Intl's options; or the name of one of your `formats`, and options that go over it. */
type Style<Options> = [style?: Options | string, overrides?: Options];

/** Options of `relativeTime`: Intl's, the moment to count from, and a unit to count in. */
export interface RelativeTimeOptions extends Intl.RelativeTimeFormatOptions {
  now?: Moment;
  unit?: Intl.RelativeTimeFormatUnit;
}

/** Formats values outside messages. Options are Intl's, or the name of one of your `formats`. */
export interface Formatter {
  number(value: number | bigint, ...style: Style<Intl.NumberFormatOptions>): string;
  dateTime(value: Moment, ...style: Style<Intl.DateTimeFormatOptions>): string;
  /** "Jan 10 – 20, 2025". */
  dateTimeRange(start: Moment, end: Moment, ...style: Style<Intl.DateTimeFormatOptions>): string;
  /** `relativeTime(-2, 'day')`: "2 days ago". */
  relativeTime(
    amount: number,
    unit: Intl.RelativeTimeFormatUnit,
    options?: Intl.RelativeTimeFormatOptions,
  ): string;
  /**
   * The distance from `now` (by default the present) in the largest unit that fits. With
   * `numeric: 'auto'`, days, months and years are those of the calendar in the time zone.
   */
  relativeTime(value: Moment, options?: RelativeTimeOptions | Date | number): string;
  /** With elements among the items, it gives them in an array with the words between. */
  list(items: Iterable<string>, ...style: Style<Intl.ListFormatOptions>): string;
  list<Item extends string | object>(
    items: Iterable<Item>,
    ...style: Style<Intl.ListFormatOptions>
  ): string | (Item | string)[];
  // `ReturnType` and `Parameters` read the last overload.
  list(items: Iterable<string>, ...style: Style<Intl.ListFormatOptions>): string;
  /** The name of a language or, with a `type`, of a region, currency or script. */
  displayName(code: string, ...style: Style<Partial<Intl.DisplayNamesOptions>>): string;
  /** The plural category of a number: `one`, `few`, … */
  plural(value: number, options?: Intl.PluralRulesOptions): Intl.LDMLPluralRule;
}

/** The styles that need not be in `formats`. */
function builtInStyle(group: keyof Formats, name: string): object | undefined {
  if (group === 'displayName') return { type: name };
  const skeleton = group === 'dateTime' && name && BUILT_IN_STYLES[`date${name}`];
  return skeleton ? parseDateSkeleton(skeleton) : undefined;
}

/** Intl lists only text, so each other item goes through it as a mark, and is put back. */
function formatList(format: Intl.ListFormat, items: unknown[]): string | unknown[] {
  if (items.every((item) => typeof item === 'string')) return format.format(items);
  const rest = [...items];
  const parts = format
    .formatToParts(items.map((item) => (typeof item === 'string' && item) || '*'))
    .map(({ type, value }) => (type === 'element' ? rest.shift() : value));
  return items.map(required).some((item) => typeof item === 'object') ? parts : parts.join('');
}

/** Makes a `Formatter`. A value that cannot be formatted is reported and printed as it is. */
export function createFormatter(locale: string, options: FormatOptions = {}): Formatter {
  const { timeZone, formats } = options;
  checkLocale(locale, options);

  function resolve(
    group: keyof Formats,
    style?: object | string,
    overrides?: object,
  ): object | undefined {
    const found =
      typeof style === 'string'
        ? (lookup(formats?.[group], style) ?? builtInStyle(group, style))
        : style;
    if (!found && typeof style === 'string') {
      throw createError('missing-format', `no format "${style}" in formats.${group}`);
    }
    return overrides ? { ...(found as object), ...overrides } : (found as object | undefined);
  }

  function dateOptions(style?: object | string, overrides?: object): Intl.DateTimeFormatOptions {
    const resolved = { timeZone, ...resolve('dateTime', style, overrides) };
    resolved.timeZone ??= timeZone;
    return resolved;
  }

  function relativeToNow(value: Moment, given: RelativeTimeOptions): string {
    const { now, unit: wanted, ...settings } = given;
    const [then, present] = [+asDate(value), +asDate(now ?? options.now ?? Date.now())];
    let [amount, unit] = measure(then - present, wanted);
    if (settings.numeric === 'auto') {
      const index = calendarIndex(then, unit, timeZone);
      if (index !== undefined) amount = index - (calendarIndex(present, unit, timeZone) as number);
    } else if (amount === 0 && unit === 'second') settings.numeric ??= 'auto';
    return intlObject('RelativeTimeFormat', locale, settings).format(amount, unit);
  }

  const recover =
    <Value, Rest extends unknown[], Result>(
      format: (value: Value, ...rest: Rest) => Result,
      standIn: (...given: unknown[]) => string = String,
    ) =>
    (value: Value, ...rest: Rest): Result => {
      try {
        return format(required(value) as Value, ...rest);
      } catch (cause) {
        const { code = 'invalid-value', message } = cause as GlossaError;
        raise(options, createError(code, `formatter (${locale}): ${message}`, { locale, cause }));
        return standIn(value, ...rest) as Result;
      }
    };

  return {
    number: recover((value, ...style) =>
      intl('NumberFormat', locale, resolve('number', ...style))(asNumber(value)),
    ),
    dateTime: recover((value, ...style) =>
      intl('DateTimeFormat', locale, dateOptions(...style))(asDate(value)),
    ),
    dateTimeRange: recover(
      (start: Moment, end: Moment, ...style: Style<object>) =>
        intlObject('DateTimeFormat', locale, dateOptions(...style)).formatRange(
          asDate(start),
          asDate(end),
        ),
      (start, end) => `${start} – ${end}`,
    ),
    relativeTime: recover(
      (value: Moment, second?: RelativeTimeOptions | Moment, third?: object) => {
        if (typeof second === 'string') {
          const format = intlObject('RelativeTimeFormat', locale, third);
          return format.format(asNumber(value), second as Intl.RelativeTimeFormatUnit);
        }
        const isMoment = typeof second === 'number' || second instanceof Date;
        return relativeToNow(value, isMoment ? { now: second } : (second ?? {}));
      },
    ),
    list: recover((items: Iterable<unknown>, ...style: Style<object>) =>
      formatList(intlObject('ListFormat', locale, resolve('list', ...style)), [...items]),
    ) as Formatter['list'],
    displayName: recover((code, ...style) => {
      const settings = { type: 'language', ...resolve('displayName', ...style) };
      return intlObject('DisplayNames', locale, settings).of(code) ?? code;
    }),
    plural: recover(
      (value: number, settings?: object) =>
        intl('PluralRules', locale, settings)(Number(asNumber(value))) as Intl.LDMLPluralRule,
      () => 'other',
    ),
  };
}
