import { createI18n, type GlossaConfig, type I18n, type Messages } from '@glossa/core';
import { createMatcher, createRouting, type Matcher, type Routing } from '@glossa/core/routing';
import { formatters } from '#formatters';
import { routingOptions } from '#routing-options';
import { siteData } from '#site';
import {
  createPageTable,
  type LocalizedPage,
  type PageList,
  type PageTable,
} from './links/page-table.ts';

/** What the integration tells the server. */
export interface SiteData extends PageList {
  catalogs: Record<string, () => Promise<{ default: Messages }>>;
  translator: Pick<GlossaConfig, 'timeZone' | 'formats' | 'keepEmpty' | 'isolate' | 'perLocale'>;
  detection: Pick<GlossaConfig, 'cookie' | 'detect' | 'detectOn' | 'localeAliases'>;
  /** That of Astro's `site`. */
  origin?: string | undefined;
  precompile: boolean;
  dev: boolean;
  /** Whether the site has a locale folder of its own, so that no page is mounted. */
  routesByHand: boolean;
  /** Whether `/about` and `/about/` are both right. */
  ignoresTrailingSlash: boolean;
  /** Whether the sitemap ends in a slash what links do not, so that a page's head has to agree. */
  sitemapHasSlashes: boolean;
  /** Whether pages are built as `about.html`, which then shows in `Astro.url`. */
  hasFileUrls: boolean;
  /** The HTML of a prerendered `/` when every locale has a prefix. */
  rootPage?: string | undefined;
  /** What is wrong with the catalogs, for a dev server to show. */
  error?: string | undefined;
}

export interface Site extends SiteData {
  routing: Routing;
  i18n: I18n;
  pageAt: PageTable;
  hasMounts: boolean;
  pageByMount: Map<string, LocalizedPage>;
  pageByPath: Matcher<LocalizedPage>;
}

let site: Site | undefined;

/** The site that the integration describes; `undefined` without the integration. */
export function getSite(): Site | undefined {
  if (site || !siteData || !routingOptions) return site;
  const { pages, catalogs, translator } = siteData;
  const { locales, defaultLocale, fallbacks } = routingOptions;
  const pageByPath = createMatcher<LocalizedPage>();
  const pageByMount = new Map<string, LocalizedPage>();
  for (const page of pages) {
    if (page.mounts) pageByPath.add(page.pattern, page);
    for (const mount of page.mounts ?? []) pageByMount.set(mount, page);
  }
  site = {
    ...siteData,
    routing: createRouting(routingOptions),
    i18n: createI18n({
      ...translator,
      formatters,
      locales,
      defaultLocale,
      fallbacks,
      load: async (locale) => (await catalogs[locale]?.())?.default ?? {},
    }),
    pageAt: createPageTable(siteData),
    hasMounts: pageByMount.size > 0,
    pageByMount,
    pageByPath,
  };
  return site;
}
