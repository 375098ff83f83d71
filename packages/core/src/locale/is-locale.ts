const LOCALE = /^(?:[a-z]{2,3}|[a-z]{5,8})(?:[-_][a-z\d]{1,8})*$/i;

/** Whether a text has the shape of a language tag, with `-` or `_`. It need not name a real language. */
export function isLocale(text: string): boolean {
  return LOCALE.test(text);
}
