import { findLocale } from '../locale/find-locale.ts';
import type { ByLocale, RoutingOptions } from './options.ts';

/** A translated route, as the options give it. */
export interface ListedRoute {
  name: string;
  /** The pattern of the page that renders it: its folder or file. */
  page: string;
  /** Its public paths. A locale that is left out takes its fallback's. */
  paths: ByLocale<string>;
}

/** Every route of the options in one shape, whichever way it was written. */
export function listRoutes(options: RoutingOptions, defaultLocale: string): ListedRoute[] {
  return Object.entries(options.routes ?? {}).map(([name, written]) => {
    const paths = typeof written === 'string' ? { [defaultLocale]: written } : { ...written };
    // A route named by its path, as in `'/about': { es: '/sobre' }`, need not repeat it.
    if (name.startsWith('/')) paths[defaultLocale] ??= name;
    const own = findLocale(defaultLocale, Object.keys(paths));
    return { name, page: paths[defaultLocale] ?? (own && paths[own]) ?? name, paths };
  });
}
