import type { TranslatorOptions } from '@glossa/core';
import { catalogs } from '../glossa-catalogs.ts';
import { requireLocale } from './get-locale.ts';

const loaded = new Map<string, TranslatorOptions>();

/** A locale's whole catalog and settings: always the same object, since core caches by identity. */
export function localeOptions(locale: string): TranslatorOptions {
  const options =
    loaded.get(locale) ?? (catalogs.get(requireLocale(locale))?.() as TranslatorOptions);
  loaded.set(locale, options);
  return options;
}
