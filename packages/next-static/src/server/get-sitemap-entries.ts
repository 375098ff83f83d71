import type { Locale } from '@glossa/core';
import type { MetadataRoute } from 'next';
import { siteRouting } from '../glossa-routing.ts';
import { homeOrigin } from '../href/localize-href.ts';
import type { Href, ParamsOption } from '../href/types.ts';
import { pageUrls } from './page-urls.ts';

/** A page in a sitemap, with any of Next's fields, such as `lastModified`. */
export type SitemapPage = Omit<MetadataRoute.Sitemap[number], 'url' | 'alternates'> &
  ParamsOption<string> & {
    href: Href;
    /** The locales that have this page. All by default. */
    locales?: readonly Locale[] | undefined;
  };

/** What `app/sitemap.ts` returns: each page in each locale, with its hreflang links. */
export function getSitemapEntries(pages: readonly (string | SitemapPage)[]): MetadataRoute.Sitemap {
  const routing = siteRouting();
  const hasDomains = routing.locales.every((locale) => homeOrigin(routing, locale));
  if (!routing.options.origin && !hasDomains) {
    throw new Error(
      "Glossa: a sitemap needs whole URLs. Add origin: 'https://example.com' to glossa.config.",
    );
  }
  return pages.flatMap((page) => {
    const described: SitemapPage = typeof page === 'string' ? { href: page } : page;
    const { href, params, locales, ...fields } = described;
    const { byLocale, languages } = pageUrls(routing, href, { params, locales });
    return [...new Set(byLocale.values())].map((url) => ({
      ...fields,
      url,
      alternates: { languages },
    }));
  });
}
