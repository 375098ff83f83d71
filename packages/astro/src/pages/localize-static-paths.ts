import { createMatcher, type Routing } from '@glossa/core/routing';
import type { GetStaticPaths, GetStaticPathsItem, GetStaticPathsOptions } from 'astro';
import { type Params, runInPage } from '../request/page-state.ts';
import { getSite, type Site } from '../site.ts';
import { STATIC_PATH_PROP, type StaticPath } from './static-path.ts';

type Item = GetStaticPathsItem & { locale?: string; translationKey?: string | number };

/** One locale's pages, each with what makes it the same page in another locale. */
type Listing = { item: Item; identity: string; params: Params }[];

/** The locale that an entry says it is in, if it says. */
function localeOf(item: Item, pattern: string, locales: readonly unknown[]): unknown {
  const spare = ['locale', 'lang'].filter((name) => !pattern.includes(`${name}]`));
  return (
    item.locale ??
    spare.map((name) => item.params[name]).find(Boolean) ??
    // A prop of this name may also be a programming language.
    spare.map((name) => item.props?.[name]).find((value) => locales.includes(value))
  );
}

/** Reads what `getStaticPaths` gave, and spells its params as the locale's URLs do. */
function list(
  routing: Routing,
  pattern: string,
  locale: string,
  mount: string,
  items: Item[],
): Listing {
  const matcher = createMatcher<true>();
  matcher.add(routing.base + mount, true);
  return items
    .filter((item) => (localeOf(item, pattern, routing.locales) || locale) === locale)
    .map((item) => {
      const url = routing.path(pattern, { locale, params: item.params });
      const spelled = Object.entries(matcher.match(url)?.params ?? {}).filter(([, value]) => value);
      const key = item.translationKey ?? item.props?.translationKey;
      return {
        item,
        identity: key === undefined ? `path:${routing.match(url, locale)?.path}` : `key:${key}`,
        params: { ...item.params, ...Object.fromEntries(spelled) },
      };
    });
}

function linkTranslations(own: Listing, listings: Map<string, Listing>, locale: string): Item[] {
  const byIdentity = new Map<string, Record<string, Params>>();
  for (const [other, listing] of listings) {
    for (const { identity, item } of listing) {
      const translations = byIdentity.get(identity) ?? {};
      translations[other] ??= item.params;
      byIdentity.set(identity, translations);
    }
  }
  return own.map(({ item, identity, params }) => {
    const translations = { ...byIdentity.get(identity), [locale]: item.params };
    const path: StaticPath = { params: item.params, translations };
    const { locale: _locale, translationKey: _key, ...rest } = item;
    return { ...rest, params, props: { ...item.props, [STATIC_PATH_PROP]: path } } as Item;
  });
}

/**
 * Wraps a page's `getStaticPaths`, which Astro calls once for each of the page's routes. It runs in
 * that route's locale, and in the others too, to learn which translations exist.
 */
export function localizeStaticPaths(
  getStaticPaths: GetStaticPaths,
  pattern: string,
  locales: string[],
): GetStaticPaths {
  const listings = new Map<string, Listing>();
  let isPaginated = false;

  return async (options) => {
    const { routing, i18n, dev } = getSite() as Site;
    const mounts = routing.patterns(pattern).filter(({ locale }) => locales.includes(locale));
    const own = mounts.find((mount) => mount.pattern === options.routePattern);
    if (!own) return [];

    const paginate: GetStaticPathsOptions['paginate'] = (...parameters) => {
      isPaginated = true;
      return options.paginate(...parameters);
    };
    // Content changes under a dev server, and `paginate` writes the URLs of the route that asks.
    if (dev) listings.clear();
    if (isPaginated) listings.delete(own.locale);

    for (const { locale, pattern: routePattern } of mounts) {
      if (listings.has(locale)) continue;
      const url = new URL(routing.path('/', { locale }), 'http://localhost');
      const items = await runInPage(await i18n.load(locale), { url, routing }, () =>
        getStaticPaths({ ...options, paginate, routePattern }),
      );
      // Astro explains a result of the wrong shape better than a TypeError from here would.
      if (!Array.isArray(items) || !items.every((item) => item?.params)) return items;
      listings.set(locale, list(routing, pattern, locale, routePattern, items));
    }
    return linkTranslations(listings.get(own.locale) ?? [], listings, own.locale);
  };
}
