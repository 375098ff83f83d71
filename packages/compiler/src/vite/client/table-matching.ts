import type { Detection, DetectionInput, LocaleStoreOptions } from '@glossa/core';
import { findLocale } from '@glossa/core/internal/store';

/** How a store finds a supported locale. `matchLocale` and `detectLocale` are the general way. */
export interface Matching {
  match(requested: string, locales: readonly string[]): string | undefined;
  detect(
    input: DetectionInput,
    options: LocaleStoreOptions & { locales: readonly string[]; defaultLocale: string },
  ): Detection | undefined | Promise<Detection | undefined>;
}

/** What `matchLocale` answers for each written language, such as `zh-Hant` or `pt-Latn-BR`, or an alias. */
export type MatchTable = [writing: string, locale: string][];

/** The supported locale for the first tag that has one. */
export function matchByTable(
  table: MatchTable,
  locales: readonly string[],
  tags: readonly (string | null | undefined)[],
): string | undefined {
  const matches = new Map(table);
  for (const tag of tags) {
    try {
      let found = findLocale(tag ?? '', locales) ?? matches.get(tag as string);
      if (found) return found;
      const { language, script, region } = new Intl.Locale(
        `${tag}`.replaceAll('_', '-'),
      ).maximize();
      found =
        matches.get(`${language}-${script}-${region}`) ?? matches.get(`${language}-${script}`);
      if (found) return found;
    } catch {
      // It is no language tag.
    }
  }
  return undefined;
}

/** Stands in for the matcher and the strategies, in a store that has no `detect` option. */
export function tableMatching(table: MatchTable): Matching {
  return {
    match: (requested, locales) => matchByTable(table, locales, [requested]),
    detect(_input, { locales, detect }) {
      for (const { name, read } of detect as { name: string; read(): string | string[] }[]) {
        const locale = matchByTable(table, locales, [read()].flat());
        if (locale) return { locale, strategy: name };
      }
      return undefined;
    },
  };
}
