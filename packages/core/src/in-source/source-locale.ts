import type { TranslatorOptions } from '../types/options.ts';

/** The language that text in the code is written in. By default the default locale, else `en`. */
export type SourceLocale = string | { locale?: string };

export function sourceLocale(named: SourceLocale | undefined, options: TranslatorOptions): string {
  return (typeof named === 'object' ? named.locale : named) ?? options.defaultLocale ?? 'en';
}
