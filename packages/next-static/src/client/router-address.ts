import { site, siteRouting } from '../glossa-routing.ts';

/**
 * The address to give Next's router for a localized path. For an exported home page under a base path
 * it would ask for `/docs.txt`, which is outside the site; a whole URL keeps the slash of `/docs/`.
 */
export function routerAddress(path: string): string {
  if (!site.hasBase || site.mode !== 'export' || process.env.NODE_ENV !== 'production') return path;
  const { base } = siteRouting();
  return base && /^\/(?:[?#]|$)/.test(path) ? location.origin + base + path : path;
}
