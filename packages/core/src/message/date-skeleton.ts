const WIDTHS = ['numeric', '2-digit', 'short', 'long', 'narrow'];

const FIELDS: Record<string, string> = {
  G: 'era',
  E: 'weekday',
  e: 'weekday',
  c: 'weekday',
  B: 'dayPeriod',
  M: 'month',
  L: 'month',
  d: 'day',
  m: 'minute',
  s: 'second',
};
const HOUR_CYCLES: Record<string, string> = { h: 'h12', H: 'h23', K: 'h11', k: 'h24' };
const ZONE_NAMES: Record<string, string> = { z: '', v: 'Generic', O: 'Offset' };

/** Turns a skeleton such as `yMMMd` into Intl options. Throws on a field that Intl lacks. */
export function parseDateSkeleton(skeleton: string): Intl.DateTimeFormatOptions {
  const options: Record<string, unknown> = {};
  // As in ICU, the locale decides order and punctuation, so literals are skipped. So is `a`: the
  // hour brings its own AM or PM.
  for (const [{ length }, letter] of skeleton.matchAll(/'.*?'|([b-zA-Z])\1*/g)) {
    if (!letter) continue;
    const field = FIELDS[letter];
    if (field) {
      // A field that is always a word is short from one letter to three. Intl refuses a width of 0.
      options[field] = WIDTHS[/[GEB]/.test(letter) && length < 3 ? 2 : length - 1] ?? 0;
    } else if (letter === 'y') {
      options.year = WIDTHS[+(length === 2)];
    } else if (/[hHKkjJC]/.test(letter)) {
      options.hour = WIDTHS[(length - 1) % 2];
      options.hourCycle = HOUR_CYCLES[letter];
    } else if (letter === 'S') {
      options.fractionalSecondDigits = length;
    } else {
      // Any other letter gives a name that Intl refuses.
      options.timeZoneName = (length < 4 ? 'short' : 'long') + ZONE_NAMES[letter];
    }
  }
  return options;
}
