import { createMatcher, type Routing } from '@glossa/core/routing';
import type { AstroIntegration } from 'astro';
import { collectLinks, type HeadLinks, linkKey } from '../pages/built-links.ts';
import { localizeNotFound } from './localize-not-found.ts';
import { type BuiltSite, localizeSitemaps } from './localize-sitemaps.ts';
import type { PageRoutes } from './page-routes.ts';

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

/** The last touches to a build. It is an integration of its own so that it runs after the sitemap's. */
export function finishBuild(
  routing: Routing,
  routes: PageRoutes,
  hasSitemap: boolean,
): AstroIntegration {
  let links = new Map<string, HeadLinks>();
  return {
    name: '@glossa/astro/finish',
    hooks: {
      'astro:build:start': () => {
        if (hasSitemap) links = collectLinks();
      },
      'astro:build:done': async ({ dir, assets }) => {
        await localizeNotFound(routing, dir, assets);
        if (hasSitemap)
          await localizeSitemaps(dir, { routing, links, classify: classifier(routing, routes) });
      },
    },
  };
}
