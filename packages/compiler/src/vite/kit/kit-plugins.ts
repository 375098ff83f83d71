import { basename, resolve } from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import { dataModule } from '../../build/data-module.ts';
import { routerModule } from '../../build/router-module.ts';
import { writeMessageFiles } from '../../build/split-messages.ts';
import { ProjectError } from '../../project/project-error.ts';
import type { ResolveImport } from '../../site/guards/site-code.ts';
import { edited } from '../parse-component.ts';
import type { PluginState } from '../plugin-state.ts';
import { throwForVite } from '../vite-error.ts';
import { checkHooks } from './check-hooks.ts';
import { connectLoaders, isLoaderList, UNKNOWN_KIT } from './connect-loaders.ts';
import { describeSite, type KitSite } from './describe-site.ts';
import {
  FILES_PREFIX,
  GUARDS_ID,
  guardsModule,
  messagesFolder,
  ROUTER_ID,
  SERVER_ID,
  SITE_ID,
  STATIC_MODULES,
  serverModule,
  siteModule,
} from './kit-modules.ts';
import { linkPlugins } from './link-plugins.ts';
import { planKitGuards } from './plan-kit-guards.ts';
import { type Kit, usesKitHooks } from './read-kit.ts';
import { type RouteSplit, splitRoutes } from './split-routes.ts';
import { wrapLoads } from './wrap-loads.ts';

/** The options for an app that uses `@glossa/svelte/kit`. */
export interface KitOptions {
  /** SvelteKit: `false` leaves links, forms, `goto` and redirects as they are written. */
  localizeLinks?: boolean | undefined;
  /**
   * SvelteKit: the URL that `handle` and `load` see: `/admin` in every locale, or the public
   * `/de/admin`. By default it is chosen from the paths that their code names.
   */
  middlewareUrl?: 'unlocalized' | 'public' | undefined;
}

const ROUTE_SCRIPT = /^\+(?:page|layout)(?:\.server)?\.[jt]s$/;

/** What an app that is set up with `@glossa/svelte/kit` needs of the build. */
export function kitPlugins(
  getState: () => PluginState,
  getKit: () => Kit | undefined,
  options: KitOptions,
): Plugin[] {
  const localizesLinks = options.localizeLinks ?? true;
  let hasConnected = false;
  let devServer: ViteDevServer | undefined;

  function activeKit(): Kit | undefined {
    // An app's unit tests, and what they mock, are left as they are.
    const kit = getState().isTest ? undefined : getKit();
    return kit && getState().cached('kit', () => usesKitHooks(kit)) ? kit : undefined;
  }

  const site = (kit: Kit): KitSite =>
    getState().cached('site', () => describeSite(kit, getState().build.project.config));
  const split = (kit: Kit): Promise<RouteSplit> =>
    getState().cached('routes', () => splitRoutes(getState(), kit, site(kit).routes));
  const written = (kit: Kit): Promise<ReturnType<typeof writeMessageFiles>> =>
    getState().cached('files', () => split(kit).then(writeMessageFiles));

  function guards(kit: Kit, resolveImport: ResolveImport): ReturnType<typeof planKitGuards> {
    const { root } = getState().build.project;
    return getState().cached('guards', async () => {
      if (!getState().isTest) checkHooks(kit, root);
      const settings = { root, resolve: resolveImport, fixed: options.middlewareUrl };
      return planKitGuards(kit, site(kit), settings);
    });
  }

  async function generate(
    id: string,
    isBrowser: boolean,
    resolveImport: ResolveImport,
  ): Promise<string | undefined> {
    const state = getState();
    const { dev: isDev, project } = state.build;
    const kit = getKit();
    if (!kit) throw new ProjectError('@glossa/svelte/kit works only in a SvelteKit app.');
    if (id.startsWith(FILES_PREFIX)) {
      return state.serve(`\0${id}`, async () => {
        const files = (await split(kit)).byLocale.get(id.slice(FILES_PREFIX.length));
        return dataModule(await state.project(), { default: files });
      });
    }
    if (id === ROUTER_ID) return routerModule({ ...site(kit).routing, trailingSlash: 'ignore' });
    if (id === GUARDS_ID) {
      return state.serve(`\0${id}`, async () => {
        const plan = await guards(kit, resolveImport);
        if (!isDev) state.vite.logger.info(plan.summary);
        return guardsModule(plan, kit);
      });
    }
    if (id === SERVER_ID) {
      const { hashes } = isDev ? { hashes: [] } : await written(kit);
      return serverModule(site(kit), project.config, await split(kit), hashes, isDev);
    }
    if (id !== SITE_ID) return STATIC_MODULES[id];
    state.followsCode = true;
    state.hasLivePage ||= isBrowser;
    const spelling = isBrowser ? (await guards(kit, resolveImport)).order[0] : undefined;
    const settings = { isBrowser, isDev, localizesLinks, spelling };
    return siteModule(kit, site(kit), project.config, settings);
  }

  const modules: Plugin = {
    name: 'glossa:kit',

    config: () => ({
      // Its modules import generated ones, which Node could not.
      ssr: { noExternal: ['@glossa/svelte'] },
      // SvelteKit looks a page's server imports up as the browser's too, in search of styles.
      optimizeDeps: { exclude: ['@glossa/server'] },
    }),

    configureServer(server) {
      devServer = server;
      server.watcher.on('all', (event, file) => {
        const isRoute = basename(file).startsWith('+') && /^(?:add|unlink)$/.test(event);
        if (isRoute && activeKit()) getState().reloadPages(server);
      });
    },

    load: {
      filter: { id: new RegExp(`^\0${SITE_ID}`) },
      handler(id) {
        const isBrowser = this.environment.config.consumer === 'client';
        // The browser's resolver would begin to pre-bundle each package that server code imports.
        const onServer = devServer?.environments.ssr?.pluginContainer;
        const resolveImport: ResolveImport = async (specifier, importer) => {
          const found =
            onServer?.resolveId(specifier, importer) ?? this.resolve(specifier, importer);
          return (await found.catch(() => undefined))?.id;
        };
        return generate(id.slice(1), isBrowser, resolveImport).catch(throwForVite);
      },
    },

    transform: {
      filter: { id: /[\\/](?:app|\+(?:page|layout)(?:\.server)?)\.[jt]s(?:\?[vt]=\w+)?$/ },
      async handler(code, id) {
        const kit = activeKit();
        const file = resolve(id.replace(/\?.*/, ''));
        if (!kit) return undefined;
        if (ROUTE_SCRIPT.test(basename(file)) && file.startsWith(kit.routesFolder)) {
          return edited(code, wrapLoads);
        }
        if (!isLoaderList(kit, file)) return undefined;
        hasConnected = true;
        const routeSplit = await split(kit).catch(throwForVite);
        return { code: connectLoaders(code, file, site(kit).routes, routeSplit), map: null };
      },
    },

    async generateBundle() {
      const kit = activeKit();
      if (!kit || this.environment.name !== 'client') return;
      if (!hasConnected) this.error(UNKNOWN_KIT);
      for (const [path, source] of (await written(kit)).modules) {
        this.emitFile({ type: 'asset', fileName: messagesFolder(kit) + path, source });
      }
    },
  };

  /** The app's site, if its links are to be localized. */
  function linkedSite(): KitSite | undefined {
    const kit = activeKit();
    return kit && localizesLinks ? site(kit) : undefined;
  }

  return [modules, ...linkPlugins(linkedSite)];
}
