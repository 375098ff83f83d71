import type { Routing } from '@glossa/core/routing';
import type { LocalizedPage, PageTable } from './page-table.ts';
import { joinEnding, splitEnding } from './paths.ts';

/** What it takes to tell where a link leads. */
export interface LinkedSite {
  routing: Routing;
  pageAt: PageTable;
}

/** The page that a URL names without naming a locale, with its path. */
export function findBarePage(
  { routing, pageAt }: LinkedSite,
  url: URL,
): { page: LocalizedPage; path: string } | undefined {
  const [pathname] = splitEnding(url.pathname);
  const match = routing.match(pathname);
  if (!match || match.source === 'prefix') return undefined;
  const isShared = [url.pathname, pathname].some(
    (path) => pageAt(path.slice(routing.base.length)) === false,
  );
  const page = !isShared && pageAt(match.path);
  return page ? { page, path: match.path } : undefined;
}

/**
 * Where a URL of the site leads in a locale, or `undefined` if it is to stay: if it names a locale
 * already, or is no localized page. A page that the locale lacks is taken from one that has it.
 */
export function localizeUrl(site: LinkedSite, url: URL, wanted: string): string | undefined {
  const found = findBarePage(site, url);
  if (!found) return undefined;
  const { routing } = site;
  const { locales } = found.page;
  const locale = [wanted, routing.defaultLocale].find((each) => locales.includes(each));
  const link = routing.path(found.path as '/', { locale: locale ?? locales[0], from: url });
  const [, ending] = splitEnding(url.pathname);
  const keepsEnding = ending.endsWith('.html') || routing.options.trailingSlash === 'ignore';
  return (keepsEnding ? joinEnding(link, ending) : link) + url.search + url.hash;
}
