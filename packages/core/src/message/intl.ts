import { createError } from '../error.ts';
import { SMALL_INTEGERS } from '../limits.ts';
import { remember } from '../remember.ts';

type IntlKind =
  | 'NumberFormat'
  | 'DateTimeFormat'
  | 'PluralRules'
  | 'RelativeTimeFormat'
  | 'ListFormat'
  | 'DisplayNames';

/** Formats a value or, for plural rules, gives its category. */
export type Format = (value: number) => string;

type IntlConstructor = new (
  locale: string,
  options?: object,
) => { format?: Format; select: Format };

const shared = new Map<string, Format>();

/** An Intl object as a function. Making one costs as much as hundreds of calls, so all are shared. */
export const intl = (kind: IntlKind, locale: string, options?: object): Format =>
  remember(shared, JSON.stringify([kind, locale, options]), () => {
    // Hermes lacks several.
    if (!globalThis.Intl?.[kind]) {
      throw createError('missing-intl', `Intl.${kind} needs @formatjs/intl-${kind.toLowerCase()}`);
    }
    const object = new (Intl[kind] as unknown as IntlConstructor)(
      locale.replaceAll('_', '-'),
      options,
    );
    const format = object.format ?? object.select.bind(object);
    const results: string[] = [];
    return (value) =>
      // `Object.is` keeps -0, bigints and dates out.
      Object.is(value, Number(value) & SMALL_INTEGERS)
        ? // biome-ignore lint/suspicious/noAssignInExpressions: the memo is this one line.
          (results[value] ??= format(value))
        : format(value);
  });

const objects = new Map<string, unknown>();

/** A shared Intl object, for what takes more than one number. */
export const intlObject = <Kind extends IntlKind>(
  kind: Kind,
  locale: string,
  options?: object,
): InstanceType<(typeof Intl)[Kind]> =>
  remember(objects, JSON.stringify([kind, locale, options]), () => {
    // That throws the error which names the polyfill.
    if (!globalThis.Intl?.[kind]) intl(kind, locale);
    return new (Intl[kind] as unknown as IntlConstructor)(locale.replaceAll('_', '-'), options);
  }) as never;
