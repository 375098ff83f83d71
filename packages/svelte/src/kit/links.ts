import { folder, localizesLinks, pagePaths, routingOptions } from 'virtual:glossa/kit';
import type { Locale } from '@glossa/core';
import { base, linkTo, urls } from './site.ts';
import { host, requireVisit, type Visit } from './visit.ts';

/** A link as it should read on the visit's page, or with `locale` on that locale's page. */
export function localizeFor<Href>(visit: Visit, href: Href, locale?: string): Href | string {
  if (typeof href !== 'string' || /^([#?]|$)/.test(href)) return href;
  let url: URL;
  try {
    url = new URL(href, visit.url);
  } catch {
    return href;
  }
  const place = url.origin === visit.url.origin ? urls.read(url) : undefined;
  if (!place || !pagePaths.test(place.path)) return href;
  const named = place.isPrefixed ? place.locale : undefined;
  const target = locale ?? named ?? visit.locale;
  // Where URLs have no prefix, only one can say that a link changes the language.
  const isSwitch = routingOptions.prefix === 'never' && target !== visit.locale;
  const link = linkTo(place.path, target, visit.url, isSwitch);
  return link === url.pathname ? href : link + url.search + url.hash;
}

/**
 * Points a link at the current locale's page, or at that of `locale`. Files, endpoints, other sites
 * and links that have a prefix keep their target.
 *
 * @example localizeHref('/about') // '/de/über-uns'
 */
export function localizeHref<Href extends string | null | undefined>(
  href: Href,
  locale?: Locale,
): Href | string {
  const visit = host.visit();
  return visit ? localizeFor(visit, href, locale) : href;
}

/** Whether a link to a locale must show its prefix, or it would be pointed at the current one. */
export function needsPrefix(locale: string, visit: Visit): boolean {
  return locale !== visit.locale && (localizesLinks || routingOptions.prefix === 'never');
}

/** The link to the visit's page in a locale, with its query. */
export function pageIn(visit: Visit, locale: string, forcePrefix?: boolean): string {
  const { url } = visit;
  const { path = '/', isPrefixed } = urls.read(url) ?? {};
  // A page beside the `[locale]` folder is in no other locale.
  if (!isPrefixed && folder?.outside.test(path)) return linkTo('/', locale, url, forcePrefix);
  return linkTo(path, locale, url, forcePrefix) + url.search;
}

/** The link to the current page in another locale. */
export function switchLocalePath(locale: Locale): string {
  const visit = requireVisit();
  return pageIn(visit, locale, needsPrefix(locale, visit));
}

/** What the plugin calls in an app's components. */
export const links = {
  /** Svelte's legacy mode follows only what it can read off an imported object. */
  get locale(): string | undefined {
    return host.visit()?.locale;
  },
  href: localizeHref,
};

/** For one side of a comparison with `page.url.pathname`. */
export function unlocalize(path: unknown): unknown {
  const visit = host.visit();
  if (!visit || typeof path !== 'string' || !/^\/(?!\/)[^?#\\]*$/.test(path)) return path;
  const place = urls.read(new URL(path, visit.url));
  return place ? base + place.path : path;
}

/** For `{...attributes}`. It is given `links` so that legacy mode follows the locale. */
export function spreadLink(
  { href }: typeof links,
  attributes: Record<string, string> | undefined,
  name: string,
): object | undefined {
  const isLeft =
    !attributes?.[name] ||
    attributes.hreflang ||
    attributes.download != null ||
    /\bexternal\b/.test(attributes.rel ?? '');
  return isLeft ? attributes : { ...attributes, [name]: href(attributes[name]) };
}
