import { parseSegment } from './pattern.ts';
import { PAGE } from './route-table.ts';
import type { Site } from './site.ts';
import { joinPath, splitPath } from './split-path.ts';
import { writePath, writePrefix } from './write-url.ts';

/** Translates a page's pattern by reading it as a path, so its params keep their own names. */
export function listPatterns(site: Site, source: string): (locale: string) => string {
  const segments = splitPath(source);
  const found = site.routes.read(segments, PAGE);
  // A route's `[id]` does not cover a page's `[...all]`.
  const isCovered = !Object.values(found?.params ?? {}).some(
    (value) => typeof value === 'string' && parseSegment(value)?.isRest,
  );
  const page = {
    ...(isCovered ? found : undefined),
    segments,
    hasSlash: false,
    encode: String,
    encodeFixed: String,
  };
  return (locale) => {
    const path = writePath(site, page, locale);
    return joinPath(writePrefix(site, locale, path, site.domains.of(locale)), String) + path || '/';
  };
}
