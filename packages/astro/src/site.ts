import { createI18n, type GlossaConfig, type I18n, type Messages } from '@glossa/core';
import { createMatcher, createRouting, type Matcher, type Routing } from '@glossa/core/routing';
import { routingOptions } from '#routing-options';
import { siteData } from '#site';

/** A page that is served in several locales. */
export interface LocalizedPage {
  /** The default locale's pattern, such as `/blog/[slug]`. */
  pattern: string;
  locales: string[];
  /** The patterns of all its Astro routes. */
  mounts: string[];
}

/** What the integration tells the server. */
export interface SiteData {
  pages: LocalizedPage[];
  catalogs: Record<string, () => Promise<{ default: Messages }>>;
  translator: Pick<GlossaConfig, 'timeZone' | 'formats' | 'keepEmpty' | 'isolate' | 'perLocale'>;
  precompile: boolean;
  dev: boolean;
  /** Whether the site has a locale folder of its own, so that no page is mounted. */
  routesByHand: boolean;
  /** Whether `/about` and `/about/` are both right. */
  ignoresTrailingSlash: boolean;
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
  for (const page of pages) pageByPath.add(page.pattern, page);
  site = {
    ...siteData,
    routing: createRouting(routingOptions),
    i18n: createI18n({
      ...translator,
      locales,
      defaultLocale,
      fallbacks,
      load: async (locale) => (await catalogs[locale]?.())?.default ?? {},
    }),
    pageByMount: new Map(pages.flatMap((page) => page.mounts.map((mount) => [mount, page]))),
    pageByPath,
  };
  return site;
}
