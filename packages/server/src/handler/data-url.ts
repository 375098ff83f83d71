import type { Routing } from '@glossa/core/routing';

/** React Router asks for the data of `/es` at `/es.data`, of `/es/` at `/es/_.data`, and of `/` also at `/_root.data`. */
const DATA_SUFFIX = /(?:(?<=\/)_(?:root)?)?\.data$/;

/** A request's URL as that of a page, which it is or whose data it asks for. */
export interface PageUrl {
  url: URL;
  /** Spells a page's path, with or without a query, as the request spelt its own. */
  respell(path: string): string;
}

export function readPageUrl(url: URL, routing: Routing | undefined): PageUrl {
  const suffix = routing && DATA_SUFFIX.exec(url.pathname)?.[0];
  // A route may itself be called `/report.data`.
  const whole = suffix ? routing.match(url) : undefined;
  if (!suffix || (whole?.name && Object.keys(whole.params).length === 0))
    return { url, respell: String };
  const page = new URL(url);
  page.pathname = url.pathname.slice(0, -suffix.length);
  const afterSlash = suffix === '.data' ? '_.data' : suffix;
  return {
    url: page,
    respell: (path) =>
      path.replace(/^[^?]*/, (start) => start + (start.endsWith('/') ? afterSlash : '.data')),
  };
}
