import { capture } from './capture.ts';
import { type ListedRoute, listRoutes } from './list-routes.ts';
import { type LocaleList, refuse } from './locale-list.ts';
import type { ByLocale, RoutingOptions } from './options.ts';
import {
  type Pattern,
  type PatternSegment,
  paramNames,
  parsePattern,
  restNames,
  startsWithParam,
} from './pattern.ts';
import { entriesAt, search, type TrieNode } from './route-trie.ts';
import { createSlugTable, type SlugTable } from './slug-table.ts';

/** Stands where a locale would, for the spelling of the page's folder or file. */
export const PAGE = '';

export interface Route {
  name: string;
  /** For `PAGE` and every locale, with fallbacks filled in. */
  patterns: Map<string, Pattern>;
  slugs: Map<string, SlugTable>;
}

export type Params = Readonly<Record<string, unknown>>;

/** A route with its params. A param that differs by locale is an object. */
export interface RoutePage {
  route: Route;
  params: Params;
  /** The locale whose path was read, or `PAGE`. */
  spelling: string;
}

export interface RouteTable {
  byName: Map<string, Route>;
  /** Reads segments as a path of one locale, or of `PAGE`. */
  read(segments: string[], locale: string): RoutePage | undefined;
  /** Reads segments as the path of whichever locale fits best, the given one in a tie. */
  readAny(segments: string[], locale: string): RoutePage | undefined;
}

/** Swaps each param that is a known slug for its spellings in all locales. */
export function withSlugs(route: Route, params: Params, locale: string): Params {
  let result = params;
  for (const [name, find] of route.slugs) {
    const row = find([params[name]].flat().join('/'), locale);
    if (row) result = { ...result, [name]: row };
  }
  return result;
}

/** A route's pattern for each locale that it names, and for `PAGE`. */
function parsePaths(
  { name, page, paths }: ListedRoute,
  locales: LocaleList,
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
    patterns[locales.require(locale, `the route "${name}"`)] = parse(path);
  }
  const main =
    patterns[locales.defaultLocale] ??
    refuse(`The route "${name}" needs a path for the default locale "${locales.defaultLocale}".`);
  patterns[PAGE] = page === paths[locales.defaultLocale] ? main : parse(page);
  return patterns;
}

export function createRouteTable(options: RoutingOptions, locales: LocaleList): RouteTable {
  const { defaultLocale } = locales;
  const root: TrieNode<Route> = {};
  const known = new Map<string, PatternSegment>();
  const byName = new Map<string, Route>();

  for (const listed of listRoutes(options, defaultLocale)) {
    const { name, page, paths } = listed;
    if (byName.has(name)) refuse(`"${name}" is in both \`routes\` and \`pathnames\`. Keep one.`);
    const route: Route = { name, patterns: new Map(), slugs: new Map() };
    const patterns = parsePaths(listed, locales, known);
    for (const locale of [...locales.all, PAGE]) {
      const pattern = (
        locale === PAGE ? patterns[PAGE] : locales.pick(patterns, locale)
      ) as Pattern;
      const entries = entriesAt(root, pattern);
      const other = entries.get(locale);
      if (other) {
        const place = locale
          ? `"${locales.pick(paths, locale)}" in "${locale}"`
          : `the page "${page}"`;
        refuse(`The routes "${other.name}" and "${name}" clash at ${place}. Change one of them.`);
      }
      entries.set(locale, route);
      route.patterns.set(locale, pattern);
    }
    byName.set(name, route);
  }

  for (const [name, slugs] of Object.entries(options.slugs ?? {})) {
    const route = byName.get(name) ?? refuse(`\`slugs\` names "${name}", which is no route.`);
    const names = paramNames(route.patterns.get(defaultLocale) as Pattern);
    const byParam = Array.isArray(slugs) ? { [names.at(-1) ?? 'slug']: slugs } : slugs;
    for (const [param, rows] of Object.entries(byParam)) {
      if (!names.includes(param)) refuse(`The route "${name}" has slugs but no param "${param}".`);
      route.slugs.set(param, createSlugTable(name, rows, locales));
    }
  }

  const toPage = (segments: string[], spelling: string, route?: Route): RoutePage | undefined =>
    route && {
      route,
      spelling,
      params: withSlugs(
        route,
        capture(route.patterns.get(spelling) as Pattern, segments) ?? {},
        spelling || defaultLocale,
      ),
    };

  return {
    byName,
    read: (segments, locale) =>
      search(root, segments, (entries) => toPage(segments, locale, entries.get(locale))),
    readAny: (segments, locale) =>
      search(root, segments, (entries) => {
        if (entries.has(locale)) return toPage(segments, locale, entries.get(locale));
        const [spelling, route] = [...entries].find(([key]) => key !== PAGE) ?? [];
        if (!spelling || !route) return undefined;
        // Another locale's `/[slug]` would swallow every page that has no route.
        const isOpen = startsWithParam(route.patterns.get(spelling) as Pattern);
        return isOpen ? undefined : toPage(segments, spelling, route);
      }),
  };
}
