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

function pathIn(locale: string, paths: ByLocale<string>): string | undefined {
  return paths[findLocale(locale, Object.keys(paths)) ?? locale];
}

/** Every entry of `routes` and `pathnames` in one shape, whichever way it was written. */
export function listRoutes(options: RoutingOptions, defaultLocale: string): ListedRoute[] {
  const named = Object.entries(options.routes ?? {}).map(([name, written]) => {
    const paths = typeof written === 'string' ? { [defaultLocale]: written } : { ...written };
    // A route named by its path, as in `'/about': { es: '/sobre' }`, need not repeat it.
    if (name.startsWith('/')) paths[defaultLocale] = pathIn(defaultLocale, paths) ?? name;
    return { name, page: pathIn(defaultLocale, paths) ?? name, paths };
  });
  const byFolder = Object.entries(options.pathnames ?? {}).map(([page, written]) => {
    const paths = typeof written === 'string' ? {} : { ...written };
    for (const locale of options.locales) {
      paths[locale] = typeof written === 'string' ? written : (pathIn(locale, paths) ?? page);
    }
    return { name: page, page, paths };
  });
  return [...named, ...byFolder];
}
