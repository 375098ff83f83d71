import type { NumberOptions } from './nodes.ts';

type Options = Record<string, unknown>;

/** ICU's words and signs, where Intl has another word. */
const SIGNS: Record<string, string> = {
  '': 'auto',
  '!': 'always',
  _: 'never',
  '?': 'exceptZero',
  '-': 'negative',
};

const camelCase = (word: string): string =>
  word.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** `00##` is two to four digits, and `00*` two or more. */
const digits = (kind: string, required: string, optional: string): Options => ({
  [`minimum${kind}Digits`]: required.length,
  [`maximum${kind}Digits`]: /[*+]/.test(optional) ? 20 : (required + optional).length,
});

/** Each stem that Intl can express, as a pattern whose groups go to the function beside it. */
const STEMS: Record<string, (first: string, second: string, third: string) => unknown> = {
  'percent|%|%x100': () => ({ style: 'percent' }),
  'currency/(.+)': (currency) => ({ style: 'currency', currency }),
  '(?:measure-unit/\\w+-|unit/)(.+)': (unit) => ({ style: 'unit', unit }),
  'unit-width-(narrow|short|full-name|iso-code)': (width) => ({
    unitDisplay: { n: 'narrow', f: 'long' }[width[0] as string],
    currencyDisplay: { n: 'narrowSymbol', f: 'name', i: 'code' }[width[0] as string],
  }),
  'compact-(.+)|K(K?)': (width, long) => ({
    notation: 'compact',
    compactDisplay: width ?? (long ? 'long' : 'short'),
  }),
  '(scientific|engineering)|E(E?)0': (notation, engineering) => ({
    notation: notation ?? (engineering ? 'engineering' : 'scientific'),
  }),
  'group-off|,_': () => ({ useGrouping: false }),
  'group-min2|,\\?': () => ({ useGrouping: 'min2' }),
  'group-on-aligned|,!': () => ({ useGrouping: true }),
  '(sign-accounting|\\(\\))?(?:sign|\\+)?(?:-(.+)|([!_?-]?))': (accounting, word, sign) => ({
    currencySign: accounting && 'accounting',
    signDisplay: SIGNS[sign] ?? camelCase(word),
  }),
  'precision-integer': () => digits('Fraction', '', ''),
  'precision-unlimited': () => digits('Fraction', '', '*'),
  'precision-increment/(\\d+)\\.?(\\d*)': (whole, fraction) => ({
    ...digits('Fraction', fraction, ''),
    roundingIncrement: +(whole + fraction),
  }),
  '\\.(0*)(#*|[*+])': (required, optional) => digits('Fraction', required, optional),
  '(@+)(#*|[*+])([rs]?)': (required, optional, priority) => ({
    ...digits('Significant', required, optional),
    roundingPriority: { r: 'morePrecision', s: 'lessPrecision' }[priority],
  }),
  w: () => ({ trailingZeroDisplay: 'stripIfInteger' }),
  'rounding-mode-(.+)': (mode) => ({
    roundingMode: camelCase(
      mode.replace('ing', '').replace('up', 'expand').replace('down', 'trunc'),
    ),
  }),
  '(?:integer-width/[*+])?(0+)': (zeros) => ({ minimumIntegerDigits: zeros.length }),
  'numbering-system/(.+)|latin': (system = 'latn') => ({ numberingSystem: system }),
  'scale/(-?\\d*\\.?\\d+)': (scale) => ({ scale: +scale }),
  'group-auto|notation-simple|base-unit|decimal-auto|precision-currency-standard': () => ({}),
};

/** Turns a skeleton such as `currency/EUR .00` into Intl options. Throws on an unknown stem. */
export function parseNumberSkeleton(skeleton: string): NumberOptions {
  const options: Options = {};
  // The parts of a precision, `.00/@@@/w`, are read as stems of their own.
  for (const stem of skeleton.split(/\s+|\/(?=@|w\b)/)) {
    const known = Object.entries(STEMS).some(([pattern, read]) => {
      const groups = RegExp(`^(?:${pattern})$`).exec(stem)?.slice(1) as [string, string, string];
      return groups && Object.assign(options, read(...groups));
    });
    if (!known) throw Error(stem);
  }
  // Intl's percent already multiplies by 100, which ICU spells `percent scale/100`.
  if (options.style === 'percent' && options.scale) (options.scale as number) /= 100;
  return options;
}
