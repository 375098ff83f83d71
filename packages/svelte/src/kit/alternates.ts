import { building, pagePaths, routingOptions } from 'virtual:glossa/kit';
import type { Alternate } from '@glossa/core/routing';
import { linkTo, urls } from './site.ts';
import type { Visit } from './visit.ts';

/** The origin that SvelteKit prerenders under, unless it is told the real one. */
export const NO_ORIGIN = 'http://sveltekit-prerender';

export const toTag = (locale: string): string => locale.replaceAll('_', '-');

/** A page's hreflang links. They are relative where the site's origin is unknown. */
export function alternatesOf({ url }: Visit): Alternate[] {
  const { locales, defaultLocale, origin = url.origin } = routingOptions;
  const path = urls.read(url)?.path;
  if (!path || !pagePaths.test(path)) return [];
  const start = building && origin === NO_ORIGIN ? '' : origin.replace(/\/$/, '');
  const hrefOf = (locale: string): string => linkTo(path, locale, url).replace(/^\//, `${start}/`);
  const main = hrefOf(defaultLocale);
  // Without prefixes, locales may share a URL, and that is then the default locale's.
  const own = locales.filter((locale) => locale === defaultLocale || hrefOf(locale) !== main);
  if (own.length < 2) return [];
  const links = own.map((locale) => ({ hreflang: toTag(locale), href: hrefOf(locale) }));
  return [...links, { hreflang: 'x-default', href: main }];
}
