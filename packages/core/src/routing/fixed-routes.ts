// Links for a site on one host whose routes have no params. A look-up then takes the place of
// patterns and of their matching, which are half of a router.

import { createError } from '../error.ts';
import { parseAddress } from './address.ts';
import type { writePrefix } from './prefix.ts';
import { readStart } from './read-page.ts';
import { columnOf, type RouteRow } from './route-list.ts';
import { PAGE, requireLocale, type Site } from './site.ts';
import { joinPath, splitPath } from './split-path.ts';
import { type fillTarget, type HrefOptions, parseTarget } from './write-href.ts';
import { writeSuffix } from './write-suffix.ts';
import { frame } from './write-url.ts';

interface FixedSite extends Site {
  /** Each route's paths by its name, encoded, in the order of a row. */
  fixed: Map<string, string[]>;
  writePrefix: typeof writePrefix;
  /** Left out where the app has no pattern to link to. */
  fillTarget?: typeof fillTarget;
}

export function readFixedRoutes(rows: RouteRow[]): FixedSite['fixed'] {
  return new Map(
    rows.map(([name, ...paths]) => [name, paths.map((path) => joinPath(splitPath(path)))]),
  );
}

/** The paths of the route that the first of some locales spells so. `undefined` is any locale. */
function findPaths(
  site: FixedSite,
  segments: string[],
  locales: (string | undefined)[],
): string[] | undefined {
  const path = joinPath(segments.map((segment) => segment.normalize()));
  const fits = (paths: string[], locale?: string): boolean =>
    locale === undefined ? paths.includes(path) : paths[columnOf(site, locale)] === path;
  return locales.flatMap((locale) =>
    [...site.fixed.values()].filter((one) => fits(one, locale)),
  )[0];
}

/** `Routing.path`. */
export function writeFixedHref(site: FixedSite, name: string, options: HrefOptions = {}): string {
  const locale = requireLocale(site, options.locale ?? site.defaultLocale, `path("${name}")`);
  const named = site.fixed.get(name);
  if (!named && !site.fillTarget && options.params && /^[^?#]*[[:*]/.test(name)) {
    throw createError('invalid-value', `No page fits "${name}". Write its params into it.`);
  }
  const target = named ? '/' : (site.fillTarget?.(site, name, locale, options) ?? name);
  const page = parseTarget(target);
  const paths = named ?? findPaths(site, page.segments, [PAGE, site.defaultLocale]);
  const path = paths?.[columnOf(site, locale)] ?? joinPath(page.segments, page.encode);
  if (paths) page.segments = splitPath(paths[0] as string);
  const prefix = site.writePrefix(site.host, locale, path, options.forcePrefix);
  return frame(site, page, prefix, path) + writeSuffix(page.suffix, options);
}

/** `readPagePath`. */
export function readFixedPath(site: FixedSite, url: string, locale: string): string | undefined {
  const address = parseAddress(site, url);
  const [segments, named = locale, isInside] = readStart(site, address);
  const paths = findPaths(site, segments, [named, PAGE, site.defaultLocale, undefined]);
  return isInside ? (paths?.[0] ?? joinPath(segments, address.encode)) || '/' : undefined;
}
