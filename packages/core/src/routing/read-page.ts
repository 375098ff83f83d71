import { type Address, parseAddress } from './address.ts';
import { readPrefix } from './prefix.ts';
import { type RoutePage, readAnyRoute, readRoute } from './read-route.ts';
import { PAGE, type Page, type Site } from './site.ts';
import { joinPath, splitPath } from './split-path.ts';
import type { RouteMatch } from './types.ts';
import { writePath } from './write-url.ts';

interface Reading extends Pick<RouteMatch, 'locale' | 'source'> {
  page: Page;
  isInside: boolean;
}

/** The route of a path in a locale, which may be spelt as its folder or as another locale has it. */
function findRoute(site: Site, segments: string[], locale: string): RoutePage | undefined {
  const own = readRoute(site, segments, locale);
  const untranslated = readRoute(site, segments, PAGE);
  if (!own || !untranslated || own.route === untranslated.route) {
    return (
      own ??
      untranslated ??
      readRoute(site, segments, site.defaultLocale) ??
      readAnyRoute(site, segments, locale)
    );
  }
  // `/es/about` fits `/[slug]`, but its internal path is the about page's: it is that, untranslated.
  const internal = splitPath(
    writePath(site, { ...own, segments, encode: encodeURIComponent }, PAGE),
  );
  return joinPath(internal) === joinPath(segments) ? untranslated : own;
}

/** An address's segments after its base and prefix, and the locale of that prefix. */
export function readStart(
  site: Site,
  address: Address,
): [segments: string[], named: string | undefined, isInside: boolean] {
  const isInside = site.base.every((part, index) => address.segments[index] === part);
  const inBase = address.segments.slice(isInside ? site.base.length : 0);
  const [named, length] = readPrefix(address.domain ?? site.host, inBase) ?? [];
  return [inBase.slice(length), named, isInside];
}

/** The `path` of `Routing.match` in a known locale, for a page that needs no more than that. */
export function readPagePath(site: Site, url: string, locale: string): string | undefined {
  const address = parseAddress(site, url);
  const [segments, named = locale, isInside] = readStart(site, address);
  const page = { ...address, ...findRoute(site, segments, named), segments };
  return isInside ? writePath(site, page, PAGE) || '/' : undefined;
}

/** Works out the locale and the page. `assumed` is the locale of an address that has no prefix. */
export function readPage(site: Site, address: Address, assumed?: string): Reading {
  const { domain, hasSlash, encode } = address;
  const host = domain ?? site.host;
  const [segments, named, isInside] = readStart(site, address);

  let locale = named ?? assumed ?? host.defaultLocale;
  let source: Reading['source'] = named ? 'prefix' : domain ? 'domain' : 'default';
  const isOpen = !named && !assumed;
  const found =
    (isOpen && host.mode !== 'as-needed' ? readAnyRoute(site, segments, locale) : undefined) ??
    findRoute(site, segments, locale);
  const spelling = found?.spelling || locale;
  const isTranslated = spelling !== locale && spelling !== site.defaultLocale;
  if (isOpen && isTranslated && host.locales.includes(spelling)) {
    locale = spelling;
    source = 'path';
  }
  return { locale, source, isInside, page: { ...found, segments, hasSlash, encode } };
}
