// A pattern instead of Intl.Locale, which React Native lacks and which is slow on its first use.
const RIGHT_TO_LEFT =
  /^(ar[syz]?|ckb|dv|fa|he|iw|ks|lrc|mzn|nqo|prs|ps|sd|syr|ug|ur|yi)(?![a-z]|.[a-z]{4}\b)|[-_](Adlm|Arab|Hebr|Rohg)\b/i;

/** The writing direction of a locale, for the `dir` attribute. */
export function getDirection(locale: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(locale) ? 'rtl' : 'ltr';
}
