import type { LocaleInput } from '../loading/types.ts';
import { hostMode } from './address.ts';
import { createSite } from './create-site.ts';
import { listAlternates } from './list-alternates.ts';
import { listPatterns, writeLocalePrefix } from './list-patterns.ts';
import type { Routes, RoutingOptions } from './options.ts';
import { matchUrl, switchLocale } from './read-url.ts';
import { joinPath } from './split-path.ts';
import type { PathOptions, Routing } from './types.ts';
import { writeHref } from './write-href.ts';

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
  return {
    options,
    locales: site.locales,
    defaultLocale: site.defaultLocale,
    prefix: site.host.mode,
    base: joinPath(site.base),
    path: (name: string, given?: PathOptions<Routes, string, string>) =>
      writeHref(site, name, given),
    switchLocalePath: (url, locale, given) => switchLocale(site, url, locale, given),
    alternates: (url, given) => listAlternates(site, url, given),
    match: (url, locale) => matchUrl(site, url, locale),
    patterns: (pattern) => listPatterns(site, pattern),
    prefixAt: (url) => hostMode(site, url),
    localePrefix: (locale) => writeLocalePrefix(site, locale),
  };
}
