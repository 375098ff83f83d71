import { lookup } from '../catalog/lookup.ts';
import { createError, type GlossaError, logOnce } from '../error.ts';
import { parseDateSkeleton } from '../message/date-skeleton.ts';
import { intl } from '../message/intl.ts';
import { BUILT_IN_STYLES } from '../message/style.ts';
import { remember } from '../remember.ts';
import type { FormatOptions } from '../types/options.ts';

type Moment = Date | number;

/** Options of `relativeTime`: Intl's, the moment to count from, and a unit to count in. */
export interface RelativeTimeOptions extends Intl.RelativeTimeFormatOptions {
  now?: Moment;
  unit?: Intl.RelativeTimeFormatUnit;
}

/** Formats values outside messages. Options are Intl's, or the name of one of your `formats`. */
export interface Formatter {
  number(value: number | bigint, options?: Intl.NumberFormatOptions | string): string;
  dateTime(value: Moment, options?: Intl.DateTimeFormatOptions | string): string;
  /** `relativeTime(-2, 'day')`: "2 days ago". */
  relativeTime(
    amount: number,
    unit: Intl.RelativeTimeFormatUnit,
    options?: Intl.RelativeTimeFormatOptions,
  ): string;
  /** The distance from `now` (by default the present) in the largest unit that fits. */
  relativeTime(value: Moment, options?: RelativeTimeOptions | Moment): string;
  list(items: Iterable<string>, options?: Intl.ListFormatOptions): string;
  /** The name of a language or, with a `type`, of a region, currency or script. */
  displayName(
    code: string,
    options?: Partial<Intl.DisplayNamesOptions> | Intl.DisplayNamesType,
  ): string;
  /** The plural category of a number: `one`, `few`, … */
  plural(value: number, options?: Intl.PluralRulesOptions): Intl.LDMLPluralRule;
}

const DAY = 86_400;

/** Each unit in seconds, and how many of it make the next. Quarters are used only on request. */
const UNITS: [unit: Intl.RelativeTimeFormatUnit, seconds: number, limit: number][] = [
  ['second', 1, 60],
  ['minute', 60, 60],
  ['hour', 3600, 24],
  ['day', DAY, 7],
  ['week', 604_800, 5],
  ['month', 2_629_746, 12],
  ['quarter', 7_889_238, 0],
  ['year', 31_556_952, Infinity],
];

function measure(seconds: number, wanted?: string): [number, Intl.RelativeTimeFormatUnit] {
  for (const [unit, size, limit] of UNITS) {
    const amount = Math.round(Math.abs(seconds) / size);
    const fits = amount < limit && (unit !== 'week' || Math.abs(seconds) < 30 * DAY);
    if (wanted ? wanted.startsWith(unit) : fits) return [seconds < 0 ? -amount : amount, unit];
  }
  throw RangeError(wanted ? `unknown unit "${wanted}"` : 'invalid date');
}

const shared = new Map<string, unknown>();

/** Makes a `Formatter`. A value that cannot be formatted is reported and printed as it is. */
export function createFormatter(locale: string, options: FormatOptions = {}): Formatter {
  const { timeZone, formats, strict, onError = logOnce } = options;

  const named = (group: 'number' | 'dateTime', style?: object | string): object | undefined => {
    if (typeof style !== 'string') return style;
    const skeleton = group === 'dateTime' && style && BUILT_IN_STYLES[`date${style}`];
    const found = lookup(formats?.[group], style) ?? (skeleton && parseDateSkeleton(skeleton));
    if (!found) throw createError('missing-format', `no format "${style}" in formats.${group}`);
    return found;
  };

  const create = <Kind extends 'RelativeTimeFormat' | 'ListFormat' | 'DisplayNames'>(
    kind: Kind,
    settings?: object,
  ): InstanceType<(typeof Intl)[Kind]> =>
    remember(
      shared,
      JSON.stringify([kind, locale, settings]),
      () => new Intl[kind](locale.replaceAll('_', '-'), settings as never),
    ) as never;

  const recover =
    <Value, Rest extends unknown[]>(format: (value: Value, ...rest: Rest) => string) =>
    (value: Value, ...rest: Rest): string => {
      try {
        return format(value, ...rest);
      } catch (cause) {
        const { code = 'invalid-value', message } = cause as GlossaError;
        const error = createError(code, `formatter (${locale}): ${message}`, { locale, cause });
        if (strict) throw error;
        onError(error);
        return String(value);
      }
    };

  return {
    number: recover((value, style) =>
      intl('NumberFormat', locale, named('number', style))(value as number),
    ),
    dateTime: recover((value, style) =>
      intl('DateTimeFormat', locale, { timeZone, ...named('dateTime', style) })(+new Date(value)),
    ),
    relativeTime: recover(
      (value: Moment, second?: RelativeTimeOptions | Moment | string, third?: object) => {
        if (typeof second === 'string') {
          return create('RelativeTimeFormat', third).format(+value, second as 'day');
        }
        const isMoment = typeof second === 'number' || second instanceof Date;
        const { now = Date.now(), unit, ...settings } = isMoment ? { now: second } : (second ?? {});
        const distance = measure((+new Date(value) - +now) / 1000, unit);
        return create('RelativeTimeFormat', settings).format(...distance);
      },
    ),
    list: recover((items, settings) => create('ListFormat', settings).format(items)),
    displayName: recover((code, settings) => {
      const given = typeof settings === 'string' ? { type: settings } : settings;
      return create('DisplayNames', { type: 'language', ...given }).of(code) ?? code;
    }),
    plural: (value, settings) =>
      intl('PluralRules', locale, settings)(value) as Intl.LDMLPluralRule,
  };
}
