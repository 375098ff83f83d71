// A pattern instead of Intl.Locale, which React Native lacks and which is slow on its first use.
// These languages run from right to left unless another script is named, and so does any in Arabic script.
const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?![a-z]|.Latn|.Deva)|^\w+.Arab/i;

/** The writing direction of a locale, for the `dir` attribute. */
export const getDirection = (locale: string): 'ltr' | 'rtl' =>
  RIGHT_TO_LEFT.test(locale) ? 'rtl' : 'ltr';
