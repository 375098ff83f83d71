import { createError } from '../error.ts';
import { findLocale } from '../locale/find-locale.ts';

export interface SupportedLocales {
  locales: readonly string[];
  defaultLocale: string;
}

/** Checks a list of locales and its default, which is the first unless one is named. */
export function supportedLocales(
  locales: readonly string[],
  wantedDefault: string | undefined,
): SupportedLocales {
  const isList =
    Array.isArray(locales) && locales.every((item) => item && typeof item === 'string');
  if (!isList || locales.length === 0) {
    throw createError('invalid-config', `"locales" must list at least one locale, as in ['en'].`);
  }
  const defaultLocale =
    wantedDefault === undefined ? locales[0] : findLocale(wantedDefault, locales);
  if (!defaultLocale) {
    throw createError(
      'invalid-config',
      `The default locale "${wantedDefault}" is not among the locales (${locales.join(', ')}). Add it, or name another default.`,
    );
  }
  return { locales: Object.freeze([...new Set(locales)]), defaultLocale };
}
