import { catalogImports, runtimeAlias, sourceTransform } from '@glossa/compiler/internal';
import type { AstroIntegration, RouteData } from 'astro';
import type { Plugin } from 'vite';
import { browserPlugin } from './browser-plugin.ts';
import { describeSite } from './describe-site.ts';
import { findStaleGuards } from './find-stale-guards.ts';
import { finishBuild } from './finish-build.ts';
import { islandsPlugin } from './islands-plugin.ts';
import { isUnconfigured } from './load-site-project.ts';
import { localizeRedirects } from './localize-redirects.ts';
import type { GlossaOptions } from './options.ts';
import { PageRoutes } from './page-routes.ts';
import { findPagelessRoutes } from './plan-pages.ts';
import { createProjectStore, type ProjectStore } from './project-store.ts';
import { runtimeFile } from './runtime-file.ts';
import { sitePlugin } from './site-plugin.ts';
import { createSiteRouting } from './site-routing.ts';
import { watchSite } from './watch-site.ts';

/**
 * The Astro integration. It serves each page in `src/pages` in every locale, and gives each island
 * the messages that it uses.
 *
 * @example export default defineConfig({ integrations: [glossa()] });
 */
export function glossa(options: GlossaOptions = {}): AstroIntegration {
  const { enabled = true } = options;
  let site: { store: ProjectStore; routes: PageRoutes } | undefined;

  return {
    name: '@glossa/astro',
    hooks: {
      'astro:config:setup': async (setup) => {
        const { config, command, logger, injectRoute } = setup;
        if (command === 'preview') return;
        if (enabled && isUnconfigured(options, config)) {
          logger.warn(
            'There is no glossa.config.ts, so the site has only English. Add one that lists `locales`.',
          );
        }
        const dev = command === 'dev';
        const store = await createProjectStore(options, config, logger, dev);
        const { project } = store;
        const catalogFiles = new Set(project.catalogFiles.map(({ path }) => path));
        // A change to the config changes the routes, for which Astro has to start again.
        for (const file of project.files) if (!catalogFiles.has(file)) setup.addWatchFile(file);

        let routing = createSiteRouting(project);
        const routes = new PageRoutes(routing, config, options, injectRoute);
        routes.refresh();
        // With no routes added, a page's one URL is that of its file.
        if (!enabled && !routes.isByHand)
          routing = createSiteRouting(project, { prefix: 'as-needed' });
        site = { store, routes };
        for (const [name, path] of findPagelessRoutes(routes.plan, routing)) {
          logger.warn(
            `The route "${name}" has no localized page at ${path}. Its default locale's path must name a file in src/pages.`,
          );
        }
        for (const path of findStaleGuards(config.srcDir, routes.plan.pages)) {
          logger.warn(
            `The middleware names '${path}', but those pages have other URLs in each locale, which a guard on it lets through. Compare with path('${path}'), or \`exclude\` the pages.`,
          );
        }

        const plugins: Plugin[] = [
          sitePlugin(store, routing.options, () =>
            describeSite(store, routes, routing, config, dev),
          ),
          islandsPlugin(store.build, routes),
          {
            ...catalogImports(() => store.project),
            // The server has the parser, and a site's own code may read these files as they are.
            applyToEnvironment: ({ name }) => name === 'client',
          },
          browserPlugin(),
          sourceTransform(() => store.build),
          runtimeAlias(() => project.config.precompile),
        ];
        const hasSitemap = config.integrations.some(({ name }) => name === '@astrojs/sitemap');
        setup.updateConfig({
          vite: { plugins },
          redirects: localizeRedirects(config.redirects, routing, routes.plan),
          integrations: enabled ? [finishBuild(routing, routes, hasSitemap)] : [],
        });
        setup.addMiddleware({ order: 'pre', entrypoint: runtimeFile('on-request') });
      },

      'astro:route:setup': ({ route, logger }) =>
        site?.routes.adjust(route as RouteData, (text) => logger.warn(text)),

      'astro:server:setup': ({ server, logger }) => {
        if (site) watchSite(server, site.store, site.routes, logger);
      },

      'astro:server:start': () => site?.store.settle(),
      'astro:build:start': () => site?.store.settle(),
    },
  };
}
