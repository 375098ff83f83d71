import { fallbackChain } from '../locale/fallback-chain.ts';
import type { RoutingOptions } from './options.ts';
import { refuse } from './refuse.ts';
import { requireLocale, type SiteLocales } from './site.ts';

export function createSiteLocales({ fallbacks, ...options }: RoutingOptions): SiteLocales {
  if (!Array.isArray(options.locales) || !options.locales.length) {
    refuse('Routing needs a list of `locales`.');
  }
  const locales: string[] = [...new Set(options.locales)];
  const wanted = options.defaultLocale ?? (locales[0] as string);
  const defaultLocale = requireLocale({ locales }, wanted, '`defaultLocale`');
  const parents: SiteLocales['parents'] = {};
  for (const locale of locales) {
    if (!/^\w[\w-]*$/.test(locale)) refuse(`"${locale}" in \`locales\` is no locale code.`);
    const chain = fallbackChain(locale, { locales, defaultLocale, fallbacks }).slice(1);
    if (chain.some((name) => name !== defaultLocale)) parents[locale] = chain;
  }
  return { locales, defaultLocale, parents };
}

export function defaultFirst({ locales, defaultLocale }: SiteLocales): string[] {
  return [...new Set([defaultLocale, ...locales])];
}
