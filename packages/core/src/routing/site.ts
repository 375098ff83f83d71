import { createDomainTable, type DomainTable } from './domain-table.ts';
import { createLocaleList, type LocaleList, refuse } from './locale-list.ts';
import type { RoutingOptions } from './options.ts';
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

/** The first choice is the default. */
function oneOf<Choice>(name: string, value: Choice | undefined, choices: Choice[]): Choice {
  const choice = value ?? (choices[0] as Choice);
  return choices.includes(choice)
    ? choice
    : refuse(`\`${name}\` is ${JSON.stringify(value)}. Use one of: ${choices.join(', ')}.`);
}

export function createSite(options: RoutingOptions): Site {
  if (options.base?.includes('://')) refuse('`base` is a path. Give the host as `origin`.');
  const locales = createLocaleList(options);
  const domains = createDomainTable(options, locales);
  return {
    mode: oneOf('prefix', options.prefix, ['always', 'as-needed', 'never']),
    trailingSlash: oneOf('trailingSlash', options.trailingSlash, ['never', 'always', 'ignore']),
    base: splitPath(options.base ?? ''),
    locales,
    domains,
    prefixes: createPrefixTable(options, locales, domains),
    routes: createRouteTable(options, locales),
  };
}
