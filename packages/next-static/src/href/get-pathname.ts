import type { Locale } from '@glossa/core';
import { siteRouting } from '../glossa-routing.ts';
import { localizeHref } from './localize-href.ts';
import type { Href, HrefObject, ParamsOption } from './types.ts';

/**
 * A page's public path in a locale, without the base path. For a locale with a domain of its own it
 * is a whole URL.
 */
export function getPathname<const Name extends string>(
  href: HrefObject<Name>,
  options: { locale: Locale },
): string;
export function getPathname<const Name extends string>(
  href: Href<Name>,
  options: { locale: Locale } & ParamsOption<Name>,
): string;
export function getPathname(
  href: Href,
  options: { locale: Locale } & ParamsOption<string>,
): string {
  return localizeHref(siteRouting(), href, options.locale, options.params);
}
