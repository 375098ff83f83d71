import { findLocale } from './find-locale.ts';
import type { RequestedLocales } from './parse-preferences.ts';
import { readCookie } from './read-cookie.ts';

/** What detection reads. A `Request` is one. */
export interface DetectionInput {
  url?: string | URL | undefined;
  headers?: { get(name: string): string | null | undefined } | undefined;
}

/** Where the built-in strategies look. */
export interface StrategyOptions<Supported extends string = string> {
  locales: readonly Supported[];
  /** For `cookie`. The default is `locale`. */
  cookieName?: string | undefined;
  /** For `query`. The default is `locale`. */
  queryName?: string | undefined;
  /** For `url`: the part of the path before the locale, such as `/docs`. */
  base?: string | undefined;
  /** For `domain`: each locale's host names. Without it, the first label is read (de.example.com). */
  domains?: { readonly [locale: string]: string | readonly string[] | undefined } | undefined;
  /** The result of `createRouting`. With it, `url` and `domain` follow its prefixes, paths and domains. */
  routing?:
    | { match(url: string | URL): { locale: string; source: string } | undefined }
    | undefined;
}

/** The name of a built-in detection strategy. `html` and `localStorage` need `@glossa/core/browser`. */
export type StrategyName =
  | 'url'
  | 'domain'
  | 'query'
  | 'cookie'
  | 'header'
  | 'accept-language'
  | 'html'
  | 'navigator'
  | 'localStorage'
  | 'device';

type Read = (input: DetectionInput, options: StrategyOptions) => RequestedLocales;

/** The name of the cookie, the query parameter and the storage key, unless one is given. */
export const DEFAULT_NAME = 'locale';

/** Lets a bare path be parsed. `.invalid` is reserved, and its first label is no locale. */
const NO_ORIGIN = 'http://_.invalid';

function parseUrl(url: DetectionInput['url']): URL | undefined {
  try {
    return url ? new URL(url, NO_ORIGIN) : undefined;
  } catch {
    return undefined;
  }
}

const fromPath: Read = ({ url }, { locales, routing, base = '' }) => {
  if (routing) {
    const match = url && parseUrl(url) ? routing.match(url) : undefined;
    return match?.source === 'prefix' || match?.source === 'path' ? match.locale : undefined;
  }
  const segments = parseUrl(url)?.pathname.split('/').filter(Boolean) ?? [];
  const baseSegments = base.split('/').filter(Boolean);
  if (baseSegments.some((segment, index) => segment !== segments[index])) return undefined;
  // No nearest match here: `/de-luxe` is a page, not German.
  return findLocale(segments[baseSegments.length] ?? '', locales);
};

const fromDomain: Read = ({ url }, { locales, routing, domains }) => {
  const address = parseUrl(url);
  if (!address) return undefined;
  if (domains) {
    const isThisHost = (domain: string): boolean =>
      [address.host, address.hostname, address.origin].includes(domain.toLowerCase());
    return Object.keys(domains).filter((locale) => [domains[locale] ?? []].flat().some(isThisHost));
  }
  const match = routing?.match(address);
  if (match?.source === 'domain') return match.locale;
  return findLocale(address.hostname.split('.')[0] ?? '', locales);
};

const fromHeader: Read = ({ headers }) => headers?.get('accept-language');

/** While a request is being answered, the machine's own settings say nothing of the visitor. */
function onDevice(read: () => RequestedLocales): Read {
  return ({ headers }) => (headers ? undefined : read());
}

/** The languages that the browser asks for, where there is a `navigator`. */
export function navigatorLanguages(): RequestedLocales {
  const { languages, language } = globalThis.navigator ?? {};
  return languages?.length ? languages : language;
}

/** The reader behind a strategy's name; `undefined` for one that only the browser entry has. */
export function builtInStrategy(name: string): Read | undefined {
  switch (name) {
    case 'url':
      return fromPath;
    case 'domain':
      return fromDomain;
    case 'query':
      return ({ url }, { queryName = DEFAULT_NAME }) => parseUrl(url)?.searchParams.get(queryName);
    case 'cookie':
      return ({ headers }, { cookieName = DEFAULT_NAME }) =>
        readCookie(headers?.get('cookie'), cookieName);
    case 'header':
    case 'accept-language':
      return fromHeader;
    case 'navigator':
      return onDevice(navigatorLanguages);
    case 'device':
      return onDevice(() => globalThis.Intl?.DateTimeFormat?.().resolvedOptions().locale);
    default:
      return undefined;
  }
}
