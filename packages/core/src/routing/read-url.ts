import { type Address, parseAddress } from './address.ts';
import { type Captures, flattenCaptures } from './capture.ts';
import { writePrefix } from './prefix.ts';
import { readPage } from './read-page.ts';
import { PAGE, type Page, type Params, requireLocale, type Site } from './site.ts';
import type { RouteMatch, SwitchOptions } from './types.ts';
import { frame, paramsIn, writeLink, writePath } from './write-url.ts';

/** The page at an address, with some of its params replaced. */
export function pageAt(
  site: Site,
  address: Address,
  params: Params | undefined,
  assumed?: string,
): Page {
  const { page } = readPage(site, address, assumed);
  if (!page.route || !params) return page;
  return {
    ...page,
    params: { ...page.params, ...(page.route.withSlugs?.(params, PAGE) ?? params) },
  };
}

/** `Routing.switchLocalePath`. */
export function switchLocale(
  site: Site,
  url: string | URL,
  locale: string,
  { params, forcePrefix }: SwitchOptions = {},
): string {
  const address = parseAddress(site, url);
  const target = requireLocale(site, locale, 'switchLocalePath()');
  return (
    writeLink(site, pageAt(site, address, params), target, address, forcePrefix) + address.suffix
  );
}

/** `Routing.match`. */
export function matchUrl(site: Site, url: string | URL, chosen?: string): RouteMatch | undefined {
  const address = parseAddress(site, url);
  const assumed = chosen && requireLocale(site, chosen, 'match()');
  const { page, source, isInside, ...reading } = readPage(site, address, assumed);
  if (!isInside) return undefined;
  const host = address.domain ?? site.host;
  const locale = assumed ?? reading.locale;
  const path = writePath(site, page, PAGE);
  const own = writePath(site, page, locale);
  return {
    locale,
    source,
    name: page.route?.name,
    params: flattenCaptures(paramsIn(site, PAGE, page.params) as Captures),
    path: path || '/',
    internal: frame(site, page, [locale], path),
    canonical: frame(site, page, writePrefix(host, locale, own), own),
    locales: host.locales,
  };
}
