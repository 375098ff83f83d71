import { createMatcher, type Routing } from '@glossa/core/routing';
import type { AstroConfig } from 'astro';
import { linkKey } from '../links/paths.ts';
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
    if (!isPage || routing.match(routing.base + path)?.source === 'prefix') return [];
    const own = routing.patterns(path).find(({ locale }) => locale === routing.defaultLocale);
    if (!own || linkKey(own.pattern) === linkKey(path)) return [];
    const hasSlash = path === '/' ? routing.options.trailingSlash === 'always' : path.endsWith('/');
    const target = base + own.pattern + (hasSlash ? '/' : '') + rest.slice(path.length);
    return [[source, typeof redirect === 'string' ? target : { ...redirect, destination: target }]];
  });
  return Object.fromEntries(moved);
}
