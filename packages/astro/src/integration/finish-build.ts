import { createMatcher, type Routing } from '@glossa/core/routing';
import type { AstroConfig, AstroIntegration } from 'astro';
import { collectLinks, type HeadLinks, linkKey } from '../pages/built-links.ts';
import { localizeNotFound } from './localize-not-found.ts';
import { type BuiltSite, localizeSitemaps } from './localize-sitemaps.ts';
import type { PageRoutes } from './page-routes.ts';
import { redirectBareLinks } from './redirect-bare-links.ts';

const LINKS_SHOWN = 5;

function classifier(routing: Routing, routes: PageRoutes): BuiltSite['classify'] {
  const mounts = createMatcher<true>();
  for (const mount of routes.plan.mounts.keys()) mounts.add(routing.base + mount, true);
  // The unprefixed route of an on-demand page only redirects.
  const entrances = new Set(
    Array.from(routes.plan.byFile.values(), ({ pattern }) => pattern).filter(
      (pattern) => !routes.plan.mounts.has(pattern),
    ),
  );
  if (routes.ownsRoot) entrances.add('/');

  return (url) => {
    const path = linkKey(url.pathname.slice(routing.base.length));
    const match = routing.match(url);
    if (entrances.has(path) || match?.path === '/404') return 'unlisted';
    return mounts.match(url.pathname) || (routes.isByHand && match?.source === 'prefix')
      ? 'localized'
      : undefined;
  };
}

function describeRedirects(paths: string[]): string {
  const more = paths.length > LINKS_SHOWN ? ` and ${paths.length - LINKS_SHOWN} more` : '';
  return `Links to ${paths.slice(0, LINKS_SHOWN).join(', ')}${more} go through a redirect. Make them with path() to lead straight to the page.`;
}

/** The last touches to a build. It is an integration of its own so that it runs after the sitemap's. */
export function finishBuild(
  routing: Routing,
  routes: PageRoutes,
  hasSitemap: boolean,
): AstroIntegration {
  let links = new Map<string, HeadLinks>();
  let astro: AstroConfig;
  let isStatic = false;
  let answered: RegExp[] = [];
  return {
    name: '@glossa/astro/finish',
    hooks: {
      'astro:routes:resolved': ({ routes: resolved }) => {
        answered = resolved
          .filter(({ type, isPrerendered }) => type === 'redirect' || !isPrerendered)
          .map(({ patternRegex }) => patternRegex);
      },
      'astro:config:done': ({ config, buildOutput }) => {
        astro = config;
        isStatic = buildOutput === 'static';
      },
      'astro:build:start': () => {
        if (hasSitemap) links = collectLinks();
      },
      'astro:build:done': async ({ dir, assets, logger }) => {
        await localizeNotFound(routing, dir, assets);
        if (hasSitemap)
          await localizeSitemaps(dir, { routing, links, classify: classifier(routing, routes) });
        // Behind a 404 page that is rendered on demand, the middleware redirects.
        if (routes.isByHand || !(isStatic || assets.get('/404')?.length)) return;
        const paths = redirectBareLinks(routing, astro, { dir, assets }, answered);
        if (paths.length > 0) logger.warn(describeRedirects(paths));
      },
    },
  };
}
