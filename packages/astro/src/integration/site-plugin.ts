import { catalogModule } from '@glossa/compiler/internal';
import type { RoutingOptions } from '@glossa/core/routing';
import type { Plugin } from 'vite';
import type { SiteData } from '../site.ts';
import type { ProjectStore } from './project-store.ts';
import { runtimeFile } from './runtime-file.ts';

const PREFIX = 'virtual:glossa-astro/';
const CATALOG = `${PREFIX}catalog/`;
const PACKAGE_FOLDER = runtimeFile('index').replace(/[^/]*$/, '');

/** Generates the modules through which the runtime knows the site. */
export function sitePlugin(
  store: ProjectStore,
  routingOptions: RoutingOptions,
  describeSite: () => Omit<SiteData, 'catalogs'>,
): Plugin {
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
      return {
        resolve: resolve?.noExternal === true ? {} : { noExternal },
        optimizeDeps: { exclude: ['@glossa/astro'] },
      };
    },

    resolveId: {
      filter: { id: new RegExp(`^(#site$|#routing-options$|${CATALOG})`) },
      handler(id, importer) {
        if (id.startsWith(CATALOG)) return `\0${id}`;
        return importer?.startsWith(PACKAGE_FOLDER) ? `\0${PREFIX}${id.slice(1)}` : undefined;
      },
    },

    load: {
      filter: { id: new RegExp(`^\0${PREFIX}(site|routing-options|catalog/)`) },
      handler(id) {
        if (id.endsWith('/site')) return siteModule();
        if (id.endsWith('/routing-options'))
          return `export const routingOptions = ${JSON.stringify(routingOptions)};`;
        return catalogModule(store.project, id.slice(CATALOG.length + 1));
      },
    },
  };
}
