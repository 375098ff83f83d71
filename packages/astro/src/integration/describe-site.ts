import { i18nOptions, languageRedirectPage } from '@glossa/compiler/internal';
import type { Routing } from '@glossa/core/routing';
import type { AstroConfig } from 'astro';
import type { SiteData } from '../site.ts';
import type { PageRoutes } from './page-routes.ts';
import type { ProjectStore } from './project-store.ts';

/** All that the server needs to know, apart from the catalogs. */
export function describeSite(
  store: ProjectStore,
  routes: PageRoutes,
  routing: Routing,
  astro: AstroConfig,
  dev: boolean,
): Omit<SiteData, 'catalogs'> {
  const { config } = store.project;
  return {
    pages: routes.plan.pages,
    translator: i18nOptions(config),
    precompile: config.precompile,
    dev,
    routesByHand: routes.isByHand,
    ignoresTrailingSlash: astro.trailingSlash === 'ignore' && !config.trailingSlash,
    hasFileUrls: astro.build.format !== 'directory',
    rootPage: routes.ownsRoot ? languageRedirectPage(routing, { origin: astro.site }) : undefined,
    error: store.error?.message,
  };
}
