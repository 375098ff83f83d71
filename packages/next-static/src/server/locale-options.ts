import type { TranslatorOptions } from '@glossa/core';
import { catalogs } from '../glossa-catalogs.ts';
import type { Visit } from './work-scope.ts';

const loaded = new Map<string, TranslatorOptions>();

/** A locale's whole catalog, always the same object since core caches by identity, and the settings. */
export function localeOptions({ locale, settings }: Visit): TranslatorOptions {
  const options = loaded.get(locale) ?? (catalogs.get(locale)?.() as TranslatorOptions);
  loaded.set(locale, options);
  return { ...options, ...settings };
}
