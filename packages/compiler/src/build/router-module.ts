import { describeSite, joinPath, type SiteDescription } from '@glossa/core/internal';
import type { RoutingOptions } from '@glossa/core/routing';

/** The function of `@glossa/core/internal/router` behind each method. */
const METHODS = {
  path: 'writeHref',
  switchLocalePath: 'switchLocale',
  match: 'matchUrl',
  pagePath: 'readPagePath',
  alternates: 'listAlternates',
  patterns: 'listPatterns',
  prefixAt: 'hostMode',
  localePrefix: 'writeLocalePrefix',
} as const;

/** Those that have a smaller form for a site on one host whose routes have no params. */
const FIXED_METHODS: Partial<Record<RouterMethod, string>> = {
  path: 'writeFixedHref',
  pagePath: 'readFixedPath',
  prefixAt: METHODS.prefixAt,
};

const SLASH_RULES = { never: undefined, always: 'isNoFile', ignore: 'hadSlash' } as const;

export type RouterMethod = keyof typeof METHODS;

/** What a host knows of the code that uses the router. */
export interface RouterUse {
  /** For a bundler that would not drop the others. All by default. */
  methods?: readonly RouterMethod[];
  /** `false` if no link can be to a pattern, such as `/shop/[id]`, but for those of routes. */
  hasPatterns?: boolean;
}

/** Imports a function, and gives its name. */
type Use = (name: string) => string;

const json = JSON.stringify;

/** The site's routes and domains as members of an object. */
function writeTables(site: SiteDescription, use: Use): string[] {
  const { routes, ranks, slugs, domains, hasWholeParams } = site;
  const tables: string[] = [];
  if (routes.length > 0) {
    const readers = slugs.map(
      ([name, rows]) => `[${json(name)}, ${use('createSlugReader')}(data, ${json(rows)})]`,
    );
    const capture = use(hasWholeParams ? 'captureWhole' : 'capture');
    const parameters = ['data', json(routes), json(ranks), capture];
    if (readers.length > 0) parameters.push(`new Map([${readers}])`);
    tables.push(`routes: ${use('createRouteList')}(${parameters})`);
  }
  if (domains) tables.push(`domains: ${use('createDomains')}(...${json(domains)})`);
  return tables;
}

/** The same for `FIXED_METHODS`, with the functions that they are to use. */
function writeFixedTables(
  { routes, data }: SiteDescription,
  use: Use,
  hasPatterns: boolean,
): string[] {
  return [
    `fixed: ${use('readFixedRoutes')}(${json(routes)})`,
    `writePrefix: ${use(data.host.bare.length > 0 ? 'writePrefix' : 'shownPrefix')}`,
    ...(hasPatterns ? [use('fillTarget')] : []),
  ];
}

/**
 * The code of a site's router for the browser. Its exports are the members of `Routing`, but for
 * `options`, and `isRoute(name)` and `pagePath(url, locale)`. It runs core's own code on tables that
 * are checked and sorted here, and imports only what the options call for.
 */
export function routerModule(
  options: RoutingOptions,
  { methods = Object.keys(METHODS) as RouterMethod[], hasPatterns = true }: RouterUse = {},
): string {
  const site = describeSite(options);
  const imports = new Set<string>();
  const use: Use = (name) => {
    imports.add(name);
    return name;
  };
  const isFixed =
    !site.domains &&
    Object.keys(site.ranks).length === 0 &&
    methods.every((name) => FIXED_METHODS[name]);
  const members = isFixed ? writeFixedTables(site, use, hasPatterns) : writeTables(site, use);
  const slashRule = SLASH_RULES[site.trailingSlash];
  if (slashRule) members.push(`endsInSlash: ${use(slashRule)}`);
  const functions = methods.map((name) => {
    const method = use((isFixed && FIXED_METHODS[name]) || METHODS[name]);
    return `export const ${name} = (...input) => ${method}(site, ...input);`;
  });
  const { locales, defaultLocale, host, base } = site.data;
  // To write links that all show their prefix, nothing need be known about reading one.
  const isWriteOnly = isFixed && host.bare.length === 0 && `${methods}` === 'path';
  const data = isWriteOnly ? { ...site.data, host: { prefixes: host.prefixes } } : site.data;
  return `import { ${[...imports].join(', ')} } from '@glossa/core/internal/router';
const data = ${json(data)};
const site = /* @__PURE__ */ (() => ({ ${['...data', ...members].join(', ')} }))();
export const locales = ${json(locales)};
export const defaultLocale = ${json(defaultLocale)};
export const prefix = ${json(host.mode)};
export const base = ${json(joinPath(base))};
export const isRoute = (name) => !!site.${isFixed ? 'fixed' : 'routes?.byName'}.has(name);
${functions.join('\n')}
`;
}
