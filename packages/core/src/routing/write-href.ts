import { createError } from '../error.ts';
import { type Address, parseAddress, parsePath } from './address.ts';
import { type Encoder, fill } from './fill.ts';
import type { Routes } from './options.ts';
import { readPattern } from './pattern.ts';
import { readRoute } from './read-route.ts';
import { PAGE, type Page, requireLocale, type Site } from './site.ts';
import type { PathOptions } from './types.ts';
import { writeSuffix } from './write-suffix.ts';
import { paramsIn, writeLink } from './write-url.ts';

export type HrefOptions = PathOptions<Routes, string, string>;

const encoderOf = ({ encode }: HrefOptions): Encoder =>
  encode === false ? String : encodeURIComponent;

/** Puts `params` into a target that is a pattern, such as `/shop/[id]?tab=2`. */
export function fillTarget(
  site: Site,
  target: string,
  locale: string,
  options: HrefOptions,
): string {
  const { params } = options;
  if (!params) return target;
  return `${target}`.replace(
    /^\/[^?#]*[^?#/]/,
    (path) =>
      fill(readPattern(path), paramsIn(site, locale, params), path, encoderOf(options)) || '/',
  );
}

/** Takes apart a target that is no route's name. */
export function parseTarget(target: string): Address {
  if (`${target}`.startsWith('/')) return parsePath(`${target}`);
  const message = `There is no route "${target}". Add it to \`routes\`, or give a path that starts with "/".`;
  throw createError('invalid-value', message);
}

/** Finds the page for a route's name, a page's path or a default-locale path, with its query and hash. */
function findPage(
  site: Site,
  target: string,
  locale: string,
  options: HrefOptions,
): Page & { suffix?: string } {
  const { params } = options;
  const route = site.routes?.byName.get(target);
  if (route) {
    return {
      route,
      params: (params && route.withSlugs?.(params, PAGE)) ?? params,
      segments: [],
      encode: encoderOf(options),
    };
  }
  const address = parseTarget(fillTarget(site, target, locale, options));
  const { segments } = address;
  return {
    ...address,
    ...(readRoute(site, segments, PAGE) ?? readRoute(site, segments, site.defaultLocale)),
  };
}

/** `Routing.path`. */
export function writeHref(site: Site, name: string, options: HrefOptions = {}): string {
  const locale = requireLocale(site, options.locale ?? site.defaultLocale, `path("${name}")`);
  const page = findPage(site, name, locale, options);
  const from = options.from && site.domains ? parseAddress(site, options.from) : undefined;
  return (
    writeLink(site, page, locale, from, options.forcePrefix) +
    writeSuffix(page.suffix ?? '', options)
  );
}
