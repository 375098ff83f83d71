import { site, siteRouting } from '../glossa-routing.ts';

/** A page's path as its folders spell it, from its address without the base path. */
export function pagePath(address: string, locale: string): `/${string}` {
  const routing = siteRouting();
  // A build renders a page at its internal path.
  const isInternal =
    typeof window === 'undefined' && process.env.NEXT_PHASE === 'phase-production-build';
  const path =
    site.mode === 'cookie'
      ? address
      : isInternal
        ? address.replace(/^\/[^/]+/, '')
        : (routing.match(routing.base + address, locale)?.path ?? address);
  return `/${path.replace(/^\/|\/$/g, '')}`;
}
