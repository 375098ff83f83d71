import { describeSite, joinPath, type SiteDescription } from '@glossa/core/internal';
import type { RoutingOptions } from '@glossa/core/routing';

/** The function of `@glossa/core/internal/router` behind each method of `Routing`. */
const METHODS = {
  path: 'writeHref',
  switchLocalePath: 'switchLocale',
  match: 'matchUrl',
  alternates: 'listAlternates',
  patterns: 'listPatterns',
  prefixAt: 'hostMode',
  localePrefix: 'writeLocalePrefix',
} as const;

const SLASH_RULES = { never: undefined, always: 'isNoFile', ignore: 'hadSlash' } as const;

export type RouterMethod = keyof typeof METHODS;

const json = JSON.stringify;

/** The site's optional parts as members of an object. `use` imports a function and gives its name. */
function writeFeatures(site: SiteDescription, use: (name: string) => string): string[] {
  const { routes, slugs, domains, hasWholeParams, trailingSlash } = site;
  const features: string[] = [];
  if (routes.length > 0) {
    const readers = slugs.map(
      ([name, rows]) => `[${json(name)}, ${use('createSlugReader')}(data, ${json(rows)})]`,
    );
    const parameters = [json(routes), use(hasWholeParams ? 'captureWhole' : 'capture')];
    if (readers.length > 0) parameters.push(`new Map([${readers}])`);
    features.push(`routes: ${use('createRouteList')}(${parameters})`);
  }
  if (domains) features.push(`domains: ${use('createDomains')}(...${json(domains)})`);
  const slashRule = SLASH_RULES[trailingSlash];
  if (slashRule) features.push(`endsInSlash: ${use(slashRule)}`);
  return features;
}

/**
 * The code of a site's router for the browser. Its exports are the members of `Routing`, but for
 * `options`, and `isRoute(name)`. It runs the server's own code on tables that are checked and
 * sorted here, and imports only what the options call for. A bundler drops the methods that no
 * code uses; for one that does not, list those that are needed.
 */
export function routerModule(
  options: RoutingOptions,
  methods: readonly RouterMethod[] = Object.keys(METHODS) as RouterMethod[],
): string {
  const site = describeSite(options);
  const imports = new Set<string>();
  const use = (name: string): string => {
    imports.add(name);
    return name;
  };
  const features = writeFeatures(site, use);
  const functions = methods.map(
    (name) => `export const ${name} = (...input) => ${use(METHODS[name])}(site, ...input);`,
  );
  const { locales, defaultLocale, host, base } = site.data;
  return `import { ${[...imports].join(', ')} } from '@glossa/core/internal/router';
const data = ${json(site.data)};
const site = /* @__PURE__ */ (() => ({ ${['...data', ...features].join(', ')} }))();
export const locales = ${json(locales)};
export const defaultLocale = ${json(defaultLocale)};
export const prefix = ${json(host.mode)};
export const base = ${json(joinPath(base))};
export const isRoute = (name) => !!site.routes?.byName.has(name);
${functions.join('\n')}
`;
}
