/** The Intl field that each letter asks for. */
const FIELDS: Record<string, string> = {
  G: 'era',
  y: 'year',
  M: 'month',
  L: 'month',
  d: 'day',
  E: 'weekday',
  e: 'weekday',
  c: 'weekday',
  B: 'dayPeriod',
  K: 'hour',
  h: 'hour',
  H: 'hour',
  k: 'hour',
  j: 'hour',
  J: 'hour',
  C: 'hour',
  m: 'minute',
  s: 'second',
  S: 'fractionalSecondDigits',
  z: 'timeZoneName',
  v: 'timeZoneName',
  O: 'timeZoneName',
};

/** Turns a skeleton such as `yMMMd` into Intl options; `undefined` if Intl lacks one of its fields. */
export const parseDateSkeleton = (skeleton: string): Intl.DateTimeFormatOptions | undefined => {
  const options: Record<string, unknown> = {};
  // As in ICU, the locale decides order and punctuation, so literals are skipped. So is `a`: the
  // hour brings its own AM or PM.
  for (let [{ length }, letter] of skeleton.matchAll(/'.*?'|([b-zA-Z])\1*/g)) {
    if (letter) {
      const field = FIELDS[letter];
      if (!field) return;
      // Years and hours are always numbers, and a few fields always words.
      if (/[yKhHkjJC]/.test(letter) && length > 2) length = 1;
      if (/[GEBzvO]/.test(letter) && length < 3) length = 3;
      // Intl refuses a width that the field lacks.
      const width = ['numeric', '2-digit', 'short', 'long', 'narrow'][length - 1];
      options[field] =
        letter === 'S' ? length : width + ({ v: 'Generic', O: 'Offset' }[letter] ?? '');
      options.hourCycle ??= { K: 'h11', h: 'h12', H: 'h23', k: 'h24' }[letter];
    }
  }
  return options;
};
