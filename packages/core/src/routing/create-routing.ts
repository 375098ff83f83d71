import type { LocaleInput } from '../loading/types.ts';
import { type Address, parseAddress } from './address.ts';
import { type Captures, flattenCaptures } from './capture.ts';
import { parseOrigin } from './domain-table.ts';
import { findPage } from './find-page.ts';
import { listPatterns } from './list-patterns.ts';
import type { Routes, RoutingOptions } from './options.ts';
import { readPage } from './read-page.ts';
import { PAGE, type Params, withSlugs } from './route-table.ts';
import { createSite } from './site.ts';
import { joinPath } from './split-path.ts';
import type { PathOptions, Routing } from './types.ts';
import { writeSuffix } from './write-suffix.ts';
import { frame, type Page, paramsIn, writeLink, writePath, writePrefix } from './write-url.ts';

/**
 * Describes a site's URLs in every locale. Throws if two routes clash.
 *
 * @example
 * const routing = createRouting({
 *   locales: ['en', 'es'],
 *   routes: { shop: { en: '/shop/[id]', es: '/tienda/[id]' } },
 * });
 * routing.path('shop', { locale: 'es', params: { id: 42 } }); // '/es/tienda/42'
 */
export function createRouting<
  const Table extends Routes = Routes,
  Code extends string = string,
  Default extends string = Code,
>(
  options: RoutingOptions<Table, Code> & { defaultLocale?: LocaleInput<Default, NoInfer<Code>> },
): Routing<Table, Code>;
export function createRouting(options: RoutingOptions): Routing {
  const site = createSite(options);
  const { defaultLocale, require } = site.locales;
  const locales = [...new Set(options.locales)];
  const origin = options.origin && parseOrigin(options.origin).origin;

  function pageAt(address: Address, params: Params | undefined, assumed?: string): Page {
    const { page } = readPage(site, address, assumed);
    if (!page.route || !params) return page;
    return { ...page, params: { ...page.params, ...withSlugs(page.route, params, defaultLocale) } };
  }

  return {
    options,
    locales,
    defaultLocale,
    prefix: site.mode,
    base: joinPath(site.base),

    path(name: string, given: PathOptions<Routes, string, string> = {}) {
      const locale = require(given.locale ?? defaultLocale, `path("${name}")`);
      const [page, suffix] = findPage(site, name, locale, given.params, given.encode !== false);
      const from = given.from ? parseAddress(site, given.from) : undefined;
      return writeLink(site, page, locale, from, given.forcePrefix) + writeSuffix(suffix, given);
    },

    switchLocalePath(url, locale, { params, forcePrefix } = {}) {
      const address = parseAddress(site, url);
      const page = pageAt(address, params);
      const target = require(locale, 'switchLocalePath()');
      return writeLink(site, page, target, address, forcePrefix) + address.suffix;
    },

    alternates(url, { params, locale: own, locales: available = locales } = {}) {
      const address = parseAddress(site, url);
      const page = pageAt(address, params, own && require(own, 'alternates()'));
      const here = address.domain?.origin ?? origin ?? address.origin;
      const entries = available.map((name) => {
        const locale = require(name, 'alternates()');
        const link = writeLink(site, page, locale, address);
        return { locale, href: link.startsWith('/') ? here + link : link };
      });
      const main = entries.find(({ locale }) => locale === defaultLocale) ?? entries[0];
      if (!main) return [];
      // Without prefixes, locales may share a URL, and a URL can be the alternate of only one.
      const owners = new Map([[main.href, main]]);
      for (const entry of entries) if (!owners.has(entry.href)) owners.set(entry.href, entry);
      if (owners.size === 1 && entries.length > 1) return [];
      return [
        ...entries.filter((entry) => owners.get(entry.href) === entry),
        { locale: 'x-default', href: main.href },
      ].map(({ locale, href }) => ({ hreflang: locale.replaceAll('_', '-'), href }));
    },

    match(url, chosen) {
      const address = parseAddress(site, url);
      const assumed = chosen && require(chosen, 'match()');
      const { page, source, isInside, ...reading } = readPage(site, address, assumed);
      if (!isInside) return undefined;
      const locale = assumed ?? reading.locale;
      const path = writePath(site, page, PAGE);
      const own = writePath(site, page, locale);
      return {
        locale,
        source,
        name: page.route?.name,
        params: flattenCaptures(paramsIn(site, defaultLocale, page.params) as Captures),
        path: path || '/',
        internal: frame(site, page, [locale], path),
        canonical: frame(site, page, writePrefix(site, locale, own, address.domain), own),
        locales: address.domain?.locales ?? locales,
      };
    },

    patterns(pattern) {
      const translate = listPatterns(site, pattern);
      return locales.map((locale) => ({ locale, pattern: translate(locale) }));
    },

    prefixAt: (url) => parseAddress(site, url).domain?.mode ?? site.mode,

    localePrefix(name) {
      const locale = require(name, 'localePrefix()');
      return joinPath(writePrefix(site, locale, '', site.domains.of(locale)));
    },
  };
}
