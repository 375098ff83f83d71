import { planSite, type SitePlan } from './create-site.ts';
import type { RoutingOptions } from './options.ts';
import { type Pattern, paramNames, printParam, printPattern } from './pattern.ts';
import type { RouteRanks, RouteRow } from './route-list.ts';
import { PAGE } from './site.ts';
import type { SlugRows } from './slugs.ts';
import { comparePatterns, shapeOf } from './specificity.ts';

/** A site as plain data, from which a build writes the browser's router. */
export interface SiteDescription extends Pick<SitePlan, 'data' | 'trailingSlash' | 'domains'> {
  routes: RouteRow[];
  /** Empty where no route has a param. */
  ranks: RouteRanks;
  /** Whether every param is a whole segment, and no rest has anything after it. */
  hasWholeParams: boolean;
  slugs: [route: string, SlugRows][];
}

function hasWholeParams(pattern: Pattern): boolean {
  return pattern.every(
    ({ texts, names, isRest }, index) =>
      (names.length === 0 || !texts.join('')) && (!isRest || index === pattern.length - 1),
  );
}

/** Escapes only what would be read as something else. Other scripts are far shorter unescaped. */
function printPath(pattern: Pattern): string {
  const writeText = (text: string): string => text.replace(/[%/]/g, encodeURIComponent);
  // `printParam` would give a bare `*` a name.
  const writeParam = (name: string, isRest: boolean): string =>
    name === '*' ? name : printParam(name, isRest);
  return printPattern(pattern, writeParam, writeText);
}

/** Numbers the shapes of the patterns that have params, the least specific first. */
function rankShapes(patterns: Pattern[]): (pattern: Pattern) => number {
  const keyOf = (pattern: Pattern): string =>
    JSON.stringify(pattern.map((part) => [shapeOf(part), part.names.length]));
  const keys = [...new Set([...patterns].sort(comparePatterns).map(keyOf))].reverse();
  const ranks = new Map(keys.map((key, rank) => [key, rank]));
  return (pattern) => ranks.get(keyOf(pattern)) as number;
}

/** Checks the options as `createRouting` does, and works out all that does not depend on a URL. */
export function describeSite(options: RoutingOptions): SiteDescription {
  const { routes, slugs, ...plan } = planSite(options);
  const all = Array.from(routes.byName.values(), ({ name, patterns }) => ({
    name,
    patterns: [PAGE, ...plan.data.locales].map((locale) => patterns.get(locale) as Pattern),
  }));
  const open = all.filter(({ patterns }) => paramNames(patterns.flat()).length > 0);
  const openPatterns = open.flatMap(({ patterns }) => patterns);
  const rankOf = rankShapes(openPatterns);
  return {
    ...plan,
    routes: all.map(({ name, patterns }) => [name, ...patterns.map(printPath)]),
    ranks: Object.fromEntries(
      open.map((route) => [all.indexOf(route), route.patterns.map(rankOf)]),
    ),
    hasWholeParams: openPatterns.every(hasWholeParams),
    slugs: Array.from(slugs, ([{ name }, rows]) => [name, rows]),
  };
}
