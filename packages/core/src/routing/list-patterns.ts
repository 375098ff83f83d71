import { parseSegment } from './pattern.ts';
import { writePrefix } from './prefix.ts';
import { readRoute } from './read-route.ts';
import { PAGE, requireLocale, type Site } from './site.ts';
import { joinPath, splitPath } from './split-path.ts';
import { writePath } from './write-url.ts';

function prefixAtHome(site: Site, locale: string, path: string): string[] {
  return writePrefix(site.domains?.awayFrom(locale) ?? site.host, locale, path);
}

/** `Routing.localePrefix`. */
export function writeLocalePrefix(site: Site, locale: string): string {
  return joinPath(prefixAtHome(site, requireLocale(site, locale, 'localePrefix()'), ''));
}

/** `Routing.patterns`. It reads a page's pattern as a path, so its params keep their own names. */
export function listPatterns(site: Site, source: string): { locale: string; pattern: string }[] {
  const segments = splitPath(source);
  const found = readRoute(site, segments, PAGE);
  // A route's `[id]` does not cover a page's `[...all]`.
  const isCovered = !Object.values(found?.params ?? {}).some(
    (value) => typeof value === 'string' && parseSegment(value)?.isRest,
  );
  const page = {
    ...(isCovered ? found : undefined),
    segments,
    encode: String,
    encodeFixed: String,
  };
  return site.locales.map((locale) => {
    const path = writePath(site, page, locale);
    return { locale, pattern: joinPath(prefixAtHome(site, locale, path), String) + path || '/' };
  });
}
