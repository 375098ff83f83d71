import { createDomainTable, type DomainTable } from './domain-table.ts';
import { createLocaleList, type LocaleList, oneOf, refuse } from './locale-list.ts';
import { PREFIX_MODES, type RoutingOptions } from './options.ts';
import { createPrefixTable, type PrefixTable } from './prefix-table.ts';
import { createRouteTable, type RouteTable } from './route-table.ts';
import { splitPath } from './split-path.ts';

/** The options of `createRouting`, checked and indexed. */
export interface Site {
  mode: NonNullable<RoutingOptions['prefix']>;
  trailingSlash: NonNullable<RoutingOptions['trailingSlash']>;
  base: string[];
  locales: LocaleList;
  domains: DomainTable;
  prefixes: PrefixTable;
  routes: RouteTable;
}

export function createSite(options: RoutingOptions): Site {
  if (options.base?.includes('://')) refuse('`base` is a path. Give the host as `origin`.');
  for (const page of Object.keys(options.pathnames ?? {})) {
    if (!page.startsWith('/'))
      refuse(`"${page}" in \`pathnames\` is no path. Name routes in \`routes\`.`);
  }
  const locales = createLocaleList(options);
  const domains = createDomainTable(options, locales);
  return {
    mode: oneOf('prefix', options.prefix, PREFIX_MODES),
    trailingSlash: oneOf('trailingSlash', options.trailingSlash, ['never', 'always', 'ignore']),
    base: splitPath(options.base ?? ''),
    locales,
    domains,
    prefixes: createPrefixTable(options, locales, domains),
    routes: createRouteTable(options, locales),
  };
}
