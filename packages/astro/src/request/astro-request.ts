import { parseSegment } from '@glossa/core/internal';
import type { APIContext } from 'astro';

const ERROR_PATTERNS = ['/404', '/500'];
const LOCALE_PARAMS = ['lang', 'locale', 'language', 'lng'];

export function isErrorPattern(pattern: string): boolean {
  return ERROR_PATTERNS.includes(withoutLocaleParam(pattern) ?? pattern);
}

/** A pattern without its `[lang]` folder, or `undefined` if it has none. */
export function withoutLocaleParam(pattern: string): string | undefined {
  const [, first = '', ...rest] = pattern.split('/');
  const { names = [], texts = [] } = parseSegment(first) ?? {};
  const isLocale = LOCALE_PARAMS.includes(names.join()) && !texts.join('');
  return isLocale ? `/${rest.join('/')}` : undefined;
}

/** A URL as links spell it: Astro builds `about.html` under that name. */
export function publicUrl(url: URL | string, hasFileUrls: boolean): URL {
  const copy = new URL(url);
  // Astro hands on some URLs decoded, which leaves a bare sign in a slug such as `100%`.
  copy.pathname = copy.pathname.replace(/%(?![\da-f]{2})/gi, '%25');
  if (hasFileUrls) copy.pathname = copy.pathname.replace(/(\/index)?\.html$/, '');
  return copy;
}

/** The visitor's page, for a request that a page makes. */
export function referringUrl({ request, url }: APIContext, hasFileUrls: boolean): URL | undefined {
  const referer = request.headers.get('referer');
  if (!referer || !URL.canParse(referer)) return undefined;
  // Behind a proxy the hosts differ, so only the path is taken.
  const page = new URL(url.origin);
  page.pathname = new URL(referer).pathname;
  return publicUrl(page, hasFileUrls);
}

/** Whether a URL is one of Astro's own, such as an action's or a server island's. */
export function isInternalUrl({ pathname }: URL): boolean {
  return pathname.includes('/_');
}

export function withoutTrailingSlash(url: URL): URL {
  const copy = new URL(url);
  copy.pathname = copy.pathname.replace(/(?<=.)\/$/, '');
  return copy;
}

/** The request for the locale handler. Astro renders its own, so the body stays with that. */
export function withoutBody({ request }: APIContext, url: URL): Request {
  return new Request(url, { method: request.method, headers: request.headers });
}
