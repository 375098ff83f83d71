import { planSite, type SitePlan } from './create-site.ts';
import type { RoutingOptions } from './options.ts';
import { type Pattern, paramNames, printParam, printPattern } from './pattern.ts';
import type { RouteRow } from './route-list.ts';
import type { SlugRows } from './slugs.ts';
import { comparePatterns, shapeOf } from './specificity.ts';

/** A site as plain data, from which a build writes the browser's router. */
export interface SiteDescription extends Pick<SitePlan, 'data' | 'trailingSlash' | 'domains'> {
  /** By shape, the most specific first. */
  routes: RouteRow[][];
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

/** Fixed paths beat all others and never compete, so they stay by route, which compresses best. */
function compareShapes(first: Pattern, second: Pattern): number {
  const [one, other] = [first, second].map((pattern) => Number(paramNames(pattern).length > 0));
  return one && other ? comparePatterns(first, second) : (one as number) - (other as number);
}

/** Checks the options as `createRouting` does, and works out all that does not depend on a URL. */
export function describeSite(options: RoutingOptions): SiteDescription {
  const { routes, slugs, ...plan } = planSite(options);
  const byShape = new Map<string, { pattern: Pattern; rows: RouteRow[] }>();
  for (const { name, patterns } of routes.byName.values()) {
    for (const [locale, pattern] of patterns) {
      const key = JSON.stringify(pattern.map((part) => [shapeOf(part), part.names.length]));
      const shape = byShape.get(key) ?? { pattern, rows: [] };
      const path = printPath(pattern);
      const last = shape.rows.at(-1);
      if (last?.[0] === path && last[1] === name) last.push(locale);
      else shape.rows.push([path, name, locale]);
      byShape.set(key, shape);
    }
  }
  const shapes = [...byShape.values()].sort((one, other) =>
    compareShapes(one.pattern, other.pattern),
  );
  return {
    ...plan,
    routes: shapes.map(({ rows }) => rows),
    hasWholeParams: shapes.every(({ pattern }) => hasWholeParams(pattern)),
    slugs: Array.from(slugs, ([{ name }, rows]) => [name, rows]),
  };
}
