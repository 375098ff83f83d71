import { folder, router, routingOptions, spellingOf } from 'virtual:glossa/kit';
import { type Place, prefixedUrls, routedUrls, type SiteUrls } from './site-urls.ts';

export const urls: SiteUrls = router ? routedUrls(router) : prefixedUrls(routingOptions);

export const base: string = (routingOptions.base ?? '').replace(/\/$/, '');

/** The link to a page's own path in a locale. */
export function linkTo(path: string, locale: string, from: URL, forcePrefix?: boolean): string {
  const link = urls.write(path, locale, from, forcePrefix);
  // `/` says nothing of whether `/de` has a slash. The base alone always has one.
  const needsSlash = routingOptions.trailingSlash === 'always' || link.endsWith(base || '/');
  return path === '/' && needsSlash ? link.replace(/\/?$/, '/') : link;
}

const prefixed = (path: string, locale: string): string => `/${locale}${path === '/' ? '' : path}`;

/** The place of a URL, unless that is one beside the `[locale]` folder. */
function localizedPlace(url: URL): Place | undefined {
  const place = urls.read(url);
  return place?.isPrefixed || !folder?.outside.test(place?.path ?? '') ? place : undefined;
}

/** The path by which SvelteKit's router is to find a URL's route, if that is not the URL's own. */
export function routedPathOf(url: URL): string | undefined {
  const place = localizedPlace(url);
  if (!place) return undefined;
  const { defaultLocale } = routingOptions;
  const { path, locale = defaultLocale } = place;
  const isBare = !folder || (folder.isOptional && locale === defaultLocale);
  const routed = base + (isBare ? path : prefixed(path, locale));
  return routed === url.pathname ? undefined : routed;
}

/** The path that `handle` and `load` are shown for a URL, if that is not the URL's own. */
export function shownPathOf(url: URL, locale: string): string | undefined {
  const place = localizedPlace(url);
  if (!place) return undefined;
  const own = url.pathname.slice(base.length);
  const hasPrefix = place.isPrefixed || (folder && !folder.isOptional);
  const paths = {
    unlocalized: place.path,
    public: own,
    prefixed: hasPrefix ? prefixed(place.path, locale) : place.path,
  };
  const decode = ([name, path]: [string, string]): string[] => [name, decodePath(path)];
  const shown = paths[spellingOf(() => Object.fromEntries(Object.entries(paths).map(decode)))];
  return shown === own ? undefined : base + shown;
}

function decodePath(path: string): string {
  try {
    return decodeURI(path).replace(/(.)\/$/, '$1');
  } catch {
    return path;
  }
}
