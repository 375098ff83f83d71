import { getDirection } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';
import { getLocale } from '@glossa/server';
import type { APIContext } from 'astro';
import { joinEnding } from '../links/paths.ts';
import {
  type HeadLinks,
  languageTag,
  listHeadLinks,
  reportTranslations,
  type Translations,
} from '../pages/translations.ts';
import { getSite } from '../site.ts';
import { withoutTrailingSlash } from './astro-request.ts';
import { getPageState, type PageState, type Params, requirePage } from './page-state.ts';

type RenderContext = Pick<APIContext, 'site' | 'routePattern' | 'isPrerendered'>;

/** The routing of the request, else the integration's. */
export function requireRouting(): Routing {
  const routing = getPageState()?.routing ?? getSite()?.routing;
  if (routing) return routing;
  throw new Error(
    'Glossa does not know the routes. Add glossa() to `integrations` in astro.config, or createIntlMiddleware(routing) to src/middleware.',
  );
}

/** The path of a page in a locale, or `undefined` if it has no translation there. */
export function translatePage(
  page: PageState,
  locale: string,
  forcePrefix?: boolean,
): string | undefined {
  if (page.isErrorPage || page.locales?.includes(locale) === false) return undefined;
  const routing = requireRouting();
  const params = page.params?.[locale];
  const own = new URL(page.url.pathname, page.url);
  const url = getSite()?.ignoresTrailingSlash ? withoutTrailingSlash(own) : own;
  return params && page.pattern
    ? routing.path(page.pattern, { locale, params, forcePrefix, from: url })
    : routing.switchLocalePath(url, locale, { params, forcePrefix });
}

function translationsOf(page: PageState): Translations {
  const paths: Record<string, string> = {};
  for (const locale of requireRouting().locales) {
    const path = translatePage(page, locale);
    if (path) paths[locale] = path;
  }
  return { paths, originals: page.originals };
}

/**
 * The current page's canonical URL and hreflang links.
 *
 * @param hasOwnCanonical Whether the site writes its own, which is then taken to be `Astro.url`.
 */
export function getHeadLinks(
  { site, routePattern, isPrerendered }: RenderContext,
  hasOwnCanonical = false,
): HeadLinks {
  const page = requirePage(routePattern);
  if (page.isErrorPage) return { alternates: [] };
  const routing = requireRouting();
  const { origin, domains } = routing.options;
  // A build that does not know its site runs at localhost, which is worse than no origin at all.
  const home = domains ? page.url : (origin ?? site ?? (isPrerendered ? undefined : page.url));
  const { sitemapHasSlashes, ignoresTrailingSlash } = getSite() ?? {};
  const hasSlash =
    sitemapHasSlashes ||
    (hasOwnCanonical && ignoresTrailingSlash && /.\/$/.test(page.url.pathname));
  const toHref = (path: string): string => {
    const spelled = hasSlash ? joinEnding(path, '/') : path;
    return home ? new URL(spelled, home).href : spelled;
  };
  const { canonical, alternates } = listHeadLinks(
    routing,
    translationsOf(page),
    getLocale(),
    toHref,
  );
  return { canonical: canonical ?? toHref(page.url.pathname), alternates };
}

/** A link of the language switcher: its attributes, its locale, and the language's own name. */
export interface SwitcherLink {
  locale: string;
  name: string;
  href: string;
  hreflang: string;
  lang: string;
  dir: 'ltr' | 'rtl';
  'aria-current': 'true' | undefined;
  'data-astro-reload': '' | undefined;
}

const ownNames = new Map<string, string>();

function ownName(tag: string): string {
  if (!ownNames.has(tag)) {
    const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
    ownNames.set(
      tag,
      name.replace(/^./u, (letter) => letter.toLocaleUpperCase(tag)),
    );
  }
  return ownNames.get(tag) as string;
}

export function getSwitcherLinks({ routePattern }: RenderContext): SwitcherLink[] {
  const page = requirePage(routePattern);
  const routing = requireRouting();
  const site = getSite();
  const hasOneLocale = site && !site.routesByHand && !site.hasMounts && routing === site.routing;
  // Where URLs show no locale, a prefix is how a link tells the server the visitor's choice.
  const forcePrefix = routing.prefix === 'never' && !routing.options.domains;
  return (hasOneLocale ? [getLocale()] : routing.locales).map((locale) => {
    const tag = languageTag(locale);
    return {
      locale,
      name: ownName(tag),
      href:
        translatePage(page, locale, forcePrefix) ??
        routing.path('/', { locale, forcePrefix, from: page.url }),
      hreflang: tag,
      lang: tag,
      dir: getDirection(locale),
      'aria-current': locale === getLocale() ? 'true' : undefined,
      // The server takes a visit as a choice, but not a fetch of ClientRouter's.
      'data-astro-reload': forcePrefix ? '' : undefined,
    };
  });
}

/**
 * Says which params this page has in each locale, such as `{ es: { slug: 'hola' } }`. Call it in
 * the page's frontmatter. A locale that is left out counts as having no such page.
 */
export function setAlternateParams(params: Record<string, Params | undefined>): void {
  const page = requirePage();
  const given = Object.entries(params).filter((entry): entry is [string, Params] => !!entry[1]);
  page.params = Object.fromEntries(given);
  page.locales = [getLocale(), ...Object.keys(page.params)];
  if (page.isPrerendered && !getSite()?.dev) reportTranslations([translationsOf(page)]);
}
