import type { ByLocale } from './options.ts';
import { pickByLocale, type Route, type SiteLocales } from './site.ts';

/** For each param of a route, the spellings of each of its slugs. */
export type SlugRows = Record<string, ByLocale<string>[]>;

export function slugKey(slug: string, locale = ''): string {
  return `${locale}/${slug}`.normalize();
}

/** Makes a route's `withSlugs`. A slug is read in the given locale, else the default one, else any. */
export function createSlugReader(
  site: SiteLocales,
  byParam: SlugRows,
): NonNullable<Route['withSlugs']> {
  const tables = Object.entries(byParam).map(([name, rows]) => {
    const table = new Map<string, ByLocale<string>>();
    for (const row of rows) {
      for (const locale of site.locales) {
        const slug = pickByLocale(site, row, locale) as string;
        table.set(slugKey(slug, locale), row).set(slugKey(slug), row);
      }
    }
    return { name, table };
  });
  return (params, locale) => {
    let result = params;
    for (const { name, table } of tables) {
      const slug = [params[name]].flat().join('/');
      const row =
        table.get(slugKey(slug, locale || site.defaultLocale)) ??
        table.get(slugKey(slug, site.defaultLocale)) ??
        table.get(slugKey(slug));
      if (row) result = { ...result, [name]: row };
    }
    return result;
  };
}
