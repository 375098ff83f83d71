import { type Pattern, startsWithParam } from './pattern.ts';
import { PAGE, type Params, type Route, type RouteTable, type Site } from './site.ts';

/** A route with its params. */
export interface RoutePage {
  route: Route;
  params: Params;
  /** The locale whose path was read, or `PAGE`. */
  spelling: string;
}

function readAs(
  routes: RouteTable,
  segments: string[],
  spelling: string,
  route: Route | undefined,
): RoutePage | undefined {
  const params = route && routes.capture(route.patterns.get(spelling) as Pattern, segments);
  return params && { route, spelling, params: route.withSlugs?.(params, spelling) ?? params };
}

/** Reads segments as a path of one locale, or of `PAGE`. */
export function readRoute(
  { routes }: Site,
  segments: string[],
  locale: string,
): RoutePage | undefined {
  return routes?.search(segments, (shape) => readAs(routes, segments, locale, shape.get(locale)));
}

/** Reads segments as the path of whichever locale fits best, the given one in a tie. */
export function readAnyRoute(
  { routes }: Site,
  segments: string[],
  locale: string,
): RoutePage | undefined {
  return routes?.search(segments, (shape) => {
    if (shape.has(locale)) return readAs(routes, segments, locale, shape.get(locale));
    const [spelling = PAGE, route] = [...shape].find(([key]) => key !== PAGE) ?? [];
    // Another locale's `/[slug]` would swallow every page that has no route.
    const isOpen = route && startsWithParam(route.patterns.get(spelling) as Pattern);
    return isOpen ? undefined : readAs(routes, segments, spelling, route);
  });
}
