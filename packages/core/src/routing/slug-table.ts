import { type LocaleList, refuse } from './locale-list.ts';
import type { ByLocale } from './options.ts';

/** Finds all the spellings of a slug, reading it in the given locale if it can. */
export type SlugTable = (slug: string, locale: string) => ByLocale<string> | undefined;

export function createSlugTable(
  name: string,
  rows: readonly ByLocale<string>[],
  locales: LocaleList,
): SlugTable {
  const table = new Map<string, ByLocale<string>>();
  for (const row of rows) {
    for (const locale of Object.keys(row)) locales.require(locale, `the slugs of "${name}"`);
    for (const locale of locales.all) {
      const slug = locales.pick(row, locale);
      if (!slug) refuse(`The slugs ${JSON.stringify(row)} of "${name}" need one for "${locale}".`);
      const other = table.get(`${locale}/${slug}`);
      if (other) {
        const both = `${JSON.stringify(other)} and ${JSON.stringify(row)}`;
        refuse(`The slugs ${both} of "${name}" clash in "${locale}". Change one of them.`);
      }
      table.set(`${locale}/${slug}`, row).set(`/${slug}`, row);
    }
  }
  return (slug, locale) =>
    table.get(`${locale}/${slug}`) ??
    table.get(`${locales.defaultLocale}/${slug}`) ??
    table.get(`/${slug}`);
}
