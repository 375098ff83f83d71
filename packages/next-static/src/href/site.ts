/**
 * How the app is served. In the browser's code the loader writes each `site.name` out as its value,
 * so that what the app has no use for is dropped.
 */
export interface Site {
  /** Files; a server with pages under `[locale]`; or one that goes by the visitor alone. */
  mode: 'export' | 'folder' | 'cookie';
  /** The cookie for the visitor's choice: its name, and what follows its value. */
  cookie?: [name: string, attributes: string] | undefined;
  cacheComponents?: boolean;
  hasBase?: boolean;
  hasDomains?: boolean;
  /** Whether a page has one URL in every locale on some host. */
  hidesLocale?: boolean;
  /** Whether an export may have pages that only a parallel slot has. */
  hasSlotRoutes?: boolean;
  /** A regular expression for the pages below `[locale]` that another route intercepts. */
  intercepted?: string | undefined;
  /** Whether Next tells a render its public path, and not that of its folders, as before 16.2. */
  hasPublicPaths?: boolean;
}

/** A target that is no page of this site, unless a route has that name. */
export const LEFT_ALONE: RegExp = /^(?:[a-z][a-z\d+.-]*:|\/\/|[#?.]|$)/i;
/** The proxy's header for the locale, for where Next does not tell it. */
export const LOCALE_HEADER = 'x-glossa-locale';
export const LOCALE_SEGMENT = '[locale]';
/** What Next sends with a dynamic page. */
export const NOT_FOR_CACHES = 'private, no-cache, no-store, max-age=0, must-revalidate';
/** The generated route that answers an unknown URL on a server. In an export it is `404`. */
export const NOT_FOUND_SEGMENT = 'glossa-not-found';
/** The names of generated images. Next prints their internal paths into each page's metadata. */
export const METADATA_IMAGE =
  '(?:opengraph-image|twitter-image|icon|apple-icon)\\d*(?:-\\w+)?(?:\\.\\w+)?';
