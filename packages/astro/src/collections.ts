import { type CollectionEntry, type CollectionKey, getCollection } from 'astro:content';
import type { Locale } from '@glossa/core';
import { getLocale } from '@glossa/server';
import { pickEntries } from './pages/pick-entries.ts';
import { requireRouting, setAlternateParams } from './request/page-links.ts';
import { requirePage } from './request/page-state.ts';

/** An entry of a collection, as one locale has it. */
export type LocalizedEntry<Name extends CollectionKey> = CollectionEntry<Name> & {
  /** Its id without the locale's folder. */
  slug: string;
  /** The locale that it is written in. */
  locale: Locale;
  /** Whether it stands in for a missing translation. */
  isFallback: boolean;
};

/** What the collection helpers take. */
export interface CollectionOptions<Name extends CollectionKey, Param extends string = 'slug'> {
  /** The entries that count. A translation that is left out, such as a draft, gets a fallback. */
  filter?: (entry: CollectionEntry<Name>) => unknown;
  /** The page's param. `slug` by default. */
  param?: Param;
}

/** A collection in the current locale. */
export interface LocalizedCollection<Name extends CollectionKey, Param extends string = 'slug'> {
  entries: LocalizedEntry<Name>[];
  /** For `getStaticPaths` to return. Each page gets its `entry` as a prop. */
  paths: { params: Record<Param, string>; props: { entry: LocalizedEntry<Name> } }[];
}

/**
 * The entries in the current locale's folder (`blog/de/x.md`), with its fallbacks' for the rest.
 * Files with the same name, or the same `translationKey` in their data, are each other's translations.
 *
 * @example
 * export const getStaticPaths = async () => (await getLocalizedCollection('blog')).paths;
 */
export async function getLocalizedCollection<
  Name extends CollectionKey,
  Param extends string = 'slug',
>(
  name: Name,
  { filter, param = 'slug' as Param }: CollectionOptions<Name, Param> = {},
): Promise<LocalizedCollection<Name, Param>> {
  const picked = pickEntries(await getCollection(name, filter), requireRouting(), getLocale());
  const paths = picked.map(({ entry, key }) => ({
    // A locale's `index.md` has no slug, which only a rest param can show.
    params: { [param]: entry.slug || undefined } as Record<Param, string>,
    props: { entry: entry as LocalizedEntry<Name> },
    translationKey: key,
    fallbackFrom: entry.isFallback ? entry.locale : undefined,
  }));
  return { entries: paths.map(({ props }) => props.entry), paths };
}

/**
 * One entry by its slug, for a page that is rendered on demand. It also tells the page's head and
 * language switcher about the entry's translations.
 */
export async function getLocalizedEntry<Name extends CollectionKey>(
  name: Name,
  slug: string | undefined,
  { filter, param = 'slug' }: CollectionOptions<Name, string> = {},
): Promise<LocalizedEntry<Name> | undefined> {
  const routing = requireRouting();
  const all = await getCollection(name, filter);
  const found = pickEntries(all, routing, getLocale()).find(
    ({ entry }) => entry.slug === (slug ?? ''),
  );
  if (!found) return undefined;
  const versions = routing.locales.flatMap((locale) => {
    const version = pickEntries(all, routing, locale).find(({ key }) => key === found.key);
    return version ? [[locale, version.entry] as const] : [];
  });
  requirePage().originals = Object.fromEntries(
    versions.flatMap(([locale, entry]) => (entry.isFallback ? [[locale, entry.locale]] : [])),
  );
  setAlternateParams(
    Object.fromEntries(versions.map(([locale, entry]) => [locale, { [param]: entry.slug }])),
  );
  return found.entry as LocalizedEntry<Name>;
}
