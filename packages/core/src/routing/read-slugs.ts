import type { ByLocale, RoutingOptions } from './options.ts';
import { type Pattern, paramNames } from './pattern.ts';
import { refuse } from './refuse.ts';
import { pickByLocale, type Route, requireLocale, type SiteLocales } from './site.ts';
import { defaultFirst } from './site-locales.ts';
import { type SlugRows, slugKey } from './slugs.ts';

function readRows(
  name: string,
  rows: readonly ByLocale<string>[],
  site: SiteLocales,
): ByLocale<string>[] {
  const owners = new Map<string, ByLocale<string>>();
  const locales = defaultFirst(site);
  return rows.map((written) => {
    const row = Object.fromEntries(
      Object.entries(written).map(([locale, slug]) => [
        requireLocale(site, locale, `the slugs of "${name}"`),
        slug,
      ]),
    );
    for (const locale of locales) {
      const slug = pickByLocale(site, row, locale);
      if (!slug) refuse(`The slugs ${JSON.stringify(row)} of "${name}" need one for "${locale}".`);
      const other = owners.get(slugKey(slug, locale));
      if (other) {
        const both = `${JSON.stringify(other)} and ${JSON.stringify(row)}`;
        refuse(`The slugs ${both} of "${name}" clash in "${locale}". Change one of them.`);
      }
      owners.set(slugKey(slug, locale), row);
    }
    return row;
  });
}

/** Checks the `slugs` option, and gives each route's by param. */
export function readSlugs(
  options: RoutingOptions,
  site: SiteLocales,
  routes: Map<string, Route>,
): Map<Route, SlugRows> {
  return new Map(
    Object.entries(options.slugs ?? {}).map(([name, slugs]) => {
      const route = routes.get(name) ?? refuse(`\`slugs\` names "${name}", which is no route.`);
      const names = paramNames(route.patterns.get(site.defaultLocale) as Pattern);
      const byParam = Array.isArray(slugs) ? { [names.at(-1) ?? 'slug']: slugs } : slugs;
      const checked = Object.entries(byParam).map(([param, rows]) => {
        if (!names.includes(param))
          refuse(`The route "${name}" has slugs but no param "${param}".`);
        return [param, readRows(name, rows, site)];
      });
      return [route, Object.fromEntries(checked)];
    }),
  );
}
