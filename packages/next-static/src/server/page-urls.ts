import type { Routing } from '@glossa/core/routing';
import type { Href, ParamsOption } from '../href/types.ts';

export interface PageUrls {
  /** The page's URL in each locale that has it. */
  byLocale: Map<string, string>;
  /** The same by hreflang, with `x-default`. */
  languages: Record<string, string>;
}

/** A page's URLs: absolute when the config has an `origin`. */
export function pageUrls(
  routing: Routing,
  href: Href,
  options: ParamsOption<string> & { locales?: readonly string[] | undefined },
): PageUrls {
  const { locales = routing.locales } = options;
  const { pathname = '/', params = options.params } =
    typeof href === 'string' ? { pathname: href, params: undefined } : href;
  const first = { params, locale: locales[0], forcePrefix: true };
  const path = routing.path(pathname as `/${string}`, first);
  const alternates = routing.alternates(path, { params, locales });
  // Locales that share a URL have one entry among the alternates.
  const urlIn = (locale: string): string =>
    routing.alternates(path, { params, locales: [locale] })[0]?.href ?? path;
  return {
    byLocale: new Map(locales.map((locale) => [locale, urlIn(locale)])),
    languages: Object.fromEntries(alternates.map(({ hreflang, href }) => [hreflang, href])),
  };
}
