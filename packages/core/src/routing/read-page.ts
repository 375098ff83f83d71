import type { Address } from './address.ts';
import { PAGE, type RoutePage } from './route-table.ts';
import type { Site } from './site.ts';
import { joinPath, splitPath } from './split-path.ts';
import type { RouteMatch } from './types.ts';
import { type Page, writePath } from './write-url.ts';

interface Reading extends Pick<RouteMatch, 'locale' | 'source'> {
  page: Page;
  isInside: boolean;
}

function readRoute(site: Site, segments: string[], locale: string): RoutePage | undefined {
  const { routes, locales } = site;
  const own = routes.read(segments, locale);
  const untranslated = routes.read(segments, PAGE);
  if (!own || !untranslated || own.route === untranslated.route) {
    return (
      own ??
      untranslated ??
      routes.read(segments, locales.defaultLocale) ??
      routes.readAny(segments, locale)
    );
  }
  // `/es/about` fits `/[slug]`, but its internal path is the about page's: it is that, untranslated.
  const page = { ...own, segments, hasSlash: false, encode: encodeURIComponent };
  const internal = splitPath(writePath(site, page, PAGE));
  return joinPath(internal) === joinPath(segments) ? untranslated : own;
}

/** Works out the locale and the page. `assumed` is the locale of an address that has no prefix. */
export function readPage(site: Site, address: Address, assumed?: string): Reading {
  const { base, routes, locales } = site;
  const { domain, hasSlash, encode } = address;
  const isInside = base.every((part, index) => address.segments[index] === part);
  const inBase = address.segments.slice(isInside ? base.length : 0);
  const prefix = site.prefixes.read(inBase, domain);
  const segments = inBase.slice(prefix?.length);

  let locale = prefix?.locale ?? assumed ?? domain?.defaultLocale ?? locales.defaultLocale;
  let source: Reading['source'] = prefix ? 'prefix' : domain ? 'domain' : 'default';
  const isOpen = !prefix && !assumed;
  const found =
    (isOpen && (domain?.mode ?? site.mode) !== 'as-needed'
      ? routes.readAny(segments, locale)
      : undefined) ?? readRoute(site, segments, locale);
  const spelling = found?.spelling || locale;
  const isTranslated = spelling !== locale && spelling !== locales.defaultLocale;
  if (isOpen && isTranslated && (!domain || domain.locales.includes(spelling))) {
    locale = spelling;
    source = 'path';
  }
  return { locale, source, isInside, page: { ...found, segments, hasSlash, encode } };
}
