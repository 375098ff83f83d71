import { paramNames, parsePattern } from '@glossa/core/internal';
import { createMatcher, type Routing } from '@glossa/core/routing';
import type { GetStaticPaths, GetStaticPathsItem, PaginateFunction } from 'astro';
import { askingRoute } from '../astro-internals/asking-route.ts';
import { type Params, runInPage } from '../request/page-state.ts';
import { getSite, type Site } from '../site.ts';
import { STATIC_PATH_PROP, type StaticPath } from './static-path.ts';
import { reportTranslations, type Translations } from './translations.ts';

type Item = GetStaticPathsItem & {
  locale?: string;
  translationKey?: string | number;
  /** The locale whose text the page shows, for want of a translation. */
  fallbackFrom?: string | undefined;
};

/** What the same page is in every locale. */
type Group = Required<Translations> & { params: Record<string, Params> };

/** One locale's pages. `params` are spelled as its URLs spell them. */
type Listing = { item: Item; params: Item['params']; group: Group }[];

/** The locale that an entry says it is in, if it says. */
function localeOf(item: Item, spare: string[], locales: readonly unknown[]): unknown {
  return (
    item.locale ??
    spare.map((name) => item.params[name]).find(Boolean) ??
    // A prop of this name may also be a programming language.
    spare.map((name) => item.props?.[name]).find((value) => locales.includes(value))
  );
}

/** Reads what `getStaticPaths` gave in one locale, and adds each page to its group. */
function list(
  routing: Routing,
  pattern: string,
  { locale, pattern: mount }: { locale: string; pattern: string },
  items: Item[],
  groups: Map<string, Group>,
): Listing {
  const matcher = createMatcher<true>();
  matcher.add(routing.base + mount, true);
  const names = paramNames(parsePattern(pattern));
  const spare = ['locale', 'lang'].filter((name) => !names.includes(name));
  return items
    .filter((item) => (localeOf(item, spare, routing.locales) || locale) === locale)
    .map((item) => {
      const url = routing.path(pattern, { locale, params: item.params });
      const match = routing.match(url, locale);
      const key = item.translationKey ?? item.props?.translationKey;
      const identity = key === undefined ? `path:${match?.path}` : `key:${key}`;
      const known = groups.get(identity) ?? { paths: {}, params: {}, originals: {} };
      groups.set(identity, known);
      // A second page with the same key links to the others, which link to the first.
      const group = locale in known.paths ? overlay(known) : known;
      group.paths[locale] = url;
      group.params[locale] = item.params;
      if (item.fallbackFrom) group.originals[locale] = item.fallbackFrom;
      const spelled = match?.name === undefined ? {} : (matcher.match(url)?.params ?? {});
      const params = { ...item.params };
      for (const [name, value] of Object.entries(spelled)) params[name] = value || undefined;
      return { item, params, group };
    });
}

const overlay = ({ paths, params, originals }: Group): Group => ({
  paths: Object.create(paths),
  params: Object.create(params),
  originals: Object.create(originals),
});

function flatten<Value>(values: Record<string, Value>): Record<string, Value> {
  const own: Record<string, Value> = {};
  for (const name in values) own[name] = values[name] as Value;
  return own;
}

function toStaticPath({ item, params, group }: Listing[number]): GetStaticPathsItem {
  const { locale: _locale, translationKey: _key, fallbackFrom: _from, ...rest } = item;
  const path: StaticPath = {
    params: item.params,
    translations: flatten(group.params),
    originals: flatten(group.originals),
  };
  // An incremental build must render the page again when its translations come or go.
  if (rest.cacheKey !== undefined) rest.cacheKey = JSON.stringify([rest.cacheKey, path]);
  return { ...rest, params, props: { ...item.props, [STATIC_PATH_PROP]: path } };
}

/** Astro writes the links between pages for the route that asks, and knows no `slugs`. */
function localizePaginate(
  paginate: PaginateFunction,
  toUrl: (params: Params) => string,
): PaginateFunction {
  return ((data: readonly unknown[], options: { format?: (url: string) => string } = {}) => {
    const { format = String, ...rest } = options;
    const items = paginate(data, rest);
    const urls = new Map(
      items.map(({ params, props }) => [props.page.url.current, format(toUrl(params as Params))]),
    );
    for (const { props } of items) {
      const links = props.page.url as Record<string, string | undefined>;
      for (const [name, url] of Object.entries(links)) links[name] = url && (urls.get(url) ?? url);
    }
    return items;
  }) as PaginateFunction;
}

/** Wraps a `getStaticPaths`, so that it runs with a locale and its messages. */
export function inLocale(getStaticPaths: GetStaticPaths, locale: string): GetStaticPaths {
  return async (options) => {
    const { routing, i18n } = getSite() as Site;
    const url = new URL(routing.path('/', { locale }), 'http://localhost');
    return runInPage(await i18n.load(locale), { url, routing }, () => getStaticPaths(options));
  };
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
  let known: Map<string, Listing> | undefined;

  return async (options) => {
    const { routing, dev } = getSite() as Site;
    const mounts = routing.patterns(pattern).filter(({ locale }) => locales.includes(locale));
    const asking = askingRoute(options);
    const own = mounts.find((mount) => mount.pattern === asking);
    if (!own) return [];

    // Content changes under a dev server.
    let listings = dev ? undefined : known;
    if (!listings) {
      const groups = new Map<string, Group>();
      listings = new Map();
      for (const mount of mounts) {
        const { locale, pattern: routePattern } = mount;
        const paginate = localizePaginate(options.paginate, (params) =>
          routing.path(pattern, { locale, params }),
        );
        const items = await inLocale(
          getStaticPaths,
          locale,
        )({ ...options, paginate, routePattern });
        // Astro explains a result of the wrong shape better than a TypeError from here would.
        if (!Array.isArray(items) || !items.flat().every((item) => item?.params)) return items;
        listings.set(locale, list(routing, pattern, mount, items.flat(), groups));
      }
      known = listings;
      if (!dev) reportTranslations([...groups.values()]);
    }
    return (listings.get(own.locale) ?? []).map(toStaticPath);
  };
}
