import type { APIContext } from 'astro';

const ERROR_PATTERNS = ['/404', '/500'];
const LOCALE_PARAM = /^\/\[(\.\.\.)?(lang|locale|language|lng)\](?=\/|$)/;

export function isErrorPattern(pattern: string): boolean {
  return ERROR_PATTERNS.includes(withoutLocaleParam(pattern) ?? pattern);
}

/** A pattern without its `[lang]` folder, or `undefined` if it has none. */
export function withoutLocaleParam(pattern: string): string | undefined {
  return LOCALE_PARAM.test(pattern) ? pattern.replace(LOCALE_PARAM, '') || '/' : undefined;
}

/** A URL as links spell it: Astro builds `about.html` under that name. */
export function publicUrl(url: URL | string, hasFileUrls: boolean): URL {
  const copy = new URL(url);
  // Astro hands on some URLs decoded, which leaves a bare sign in a slug such as `100%`.
  copy.pathname = copy.pathname.replace(/%(?![\da-f]{2})/gi, '%25');
  if (hasFileUrls) copy.pathname = copy.pathname.replace(/(\/index)?\.html$/, '');
  return copy;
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
