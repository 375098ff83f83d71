import { detectionOptions, i18nOptions, languageRedirectPage } from '@glossa/compiler/internal';
import type { AstroConfig } from 'astro';
import type { SiteData } from '../site.ts';
import { hasSitemap } from './astro-settings.ts';
import type { PageRoutes } from './page-routes.ts';
import type { ProjectStore } from './project-store.ts';

/** All that the server needs to know, apart from the catalogs. */
export function describeSite(
  store: ProjectStore,
  routes: PageRoutes,
  astro: AstroConfig,
  dev: boolean,
): Omit<SiteData, 'catalogs'> {
  const { config } = store.project;
  const { routing } = routes;
  return {
    ...routes.list,
    detection: { ...detectionOptions(config), localeAliases: config.localeAliases },
    origin: astro.site && new URL(astro.site).origin,
    translator: i18nOptions(config),
    precompile: config.precompile,
    dev,
    routesByHand: routes.isByHand,
    ignoresTrailingSlash: astro.trailingSlash === 'ignore' && !config.trailingSlash,
    sitemapHasSlashes:
      hasSitemap(astro) &&
      astro.trailingSlash === 'ignore' &&
      routing.options.trailingSlash === 'ignore' &&
      astro.build.format === 'directory',
    hasFileUrls: astro.build.format !== 'directory',
    rootPage: routes.ownsRoot
      ? languageRedirectPage(routing, { ...config, origin: astro.site })
      : undefined,
    error: store.error?.message,
  };
}
