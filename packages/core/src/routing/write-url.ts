import type { Address } from './address.ts';
import type { Domain } from './domain-table.ts';
import { type Encoder, fill } from './fill.ts';
import type { ByLocale } from './options.ts';
import type { Pattern } from './pattern.ts';
import { PAGE, type Params, type Route } from './route-table.ts';
import type { Site } from './site.ts';
import { joinPath, splitPath } from './split-path.ts';

/** What a URL points to, in no locale: a route with its params, or else plain segments. */
export interface Page {
  route?: Route | undefined;
  params?: Params | undefined;
  segments: string[];
  hasSlash: boolean;
  encode: Encoder;
  /** For the fixed text of a pattern. */
  encodeFixed?: Encoder | undefined;
}

const FILE_NAME = /\.[a-z][a-z\d]*$/i;

function isByLocale(value: unknown): value is ByLocale<unknown> {
  return !!value && typeof value === 'object' && !Array.isArray(value);
}

/** Picks one locale's value of each param that differs by locale. */
export function paramsIn(site: Site, locale: string, params: Params = {}): Params {
  if (!Object.values(params).some(isByLocale)) return params;
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => [
      name,
      isByLocale(value) ? site.locales.pick(value, locale) : value,
    ]),
  );
}

/** A page's path in a locale or for `PAGE`, with no base, prefix or trailing slash. */
export function writePath(site: Site, page: Page, locale: string): string {
  const { route, params, segments, encode, encodeFixed } = page;
  if (!route) return joinPath(segments, encode);
  const pattern = route.patterns.get(locale) as Pattern;
  return fill(
    pattern,
    paramsIn(site, locale || site.locales.defaultLocale, params),
    route.name,
    encode,
    encodeFixed,
  );
}

/** The prefix that a locale shows before a path on a domain. */
export function writePrefix(
  site: Site,
  locale: string,
  path: string,
  domain: Domain | undefined,
  isForced?: boolean,
): string[] {
  const { locales, prefixes } = site;
  const mode = domain?.mode ?? site.mode;
  const isHidden =
    (mode === 'never' && (!domain || domain.locales.includes(locale))) ||
    (mode === 'as-needed' && locale === (domain?.defaultLocale ?? locales.defaultLocale));
  // A page such as `/it` keeps its prefix, or it would be read as Italian.
  return isHidden && !isForced && !prefixes.read(splitPath(path), domain)
    ? []
    : prefixes.of(locale, domain);
}

/** Puts the base and a prefix before a page's path, and the trailing slash after it. */
export function frame(site: Site, page: Page, prefix: string[], path: string): string {
  const { trailingSlash, base } = site;
  const end = page.route
    ? page.route.patterns.get(PAGE)?.at(-1)?.texts.at(-1)
    : page.segments.at(-1);
  const hasSlash =
    trailingSlash === 'ignore'
      ? page.hasSlash
      : trailingSlash === 'always' && !FILE_NAME.test(end ?? '');
  const pathname = joinPath([...base, ...prefix]) + path + (hasSlash ? '/' : '');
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
  const here = from?.domain;
  const home = site.domains.of(locale);
  const isPreview = from?.origin && !here && site.domains.isComplete;
  const stays = !home || isPreview || here?.locales.includes(locale);
  const path = writePath(site, page, locale);
  const prefix = writePrefix(site, locale, path, stays ? here : home, forcePrefix);
  return (stays ? '' : home.origin) + frame(site, page, prefix, path);
}
