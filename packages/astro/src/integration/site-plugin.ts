import { catalogModule, formattersCode, routerModule } from '@glossa/compiler/internal';
import { parsePattern, printPattern, startsWithParam } from '@glossa/core/internal';
import type { Plugin } from 'vite';
import { looksLikeFile } from '../links/paths.ts';
import type { SiteData } from '../site.ts';
import type { PageRoutes } from './page-routes.ts';
import type { ProjectStore } from './project-store.ts';
import { runtimeFile } from './runtime-file.ts';

const PREFIX = 'virtual:glossa-astro/';
const CATALOG = `${PREFIX}catalog/`;
const PACKAGE_FOLDER = runtimeFile('index').replace(/[^/]*$/, '');

const TOKENIZER = [
  'htmlparser2',
  'entities',
  'domelementtype',
  'domhandler',
  'domutils',
  'dom-serializer',
];

function toExpression(patterns: string[]): string {
  const escapeText = (text: string): string => encodeURI(text).replace(/[$.*+?()/]/g, '\\$&');
  const sources = patterns.map((pattern) =>
    printPattern(parsePattern(pattern), (_name, isRest) => (isRest ? '.*' : '[^/]+'), escapeText)
      // A rest param may be empty.
      .replaceAll('/.*', '(?:/.*)?'),
  );
  return `${new RegExp(sources.length > 0 ? `^(?:${sources.join('|')})/?$` : '(?!)')}`;
}

/** The browser's router. It lists only the pages that a path's looks would mislead it about. */
function browserRouter({ list, optedOut, routing }: PageRoutes): string {
  const { base, prefix, options } = routing;
  const odd = list.pages
    .map(({ pattern }) => pattern)
    .filter((pattern) => looksLikeFile(pattern) || (base && `${pattern}/`.startsWith(`${base}/`)));
  // A pattern that starts with a param would hide the localized pages, which are not listed.
  const shared = optedOut.filter((pattern) => !startsWithParam(parsePattern(pattern)));
  return `${routerModule(options)}
export const sharesPaths = ${prefix === 'never' || !!options.domains};
export const oddPages = ${toExpression(odd)};
export const sharedPages = ${toExpression(shared)};`;
}

/** Generates the modules through which the runtime knows the site. */
export function sitePlugin(
  store: ProjectStore,
  routes: PageRoutes,
  describeSite: () => Omit<SiteData, 'catalogs'>,
  localizesLinks: boolean,
): Plugin {
  const routingOptions = routes.routing.options;

  function siteModule(): string {
    const catalogs = routingOptions.locales.map(
      (locale) => `${JSON.stringify(locale)}: () => import(${JSON.stringify(CATALOG + locale)})`,
    );
    const data = JSON.stringify(JSON.stringify(describeSite()));
    return `export const siteData = { ...JSON.parse(${data}), catalogs: { ${catalogs.join(', ')} } };`;
  }

  return {
    name: 'glossa:site',
    enforce: 'pre',

    configEnvironment(_name, { resolve }, { command }) {
      // Only what Vite itself processes can import a generated module.
      const noExternal = ['@glossa/astro'];
      // Astro bundles itself into a server but leaves this import of its own to be resolved from
      // `dist`, where npm may have hoisted an adapter's older copy. The server then fails to start.
      if (command === 'build') noExternal.push('@astrojs/internal-helpers');
      // Left outside, its unused re-exports would make Rollup warn.
      if (command === 'build') noExternal.push('@glossa/server');
      // The tokenizer is no dependency of the site, so `dist` could not resolve it.
      if (command === 'build' && localizesLinks) noExternal.push(...TOKENIZER);
      return {
        resolve: resolve?.noExternal === true ? {} : { noExternal },
        optimizeDeps: { exclude: ['@glossa/astro'] },
      };
    },

    resolveId: {
      filter: { id: new RegExp(`^(#site$|#routing-options$|#router$|#formatters$|${CATALOG})`) },
      handler(id, importer) {
        if (id.startsWith(CATALOG)) return `\0${id}`;
        return importer?.startsWith(PACKAGE_FOLDER) ? `\0${PREFIX}${id.slice(1)}` : undefined;
      },
    },

    load: {
      filter: { id: new RegExp(`^\0${PREFIX}(site|routing-options|router|formatters|catalog/)`) },
      handler(id) {
        if (id.endsWith('/site')) return siteModule();
        if (id.endsWith('/formatters'))
          return `${formattersCode(store.project)}export { formatters };`;
        if (id.endsWith('/router')) return browserRouter(routes);
        if (id.endsWith('/routing-options'))
          return `export const routingOptions = ${JSON.stringify(routingOptions)};`;
        return catalogModule(store.project, id.slice(CATALOG.length + 1));
      },
    },
  };
}
