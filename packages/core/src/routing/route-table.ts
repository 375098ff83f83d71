import { capture } from './capture.ts';
import { type ListedRoute, listRoutes } from './list-routes.ts';
import type { ByLocale, RoutingOptions } from './options.ts';
import {
  type Pattern,
  type PatternSegment,
  paramNames,
  parsePattern,
  restNames,
} from './pattern.ts';
import { refuse } from './refuse.ts';
import { entriesAt, search, type TrieNode } from './route-trie.ts';
import {
  PAGE,
  pickByLocale,
  type Route,
  type RouteTable,
  requireLocale,
  type SiteLocales,
} from './site.ts';
import { defaultFirst } from './site-locales.ts';

/** A route's pattern for each locale that it names, and for `PAGE`. */
function parsePaths(
  { name, page, paths }: ListedRoute,
  site: SiteLocales,
  known: Map<string, PatternSegment>,
): ByLocale<Pattern> {
  let first: { path: string; params: string } | undefined;
  const parse = (path: string): Pattern => {
    const pattern = parsePattern(path, known);
    const rests = restNames(pattern);
    // Nothing says where one would end, so the path could not be translated.
    if (rests.length > 1) refuse(`The path "${path}" has more than one rest param.`);
    const params = `${paramNames(pattern).sort()} ${rests}`;
    first ??= { path, params };
    if (params !== first.params) {
      refuse(`The route "${name}" needs the same params in "${first.path}" and "${path}".`);
    }
    return pattern;
  };
  const patterns: Record<string, Pattern> = {};
  for (const [locale, path] of Object.entries(paths)) {
    if (path === undefined) continue;
    if (typeof path !== 'string') refuse(`The route "${name}" needs a string for "${locale}".`);
    patterns[requireLocale(site, locale, `the route "${name}"`)] = parse(path);
  }
  const main =
    patterns[site.defaultLocale] ??
    refuse(`The route "${name}" needs a path for the default locale "${site.defaultLocale}".`);
  patterns[PAGE] = page === paths[site.defaultLocale] ? main : parse(page);
  return patterns;
}

/** Checks the routes, and puts them in a trie. */
export function createRouteTable(options: RoutingOptions, site: SiteLocales): RouteTable {
  for (const page of Object.keys(options.pathnames ?? {})) {
    if (!page.startsWith('/'))
      refuse(`"${page}" in \`pathnames\` is no path. Name routes in \`routes\`.`);
  }
  const spellings = [...defaultFirst(site), PAGE];
  const root: TrieNode<Route> = {};
  const known = new Map<string, PatternSegment>();
  const byName = new Map<string, Route>();

  for (const listed of listRoutes(options, site.defaultLocale)) {
    const { name, page, paths } = listed;
    if (byName.has(name)) refuse(`"${name}" is in both \`routes\` and \`pathnames\`. Keep one.`);
    const route: Route = { name, patterns: new Map() };
    const patterns = parsePaths(listed, site, known);
    for (const locale of spellings) {
      const pattern = pickByLocale(site, patterns, locale) as Pattern;
      const entries = entriesAt(root, pattern);
      const other = entries.get(locale);
      if (other) {
        const place = locale
          ? `"${pickByLocale(site, paths, locale)}" in "${locale}"`
          : `the page "${page}"`;
        refuse(`The routes "${other.name}" and "${name}" clash at ${place}. Change one of them.`);
      }
      entries.set(locale, route);
      route.patterns.set(locale, pattern);
    }
    byName.set(name, route);
  }

  return { byName, capture, search: (segments, pick) => search(root, segments, pick) };
}
