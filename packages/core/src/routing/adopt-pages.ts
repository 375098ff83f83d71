import { listRoutes } from './list-routes.ts';
import type { RoutingOptions } from './options.ts';
import { pickByLocale } from './site.ts';
import { createSiteLocales } from './site-locales.ts';

/**
 * For a host that knows the app's pages. A route such as `'/company': { en: '/about-us' }` renders
 * the page `/about-us`. Where the app has none, but has `/company`, the route moves to `pathnames`.
 */
export function adoptPages<Options extends RoutingOptions>(
  options: Options,
  hasPage: (pattern: string) => boolean,
): Options {
  const site = createSiteLocales(options);
  const moved = listRoutes({ ...options, pathnames: {} }, site.defaultLocale).filter(
    ({ name, page }) => name.startsWith('/') && !hasPage(page) && hasPage(name),
  );
  if (moved.length === 0) return options;
  const routes = { ...options.routes };
  const pathnames = { ...options.pathnames };
  for (const { name, paths } of moved) {
    delete routes[name];
    pathnames[name] = Object.fromEntries(
      site.locales.map((locale) => [locale, pickByLocale(site, paths, locale)]),
    );
  }
  return { ...options, routes, pathnames };
}
