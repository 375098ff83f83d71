import type { Address } from './address.ts';
import { fill } from './fill.ts';
import type { ByLocale } from './options.ts';
import type { Pattern } from './pattern.ts';
import { writePrefix } from './prefix.ts';
import { type Page, type Params, pickByLocale, type Site } from './site.ts';
import { joinPath } from './split-path.ts';

function isByLocale(value: unknown): value is ByLocale<unknown> {
  return !!value && typeof value === 'object' && !Array.isArray(value);
}

/** Picks one locale's value of each param that differs by locale. `PAGE` has the default locale's. */
export function paramsIn(site: Site, locale: string, params: Params = {}): Params {
  if (!Object.values(params).some(isByLocale)) return params;
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => [
      name,
      isByLocale(value) ? pickByLocale(site, value, locale) : value,
    ]),
  );
}

/** A page's path in a locale or for `PAGE`, with no base, prefix or trailing slash. */
export function writePath(site: Site, page: Page, locale: string): string {
  const { route, params, segments, encode, encodeFixed } = page;
  if (!route) return joinPath(segments, encode);
  const pattern = route.patterns.get(locale) as Pattern;
  return fill(pattern, paramsIn(site, locale, params), route.name, encode, encodeFixed);
}

/** Puts the base and a prefix before a page's path, and the trailing slash after it. */
export function frame(site: Site, page: Page, prefix: string[], path: string): string {
  const pathname =
    joinPath([...site.base, ...prefix]) + path + (site.endsInSlash?.(page) ? '/' : '');
  // With `encode: false` a param could start the path with `//` or `/\`, which names another host.
  return pathname.replace(/^[\s/\\]*/, '/');
}

/** A link to a page: a path, or a whole URL when the locale lives on another domain. */
export function writeLink(
  site: Site,
  page: Page,
  locale: string,
  from?: Address,
  forcePrefix?: boolean,
): string {
  const away = site.domains?.awayFrom(locale, from);
  const path = writePath(site, page, locale);
  const prefix = writePrefix(away ?? from?.domain ?? site.host, locale, path, forcePrefix);
  return (away?.origin ?? '') + frame(site, page, prefix, path);
}
