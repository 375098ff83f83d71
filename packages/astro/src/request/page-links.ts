import { getDirection } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';
import { getLocale } from '@glossa/server';
import type { APIContext } from 'astro';
import type { HeadLinks } from '../pages/built-links.ts';
import { getSite } from '../site.ts';
import { isErrorPattern } from './astro-request.ts';
import { getPageState, type PageState, type Params } from './page-state.ts';

type RenderContext = Pick<APIContext, 'site' | 'routePattern' | 'isPrerendered'>;

/** The routing of the request, else the integration's. */
export function requireRouting(): Routing {
  const routing = getPageState()?.routing ?? getSite()?.routing;
  if (routing) return routing;
  throw new Error(
    'Glossa does not know the routes. Add glossa() to `integrations` in astro.config, or createIntlMiddleware(routing) to src/middleware.',
  );
}

/** The request's page. `routePattern` tells where a rewrite has led, which a middleware cannot see. */
export function requirePage(routePattern = ''): PageState {
  const page = getPageState();
  if (page && isErrorPattern(routePattern)) page.isErrorPage = true;
  if (page) return page;
  throw new Error('Glossa found no request. Add glossa() to `integrations` in astro.config.');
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
  const url = new URL(page.url.pathname, page.url);
  return params && page.pattern
    ? routing.path(page.pattern, { locale, params, forcePrefix, from: url })
    : routing.switchLocalePath(url, locale, { params, forcePrefix });
}

/** The current page's canonical URL and hreflang links. */
export function getHeadLinks({ site, routePattern, isPrerendered }: RenderContext): HeadLinks {
  const page = requirePage(routePattern);
  if (page.isErrorPage) return { alternates: [] };
  const routing = requireRouting();
  const { origin, domains } = routing.options;
  // A build that does not know its site runs at localhost, which is worse than no origin at all.
  const home = domains ? page.url : (origin ?? site ?? (isPrerendered ? undefined : page.url));
  const absolute = (path: string): string => (home ? new URL(path, home).href : path);
  const canonical = absolute(translatePage(page, getLocale()) ?? page.url.pathname);

  // Without prefixes, locales can share a URL, and a URL is the alternate of only one.
  const owners = new Map<string, string>();
  for (const locale of routing.locales) {
    const path = translatePage(page, locale);
    const href = path && absolute(path);
    if (href && (!owners.has(href) || locale === routing.defaultLocale)) owners.set(href, locale);
  }
  const links = Array.from(owners, ([href, locale]) => ({ hreflang: languageTag(locale), href }));
  const main =
    links.find(({ hreflang }) => hreflang === languageTag(routing.defaultLocale)) ?? links[0];
  if (!main || (links.length === 1 && routing.prefix === 'never'))
    return { canonical, alternates: [] };
  return { canonical, alternates: [...links, { hreflang: 'x-default', href: main.href }] };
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
  const hasOneLocale =
    site && !site.routesByHand && site.pages.length === 0 && routing === site.routing;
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

function languageTag(locale: string): string {
  return locale.replaceAll('_', '-');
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
}
