import { type LocaleList, refuse } from './locale-list.ts';
import type { ByLocale } from './options.ts';

/** Finds all the spellings of a slug, reading it in the given locale if it can. */
export type SlugTable = (slug: string, locale: string) => ByLocale<string> | undefined;

const toKey = (slug: string, locale = ''): string => `${locale}/${slug}`.normalize();

export function createSlugTable(
  name: string,
  rows: readonly ByLocale<string>[],
  locales: LocaleList,
): SlugTable {
  const table = new Map<string, ByLocale<string>>();
  for (const written of rows) {
    const row = Object.fromEntries(
      Object.entries(written).map(([locale, slug]) => [
        locales.require(locale, `the slugs of "${name}"`),
        slug,
      ]),
    );
    for (const locale of locales.all) {
      const slug = locales.pick(row, locale);
      if (!slug) refuse(`The slugs ${JSON.stringify(row)} of "${name}" need one for "${locale}".`);
      const other = table.get(toKey(slug, locale));
      if (other) {
        const both = `${JSON.stringify(other)} and ${JSON.stringify(row)}`;
        refuse(`The slugs ${both} of "${name}" clash in "${locale}". Change one of them.`);
      }
      table.set(toKey(slug, locale), row).set(toKey(slug), row);
    }
  }
  return (slug, locale) =>
    table.get(toKey(slug, locale)) ??
    table.get(toKey(slug, locales.defaultLocale)) ??
    table.get(toKey(slug));
}
