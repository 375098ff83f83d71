const WIDTHS = ['numeric', '2-digit', 'short', 'long', 'narrow'];

/** The letters of each Intl field. */
const FIELDS =
  'G:era y:year ML:month d:day Eec:weekday B:dayPeriod KhHkjJC:hour m:minute s:second S:fractionalSecondDigits zvO:timeZoneName';

/** Turns a skeleton such as `yMMMd` into Intl options. Throws on a field that Intl lacks. */
export const parseDateSkeleton = (skeleton: string): Intl.DateTimeFormatOptions => {
  const options: Record<string, unknown> = {};
  // As in ICU, the locale decides order and punctuation, so literals are skipped. So is `a`: the
  // hour brings its own AM or PM.
  for (const [{ length }, letter] of skeleton.matchAll(/'.*?'|([b-zA-Z])\1*/g)) {
    if (!letter) continue;
    const field = (FIELDS.match(`${letter}\\w*:(\\w+)`) as string[])[1] as string;
    // A field that is always a word is short from one letter to three.
    const width = /[GEBzvO]/.test(letter) && length < 3 ? 2 : length - 1;
    // A width that does not exist gives a word that Intl refuses.
    options[field] =
      letter === 'S'
        ? length
        : WIDTHS[/[yKhHkjJC]/.test(letter) ? +(length === 2) : width] +
          ({ v: 'Generic', O: 'Offset' }[letter] ?? '');
    options.hourCycle ??= { K: 'h11', h: 'h12', H: 'h23', k: 'h24' }[letter];
  }
  return options;
};
