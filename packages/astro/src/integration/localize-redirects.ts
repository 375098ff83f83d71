import { createMatcher, type Routing } from '@glossa/core/routing';
import type { AstroConfig } from 'astro';
import type { PagePlan } from './plan-pages.ts';

type Redirects = AstroConfig['redirects'];

/** The redirects that lead to a page's old, unprefixed URL, now leading to the default locale's. */
export function localizeRedirects(
  redirects: Redirects,
  routing: Routing,
  plan: PagePlan,
): Redirects {
  const pages = createMatcher<true>();
  for (const { pattern } of plan.pages) pages.add(pattern, true);
  const prefix = routing.localePrefix(routing.defaultLocale);

  const moved = Object.entries(redirects).flatMap(([source, redirect]) => {
    const destination = typeof redirect === 'string' ? redirect : redirect.destination;
    const base = `${destination}/`.startsWith(`${routing.base}/`) ? routing.base : '';
    const rest = destination.slice(base.length);
    const path = rest.replace(/[?#].*/, '');
    // A catch-all page also fits files, and URLs that name their locale already.
    const isPage =
      /^(\/(?!\/)|$)/.test(path) &&
      !/\.\w+$/.test(path) &&
      pages.match(path) &&
      !plan.taken.has(path);
    if (!prefix || !isPage || routing.match(routing.base + path)?.source === 'prefix') return [];
    const target =
      base + prefix + (rest === '/' && routing.options.trailingSlash !== 'always' ? '' : rest);
    return [[source, typeof redirect === 'string' ? target : { ...redirect, destination: target }]];
  });
  return Object.fromEntries(moved);
}
