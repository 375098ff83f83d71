import { createError } from '../error.ts';
import { findLocale } from '../locale/find-locale.ts';
import type { Captures } from './capture.ts';
import type { Encoder } from './fill.ts';
import type { ByLocale, RoutingOptions } from './options.ts';
import type { Pattern } from './pattern.ts';

/** Stands where a locale would, for the spelling of the page's folder or file. */
export const PAGE = '';

export interface SiteLocales {
  locales: readonly string[];
  defaultLocale: string;
  /** Whose values a locale takes before the default locale's, if anyone's. */
  parents: Record<string, string[]>;
}

/** How URLs are spelt on a domain, or on any other host. */
export interface Host {
  mode: NonNullable<RoutingOptions['prefix']>;
  defaultLocale: string;
  locales: readonly string[];
  /** The locales whose URLs show no prefix. */
  bare: readonly string[];
  /** The segments of each prefix that is not the locale's code. */
  prefixes: Record<string, string[]>;
  /** The locale of each prefix, by its path in lower case. */
  owners: Record<string, string>;
  /** The most segments that a prefix has. */
  depth: number;
}

export interface Domain extends Host {
  origin: string;
}

export interface Domains {
  /** The configured domain that a URL is on. */
  at(url: URL): Domain | undefined;
  /** The domain that a link to a locale leads to, unless it stays on the host that it is on. */
  awayFrom(
    locale: string,
    from?: { origin: string; domain: Domain | undefined },
  ): Domain | undefined;
}

export type Params = Readonly<Record<string, unknown>>;

export interface Route {
  name: string;
  /** For `PAGE` and every locale, with fallbacks filled in. */
  patterns: Map<string, Pattern>;
  /** Swaps each param that is a known slug for its spellings in all locales. */
  withSlugs?: ((params: Params, locale: string) => Params) | undefined;
}

/** The routes whose path has one shape, by the locale that spells it so. */
export type Shape = Map<string, Route>;

export interface RouteTable {
  byName: Map<string, Route>;
  /** Offers shapes that may fit to `pick`, the most specific first, until it takes one. */
  search<Found>(segments: string[], pick: (shape: Shape) => Found | undefined): Found | undefined;
  capture(pattern: Pattern, segments: string[]): Captures | undefined;
}

/** What a URL points to, in no locale: a route with its params, or else plain segments. */
export interface Page {
  route?: Route | undefined;
  /** A param that differs by locale is an object. */
  params?: Params | undefined;
  segments: string[];
  hasSlash?: boolean | undefined;
  encode: Encoder;
  /** For the fixed text of a pattern. */
  encodeFixed?: Encoder | undefined;
}

/**
 * All that reading and writing URLs needs. `createSite` makes it from options; for a browser the
 * build writes it out, without the optional parts that the site has no use for.
 */
export interface Site extends SiteLocales {
  base: string[];
  /** The public origin, if the options name one. */
  origin?: string | undefined;
  /** For any host that is not among `domains`. */
  host: Host;
  domains?: Domains | undefined;
  routes?: RouteTable | undefined;
  endsInSlash?: ((page: Page) => boolean | undefined) | undefined;
}

/** The configured spelling of a locale. Throws for any other, saying where it was given. */
export function requireLocale(
  { locales }: Pick<Site, 'locales'>,
  locale: string,
  where: string,
): string {
  const found = findLocale(`${locale}`, locales);
  if (found) return found;
  const message = `The locale "${locale}" in ${where} is not one of: ${locales.join(', ')}.`;
  throw createError('unsupported-locale', message, { locale });
}

/** A locale's own value, else its nearest fallback's. */
export function pickByLocale<Value>(
  { parents, defaultLocale }: SiteLocales,
  values: ByLocale<Value>,
  locale: string,
): Value | undefined {
  const owner = [locale, ...(parents[locale] ?? []), defaultLocale].find(
    (name) => Object.hasOwn(values, name) && values[name] !== undefined,
  );
  return owner === undefined ? undefined : values[owner];
}
