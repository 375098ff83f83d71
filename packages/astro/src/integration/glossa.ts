import { catalogImports, runtimeAlias, sourceTransform } from '@glossa/compiler/internal';
import type { AstroIntegration, HookParameters, RouteData } from 'astro';
import type { Plugin } from 'vite';
import { middlewarePlugin } from '../astro-internals/middleware-plugin.ts';
import { runtimePlugins } from '../astro-internals/runtime-plugins.ts';
import { finishBuild } from '../output/finish-build.ts';
import { browserPlugin } from './browser-plugin.ts';
import { checkGuards } from './check-guards.ts';
import { describeSite } from './describe-site.ts';
import { islandsPlugin } from './islands-plugin.ts';
import { isUnconfigured } from './load-site-project.ts';
import { localizeRedirects } from './localize-redirects.ts';
import { localizeRouteRules } from './localize-route-rules.ts';
import type { GlossaOptions } from './options.ts';
import { PageRoutes } from './page-routes.ts';
import { frozenLinksPlugin, pathTestsPlugin, staticPathsPlugin } from './pages-plugin.ts';
import { findPagelessRoutes } from './plan-pages.ts';
import { createProjectStore, type ProjectStore } from './project-store.ts';
import { runtimeFile } from './runtime-file.ts';
import { sitePlugin } from './site-plugin.ts';
import { createSiteRouting } from './site-routing.ts';
import { watchSite } from './watch-site.ts';

type Setup = HookParameters<'astro:config:setup'>;

interface Site {
  store: ProjectStore;
  routes: PageRoutes;
}

function listPlugins({ store, routes }: Site, options: GlossaOptions, setup: Setup): Plugin[] {
  const { config, command, logger } = setup;
  const { build } = store;
  const { localizeLinks = false } = options;
  let logged = '';
  // The middleware is compiled for each of Astro's environments.
  const info = (text: string): void => {
    if (text !== logged) logger.info(text);
    logged = text;
  };
  const describe = () => describeSite(store, routes, config, command === 'dev');
  return [
    ...runtimePlugins(),
    sitePlugin(store, routes, describe, localizeLinks),
    middlewarePlugin(
      checkGuards(config, routes, options, { info, warn: build.warn }),
      localizeLinks,
    ),
    staticPathsPlugin(routes),
    frozenLinksPlugin(build),
    pathTestsPlugin(build, routes),
    islandsPlugin(build),
    {
      ...catalogImports(() => store.project),
      // The server has the parser, and a site's own code may read these files as they are.
      applyToEnvironment: ({ name }) => name === 'client',
    },
    browserPlugin(),
    sourceTransform(() => build),
    runtimeAlias(() => store.project.config.precompile),
  ];
}

async function setUp(options: GlossaOptions, setup: Setup): Promise<Site> {
  const { config, command, logger, injectRoute } = setup;
  const { enabled = true } = options;
  if (enabled && !options.defaultLocale && isUnconfigured(options, config)) {
    logger.warn(
      'There is no glossa.config.ts, so the site has only English. Add one that lists `locales`.',
    );
  }
  const store = await createProjectStore(options, config, logger, command === 'dev');
  const { project } = store;
  const catalogFiles = new Set(project.catalogFiles.map(({ path }) => path));
  // A change to the config changes the routes, for which Astro has to start again.
  for (const file of project.files) if (!catalogFiles.has(file)) setup.addWatchFile(file);

  const routing = createSiteRouting(project, config, options);
  const routes = new PageRoutes(routing, config, options, injectRoute);
  routes.refresh();
  for (const [name, path] of findPagelessRoutes(routes.plan, routing)) {
    logger.warn(
      `The route "${name}" has no localized page at ${path}. Its default locale's path must name a file in src/pages.`,
    );
  }

  const site = { store, routes };
  setup.updateConfig({
    vite: { plugins: listPlugins(site, options, setup) },
    redirects: localizeRedirects(config.redirects, routing, routes.plan),
    ...localizeRouteRules(config, routing, routes.plan),
    integrations: enabled ? [finishBuild(routes, project.config, !!options.localizeLinks)] : [],
  });
  setup.addMiddleware({ order: 'pre', entrypoint: runtimeFile('on-request') });
  return site;
}

/**
 * The Astro integration. It serves each page in `src/pages` in every locale, and gives each island
 * the messages that it uses.
 *
 * @example export default defineConfig({ integrations: [glossa()] });
 */
export function glossa(options: GlossaOptions = {}): AstroIntegration {
  let site: Site | undefined;
  const last: AstroIntegration = {
    name: '@glossa/astro/routes',
    hooks: {
      'astro:config:setup': async (setup) => {
        site = await setUp(options, { ...setup, logger: setup.logger.fork('@glossa/astro') });
      },
    },
  };

  return {
    name: '@glossa/astro',
    hooks: {
      // Themes set `base` and `trailingSlash` and add integrations, so the routes are made after them.
      'astro:config:setup': ({ command, updateConfig }) => {
        if (command !== 'preview') updateConfig({ integrations: [last] });
      },
      'astro:route:setup': ({ route }) => site?.routes.adjust(route as RouteData),
      'astro:routes:resolved': ({ routes }) => site?.routes.settle(routes),
      'astro:server:setup': ({ server, logger }) => {
        if (site) watchSite(server, site.store, site.routes, logger);
      },
      'astro:server:start': () => site?.store.settle(),
      'astro:build:start': () => site?.store.settle(),
    },
  };
}
