import { readPattern } from './pattern.ts';
import type { Route, RouteTable, Shape } from './site.ts';

/** A route's path in some locales, among which may be `PAGE`. */
export type RouteRow = [path: string, name: string, ...locales: string[]];

/** A table that tries each shape in turn. The build has checked and sorted them. */
export function createRouteList(
  rowsByShape: RouteRow[][],
  capture: RouteTable['capture'],
  slugs?: Map<string, Route['withSlugs']>,
): RouteTable {
  const byName = new Map<string, Route>();
  const shapes = rowsByShape.map((rows) => {
    const shape: Shape = new Map();
    for (const [path, name, ...locales] of rows) {
      const route = byName.get(name) ?? { name, patterns: new Map(), withSlugs: slugs?.get(name) };
      const pattern = readPattern(path);
      byName.set(name, route);
      for (const locale of locales) {
        route.patterns.set(locale, pattern);
        shape.set(locale, route);
      }
    }
    return shape;
  });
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
