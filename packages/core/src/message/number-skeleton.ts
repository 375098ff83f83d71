type Options = Record<string, unknown>;
type Read = (first: string, second: string, third: string) => Options;

/** ICU's concise signs, and the words that Intl spells differently. */
const WORDS: Record<string, string> = {
  '!': 'always',
  _: 'never',
  '?': 'exceptZero',
  '-': 'negative',
  up: 'expand',
  down: 'trunc',
  ceiling: 'ceil',
};

/** `half-up` is Intl's `halfExpand`. */
const toIntl = (words: string): string =>
  words
    .replace(/\w+|^.$/g, (word) => WORDS[word] ?? word)
    .replace(/-(.)/, (_, letter) => letter.toUpperCase());

/** `00##` is two to four digits, and `00*` two or more. */
const digits = (kind: string, required = '', optional = ''): Options => ({
  [`minimum${kind}Digits`]: required.length,
  [`maximum${kind}Digits`]: /[*+u]/.test(optional) ? 20 : (required + optional).length,
});

/** Each stem that Intl can express, as a pattern whose groups go to the function beside it. */
const STEMS: Record<string, Read> = {
  'percent|%|%x100': () => ({ style: 'percent' }),
  'currency/(.+)': (currency) => ({ style: 'currency', currency }),
  '(?:measure-unit/\\w+-|unit/)(.+)': (unit) => ({ style: 'unit', unit }),
  'unit-width-(?:(narrow)|(full-name)|(iso-code)|short)': (narrow, name, code) => ({
    unitDisplay: narrow ?? (name && 'long'),
    currencyDisplay: narrow ? 'narrowSymbol' : name ? 'name' : code && 'code',
  }),
  'compact-(.+)|K(K)?': (width, long) => ({
    notation: 'compact',
    compactDisplay: long ? 'long' : width,
  }),
  'scientific|E0': () => ({ notation: 'scientific' }),
  'engineering|EE0': () => ({ notation: 'engineering' }),
  '(group-off|,_)|(group-min2|,\\?)|group-on-aligned|,!': (off, min2) => ({
    useGrouping: min2 ? 'min2' : !off,
  }),
  '(?:(sign-accounting|\\(\\))|sign|\\+)(?:-?(.+))?': (accounting, sign = 'auto') => ({
    currencySign: accounting && 'accounting',
    signDisplay: toIntl(sign),
  }),
  '\\.(0*)(#*|[*+])|(?:precision-)?(?:integer|(u)nlimited)': (required, optional, unlimited) =>
    digits('Fraction', required, optional ?? unlimited),
  'precision-increment/(\\d+)\\.?(\\d*)': (whole, fraction) => ({
    ...digits('Fraction', fraction),
    roundingIncrement: +(whole + fraction),
  }),
  '(@+)(#*|[*+])([rs])?': (required, optional, priority) => ({
    ...digits('Significant', required, optional),
    roundingPriority: priority && `${priority === 'r' ? 'more' : 'less'}Precision`,
  }),
  w: () => ({ trailingZeroDisplay: 'stripIfInteger' }),
  'rounding-mode-(.+)': (mode) => ({ roundingMode: toIntl(mode) }),
  '(?:integer-width/[*+])?(0+)': (zeros) => ({ minimumIntegerDigits: zeros.length }),
  'numbering-system/(.+)|latin': (system = 'latn') => ({ numberingSystem: system }),
  'group-auto|notation-simple|precision-currency-standard': () => ({}),
};

/** Turns a skeleton such as `currency/EUR .00` into Intl options; `undefined` if a stem is unknown. */
export const parseNumberSkeleton = (skeleton: string): Intl.NumberFormatOptions | undefined => {
  const options: Options = {};
  // Intl's percent already multiplies by 100, which ICU spells `percent scale/100`. The parts of a
  // precision, `.00/@@@/w`, are read as stems of their own.
  for (const stem of skeleton.replace(/percent\s+scale\/100/, '%').split(/\s+|\/(?=@|w\b)/)) {
    const groupsOf = (pattern: string): unknown => stem.match(`^(?:${pattern})$`)?.slice(1);
    const pattern = Object.keys(STEMS).find(groupsOf);
    if (!pattern) return;
    Object.assign(options, (STEMS[pattern] as Read)(...(groupsOf(pattern) as Parameters<Read>)));
  }
  return options;
};
