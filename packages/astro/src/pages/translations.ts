import type { Alternate, Routing } from '@glossa/core/routing';

/** One page in all the locales that have it. */
export interface Translations {
  paths: Record<string, string>;
  /** For each locale whose page only stands in for a translation, the locale that it is taken from. */
  originals?: Record<string, string> | undefined;
}

export interface HeadLinks {
  canonical?: string | undefined;
  alternates: Alternate[];
}

/** The build renders pages from a bundle of its own, perhaps in other threads. */
export const TRANSLATIONS_CHANNEL = 'glossa:translations';

/** Tells the integration which built pages are each other's translations. */
export function reportTranslations(pages: Translations[]): void {
  if (typeof BroadcastChannel === 'undefined') return;
  const channel = new BroadcastChannel(TRANSLATIONS_CHANNEL);
  channel.postMessage(pages);
  channel.close();
}

export function languageTag(locale: string): string {
  return locale.replaceAll('_', '-');
}

/** A page's canonical URL and hreflang links, for its head and for the sitemap. */
export function listHeadLinks(
  routing: Routing,
  { paths, originals = {} }: Translations,
  own: string,
  toHref: (path: string) => string,
): HeadLinks {
  const path = paths[originals[own] ?? own] ?? paths[own];
  const canonical = path && toHref(path);
  if (originals[own]) return { canonical, alternates: [] };

  // Without prefixes, locales can share a URL, and a URL is the alternate of only one.
  const owners = new Map<string, string>();
  for (const locale of routing.locales) {
    const href = !originals[locale] && paths[locale] && toHref(paths[locale]);
    if (href && (!owners.has(href) || locale === routing.defaultLocale)) owners.set(href, locale);
  }
  const links = Array.from(owners, ([href, locale]) => ({ hreflang: languageTag(locale), href }));
  const main =
    links.find(({ hreflang }) => hreflang === languageTag(routing.defaultLocale)) ?? links[0];
  if (!main || (links.length === 1 && routing.prefix === 'never'))
    return { canonical, alternates: [] };
  return { canonical, alternates: [...links, { hreflang: 'x-default', href: main.href }] };
}
