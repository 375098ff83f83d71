import type { Locale } from '@glossa/core';
import { siteRouting } from '../glossa-routing.ts';
import type { Href, HrefFunction, ParamsOption } from '../href/types.ts';
import { currentPage } from './current-page.ts';
import { getLocale } from './get-locale.ts';
import { pageUrls } from './page-urls.ts';

/** The `alternates` of Next's metadata. */
type Alternates = {
  canonical?: string;
  languages?: Record<string, string>;
};

interface Options {
  /** The locale of the canonical URL. The page's by default. */
  locale?: Locale | undefined;
  /** The locales that have this page. All by default. */
  locales?: readonly Locale[] | undefined;
}

async function alternatesOf(
  href?: Href,
  options: Options & ParamsOption<string> = {},
): Promise<Alternates> {
  const target = href ?? (await currentPage());
  if (!target) return {};
  const locale = options.locale ?? (await getLocale());
  const { byLocale, languages } = pageUrls(siteRouting(), target, options);
  return { canonical: byLocale.get(locale) ?? languages['x-default'], languages };
}

/**
 * The canonical URL and hreflang links, for `alternates` in `generateMetadata`. With no `href` it
 * describes the page being rendered, so one call in the root layout serves every page.
 */
export const getAlternates = alternatesOf as HrefFunction<Options, Promise<Alternates>> &
  ((href?: undefined, options?: Options) => Promise<Alternates>);
