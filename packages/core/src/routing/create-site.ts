import { createHosts } from './create-hosts.ts';
import { createDomainTable, parseOrigin } from './domain-table.ts';
import { createDomains } from './domains.ts';
import type { RoutingOptions } from './options.ts';
import { readSlugs } from './read-slugs.ts';
import { oneOf, refuse } from './refuse.ts';
import { createRouteTable } from './route-table.ts';
import type { Route, RouteTable, Site } from './site.ts';
import { createSiteLocales } from './site-locales.ts';
import { createSlugReader, type SlugRows } from './slugs.ts';
import { splitPath } from './split-path.ts';
import { hadSlash, isNoFile } from './trailing-slash.ts';

/** The options of `createRouting`, checked and worked out. */
export interface SitePlan {
  data: Omit<Site, 'domains' | 'routes' | 'endsInSlash'>;
  trailingSlash: NonNullable<RoutingOptions['trailingSlash']>;
  domains: Parameters<typeof createDomains> | undefined;
  routes: RouteTable;
  slugs: Map<Route, SlugRows>;
}

export function planSite(options: RoutingOptions): SitePlan {
  if (options.base?.includes('://')) refuse('`base` is a path. Give the host as `origin`.');
  const locales = createSiteLocales(options);
  const table = createDomainTable(options, locales);
  const { host, domains } = createHosts(options, locales, table);
  const isComplete = locales.locales.every((locale) => table.homes[locale]);
  const origin = options.origin ? parseOrigin(options.origin).origin : undefined;
  const routes = createRouteTable(options, locales);
  return {
    data: { ...locales, base: splitPath(options.base ?? ''), origin, host },
    trailingSlash: oneOf('trailingSlash', options.trailingSlash, ['never', 'always', 'ignore']),
    domains: domains.length > 0 ? [domains, table.homes, isComplete] : undefined,
    routes,
    slugs: readSlugs(options, locales, routes.byName),
  };
}

export function createSite(options: RoutingOptions): Site {
  const { data, trailingSlash, domains, routes, slugs } = planSite(options);
  for (const [route, rows] of slugs) route.withSlugs = createSlugReader(data, rows);
  return {
    ...data,
    routes,
    domains: domains && createDomains(...domains),
    endsInSlash: { never: undefined, always: isNoFile, ignore: hadSlash }[trailingSlash],
  };
}
