import type { Project } from '@glossa/compiler';
import { jsonExpression, type RouterMethod, routerModule } from '@glossa/compiler/internal';
import type { RoutingOptions } from '@glossa/core/routing';
import { routingOfApp } from '../app/routing-of-app.ts';
import { LEFT_ALONE, type Site } from '../href/site.ts';
import { isForBrowser, type LoaderContext, type LoaderOptions } from './loader-options.ts';

/** What this package's own files that read `site` have, once they are built. */
export const READS_SITE: RegExp = /from "\.\/glossa-routing\.js"/;

/** Declares `routing`, with no more than the browser's code calls in this app. */
function browserRouting(options: RoutingOptions, { site, hasPatterns }: LoaderOptions): string {
  const readsUrls = site.mode === 'folder' || site.intercepted || site.hasSlotRoutes;
  const methods: RouterMethod[] = ['path'];
  if (site.hidesLocale) methods.push('prefixAt');
  const members: string[] = [...methods];
  if (site.hasDomains) {
    methods.push('match');
    members.push('match');
  } else if (readsUrls) {
    methods.push('pagePath');
    members.push('match: (...input) => ({ path: pagePath(...input) })');
  }
  const names = Object.keys(options.routes ?? {}).filter((name) => LEFT_ALONE.test(name));
  const known = JSON.stringify({
    routes: names[0] && Object.fromEntries(names.map((name) => [name, ''])),
    domains: options.domains && {},
  });
  return `${routerModule(options, { methods, hasPatterns })}
let routing = { ${members}, base, locales, options: ${known} };`;
}

/** The code that stands in for glossa-routing.ts. */
export function routingModule(context: LoaderContext, project: Project): string {
  const given = context.getOptions();
  const options = routingOfApp(project, given.app);
  const routing = isForBrowser(context)
    ? browserRouting(options, given)
    : `import { createRouting } from '@glossa/core/routing';
let routing = createRouting(${jsonExpression(options)});
export const { locales } = routing;`;
  return `${routing}
export const siteRouting = () => routing;
export const setSiteRouting = (given) => { routing = given; };
const served = ${JSON.stringify(given.site)};
export { served as site };`;
}

/** Writes out what is constant in this app's browser code. Turbopack would not see that it is. */
export function inlineSite(code: string, site: Site): string {
  // Bundling this package may have numbered the name.
  const member = /(?<![\w./-])site\d*\.(\w+)/g;
  return code
    .replace(member, (_, name: keyof Site) => `(${JSON.stringify(site[name])})`)
    .replaceAll('typeof window', '"object"');
}
