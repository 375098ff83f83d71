import { createError, type ErrorOptions, raise } from '../error.ts';

/** Roughly what Intl takes. To ask it would start it up, which a page of plain text never needs. */
const LOCALE = /^[a-z]{2,8}([-_][a-z\d]{1,8})*$/i;

/** Reports text that is no language tag. Intl would too, but only once a number is shown. */
export function checkLocale(locale: string, options: ErrorOptions): void {
  if (LOCALE.test(locale)) return;
  const message = `${JSON.stringify(locale)} is not a locale. Use a language tag, such as pt-BR.`;
  raise(options, createError('unsupported-locale', message, { locale }));
}
