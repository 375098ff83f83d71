import type { GetStaticPathsOptions, RouteData } from 'astro';

// Astro 5 builds pages in the integration's thread, but from a bundle that shares only globals.
const ASKING = Symbol.for('glossa.astro.asking');
const globals = globalThis as { [ASKING]?: string | undefined };

/**
 * Before 5.14, Astro does not tell `getStaticPaths` which route it is called for. Its `paginate`
 * reads that route's params, so the route is made to say when they are read.
 */
export function announceRoute(route: RouteData): void {
  const { params } = route;
  if (!('generate' in route) || params.length === 0) return;
  Object.defineProperty(route, 'params', {
    enumerable: true,
    configurable: true,
    get() {
      globals[ASKING] = route.route;
      return params;
    },
  });
}

/** The pattern of the route that Astro wants the paths of. */
export function askingRoute({ routePattern, paginate }: GetStaticPathsOptions): string {
  if (routePattern) return routePattern;
  globals[ASKING] = undefined;
  try {
    paginate([]);
  } catch {
    // The route has no `page` param, which was found out by reading its params.
  }
  const pattern = globals[ASKING] as string | undefined;
  if (pattern) return pattern;
  throw new Error('Glossa cannot tell which route is being built. Update Astro to 5.14 or later.');
}
