import { fallbackChain } from '../locale/fallback-chain.ts';
import { findLocale, spellingOf } from '../locale/find-locale.ts';
import { createLayer } from './create-layer.ts';
import {
  type CatalogContext,
  createLocaleCatalogs,
  type LocaleCatalogs,
} from './locale-catalogs.ts';
import type { SupportedLocales } from './supported-locales.ts';
import type { I18nOptions } from './types.ts';

/** The catalogs of every locale, under any spelling of its tag. */
export interface CatalogRegistry {
  of(locale: string): LocaleCatalogs;
  /** Drops what was loaded and added. A load under way lands in the dropped catalogs. */
  reset(locale?: string): void;
  /** The locales to look in, and those among them that may be loaded. */
  chainOf(locale: string, supported: SupportedLocales): { chain: string[]; loadable: string[] };
}

export function createCatalogRegistry(
  { messages = {}, fallbacks }: I18nOptions,
  context: CatalogContext,
  onChange: (locale: string) => void,
): CatalogRegistry {
  const given = new Map(
    Object.entries(messages)
      .filter(([, source]) => source !== undefined)
      .map(([locale, source]) => [spellingOf(locale), createLayer(source, locale, {}, context)]),
  );
  const catalogs = new Map<string, LocaleCatalogs>();
  const names = new Set(Object.keys(messages));

  return {
    of(locale) {
      const spelling = spellingOf(locale);
      const known = catalogs.get(spelling);
      if (known) return known;
      const created = createLocaleCatalogs(locale, given.get(spelling), context, () =>
        onChange(locale),
      );
      catalogs.set(spelling, created);
      names.add(locale);
      return created;
    },
    reset(locale) {
      if (locale === undefined) catalogs.clear();
      else catalogs.delete(spellingOf(locale));
    },
    chainOf(locale, { locales, defaultLocale }) {
      // Messages for `de` serve `de-AT` even where `de` is not offered, but no loader is asked for it.
      const unlisted = [...names].filter((name) => !findLocale(name, locales));
      const options = { defaultLocale, fallbacks };
      return {
        chain: fallbackChain(locale, { ...options, locales: [...locales, ...unlisted] }),
        loadable: context.loader?.complete
          ? [locale]
          : fallbackChain(locale, { ...options, locales }),
      };
    },
  };
}
