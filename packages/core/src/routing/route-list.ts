import { readPattern } from './pattern.ts';
import { PAGE, type Route, type RouteTable, type Shape, type SiteLocales } from './site.ts';

/** A route's name, the path of its page, and its path in each of the site's locales. */
export type RouteRow = [name: string, ...paths: string[]];

/** By a row's position, where it has params: how specific each of its paths is. */
export type RouteRanks = Record<number, number[]>;

/** Where a locale's path stands among a row's paths. That of `PAGE` is the first. */
export const columnOf = ({ locales }: SiteLocales, locale: string): number =>
  locales.indexOf(locale) + 1;

/** A table that tries each shape in turn, the fixed ones first. The build has checked them. */
export function createRouteList(
  site: SiteLocales,
  rows: RouteRow[],
  ranks: RouteRanks,
  capture: RouteTable['capture'],
  slugs?: Map<string, Route['withSlugs']>,
): RouteTable {
  const byName = new Map<string, Route>();
  const byKey: Record<string, Shape> = {};
  for (const [index, [name, ...paths]] of rows.entries()) {
    const route = { name, patterns: new Map(), withSlugs: slugs?.get(name) };
    byName.set(name, route);
    for (const locale of [site.defaultLocale, ...site.locales, PAGE]) {
      const column = columnOf(site, locale);
      const path = paths[column] as string;
      const key = ranks[index]?.[column] ?? path;
      byKey[key] = (byKey[key] ?? new Map()).set(locale, route);
      route.patterns.set(locale, readPattern(path));
    }
  }
  // An object lists whole numbers first and in rising order, and then its other keys.
  const shapes = Object.values(byKey).reverse();
  return {
    byName,
    capture,
    search(_segments, pick) {
      for (const shape of shapes) {
        const found = pick(shape);
        if (found) return found;
      }
      return undefined;
    },
  };
}
