import type { MessagePart } from './message-part.ts';
import { refusal } from './refusal.ts';
import { styledDate } from './styled-date.ts';

/** Intl options as a catalog writes them. */
type Options = ReadonlyMap<string, string>;

/** For each option, the skeleton stem of each of its values. */
type Stems = Record<string, Record<string, string>>;

const NUMBER_STEMS: Stems = {
  style: { decimal: '', percent: 'percent', currency: '', unit: '' },
  useGrouping: {
    true: 'group-on-aligned',
    auto: '',
    false: 'group-off',
    always: 'group-on-aligned',
    min2: 'group-min2',
  },
  notation: { standard: '', compact: '', scientific: 'scientific', engineering: 'engineering' },
  compactDisplay: { short: '', long: '' },
  currencySign: { standard: '', accounting: 'sign-accounting' },
  signDisplay: {
    auto: '',
    always: 'sign-always',
    never: 'sign-never',
    exceptZero: 'sign-except-zero',
    negative: 'sign-negative',
  },
  unitDisplay: { short: '', narrow: 'unit-width-narrow', long: 'unit-width-full-name' },
  currencyDisplay: {
    symbol: '',
    narrowSymbol: 'unit-width-narrow',
    name: 'unit-width-full-name',
    code: 'unit-width-iso-code',
  },
  trailingZeroDisplay: { auto: '', stripIfInteger: 'w' },
};
const COMPUTED =
  /^(?:currency|unit|minimumIntegerDigits|m(?:in|ax)imum(?:Fraction|Significant)Digits)$/;

const digitFields = (letter: string): Record<string, string> => ({
  numeric: letter,
  '2-digit': letter + letter,
});
const wordFields = (letter: string): Record<string, string> => ({
  short: letter.repeat(3),
  long: letter.repeat(4),
  narrow: letter.repeat(5),
});
const DATE_FIELDS: Stems = {
  era: wordFields('G'),
  year: digitFields('y'),
  month: { ...digitFields('M'), ...wordFields('M') },
  weekday: wordFields('E'),
  day: digitFields('d'),
  dayPeriod: wordFields('B'),
  hour: digitFields('j'),
  minute: digitFields('m'),
  second: digitFields('s'),
  fractionalSecondDigits: { 1: 'S', 2: 'SS', 3: 'SSS' },
  timeZoneName: {
    short: 'z',
    long: 'zzzz',
    shortOffset: 'O',
    longOffset: 'OOOO',
    shortGeneric: 'v',
    longGeneric: 'vvvv',
  },
  hour12: { true: '', false: '' },
  hourCycle: { h11: '', h12: '', h23: '', h24: '' },
};
const HOUR_LETTERS: Record<string, string> = {
  true: 'h',
  false: 'H',
  h11: 'K',
  h12: 'h',
  h23: 'H',
  h24: 'k',
};
const STYLES = { short: 'short', medium: 'medium', long: 'long', full: 'full' };

/** The ICU argument that formats as Intl does with these options. Throws if there is none. */
export function intlArgument(
  name: string,
  type: 'number' | 'date',
  options: Options,
  locale?: string,
): MessagePart {
  if (type === 'date' && (options.has('dateStyle') || options.has('timeStyle'))) {
    const styles = [...options].map(([option, value]): ['date' | 'time', string] => [
      option === 'dateStyle' ? 'date' : 'time',
      lookUp({ dateStyle: STYLES, timeStyle: STYLES }, option, value),
    ]);
    return styledDate(name, styles, locale);
  }
  const skeleton = type === 'date' ? dateSkeleton(options) : numberSkeleton(options);
  return skeleton ? { name, type, style: `::${skeleton}` } : { name, type };
}

function lookUp(stems: Stems, option: string, value: string): string {
  const values = Object.hasOwn(stems, option) ? stems[option] : undefined;
  if (values && Object.hasOwn(values, value)) return values[value] as string;
  throw refusal(
    `the option ${option}: ${value} has no ICU equivalent; remove it, or pass the value ready formatted`,
  );
}

function numberSkeleton(options: Options): string {
  const stems = [...options]
    .filter(([option]) => !COMPUTED.test(option))
    .map(([option, value]) => lookUp(NUMBER_STEMS, option, value));
  const resolved = resolveNumber(options);
  const isAccounting = stems.includes('sign-accounting');
  const sign = stems.find((stem) => /^sign-(?!accounting)/.test(stem));
  const has = (pattern: RegExp): boolean => [...options.keys()].some((key) => pattern.test(key));
  const digits = (mark: string, least = 0, most = 0): string =>
    mark.repeat(least).padEnd(most, '#');
  const fraction = digits('0', resolved.minimumFractionDigits, resolved.maximumFractionDigits);
  return [
    resolved.currency && `currency/${resolved.currency}`,
    resolved.unit && `unit/${resolved.unit}`,
    resolved.notation === 'compact' && `compact-${resolved.compactDisplay}`,
    has(/Integer/) && `integer-width/*${'0'.repeat(resolved.minimumIntegerDigits)}`,
    has(/Significant/)
      ? digits('@', resolved.minimumSignificantDigits, resolved.maximumSignificantDigits)
      : has(/Fraction/) && (fraction ? `.${fraction}` : 'precision-integer'),
    ...stems.filter((stem) => !stem.startsWith('sign-')),
    isAccounting ? `sign-accounting${sign?.slice('sign'.length) ?? ''}` : sign,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Intl fills in the bound that is not given, and refuses what it could not format. */
function resolveNumber(options: Options): Intl.ResolvedNumberFormatOptions {
  const given = [...options].filter(([option]) => option !== 'useGrouping');
  try {
    return new Intl.NumberFormat('en', Object.fromEntries(given)).resolvedOptions();
  } catch (error) {
    throw refusal(`the number format is not valid (${(error as Error).message}); mend its options`);
  }
}

function dateSkeleton(options: Options): string {
  const fields = [...options].map(([option, value]) => lookUp(DATE_FIELDS, option, value)).join('');
  const hour = HOUR_LETTERS[options.get('hour12') ?? options.get('hourCycle') ?? ''] ?? 'j';
  return fields.replaceAll('j', hour) || 'yMd';
}
