import { createError } from '../error.ts';
import { parseAddress } from './address.ts';
import { fill } from './fill.ts';
import type { Routes } from './options.ts';
import { readPattern } from './pattern.ts';
import { readRoute } from './read-route.ts';
import { PAGE, type Page, requireLocale, type Site } from './site.ts';
import type { PathOptions } from './types.ts';
import { writeSuffix } from './write-suffix.ts';
import { paramsIn, writeLink } from './write-url.ts';

type Options = PathOptions<Routes, string, string>;

/** Finds the page for a route's name, a page's path or a default-locale path, with its query and hash. */
function findPage(
  site: Site,
  target: string,
  locale: string,
  options: Options,
): Page & { suffix?: string } {
  const { params } = options;
  const encode = options.encode === false ? String : encodeURIComponent;
  const route = site.routes?.byName.get(target);
  if (route) {
    return {
      route,
      params: (params && route.withSlugs?.(params, PAGE)) ?? params,
      segments: [],
      encode,
    };
  }
  if (!`${target}`.startsWith('/')) {
    const message = `There is no route "${target}". Add it to \`routes\`, or give a path that starts with "/".`;
    throw createError('invalid-value', message);
  }
  const filled = params
    ? target.replace(/^[^?#]*[^?#/]/, (path) =>
        fill(readPattern(path), paramsIn(site, locale, params), path, encode),
      )
    : target;
  const address = parseAddress(site, filled);
  const { segments } = address;
  return {
    ...address,
    ...(readRoute(site, segments, PAGE) ?? readRoute(site, segments, site.defaultLocale)),
  };
}

/** `Routing.path`. */
export function writeHref(site: Site, name: string, options: Options = {}): string {
  const locale = requireLocale(site, options.locale ?? site.defaultLocale, `path("${name}")`);
  const page = findPage(site, name, locale, options);
  const from = options.from && site.domains ? parseAddress(site, options.from) : undefined;
  return (
    writeLink(site, page, locale, from, options.forcePrefix) +
    writeSuffix(page.suffix ?? '', options)
  );
}
