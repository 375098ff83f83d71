import { parseAddress } from './address.ts';
import { pageAt } from './read-url.ts';
import { requireLocale, type Site } from './site.ts';
import type { Alternate, AlternatesOptions } from './types.ts';
import { writeLink } from './write-url.ts';

/** `Routing.alternates`. */
export function listAlternates(
  site: Site,
  url: string | URL,
  { params, locale: own, locales = site.locales }: AlternatesOptions = {},
): Alternate[] {
  const address = parseAddress(site, url);
  const page = pageAt(site, address, params, own && requireLocale(site, own, 'alternates()'));
  const here = address.domain?.origin ?? site.origin ?? address.origin;
  const entries = locales.map((name) => {
    const locale = requireLocale(site, name, 'alternates()');
    const link = writeLink(site, page, locale, address);
    return { locale, href: link.startsWith('/') ? here + link : link };
  });
  const main = entries.find(({ locale }) => locale === site.defaultLocale) ?? entries[0];
  if (!main) return [];
  // Without prefixes, locales may share a URL, and a URL can be the alternate of only one.
  const owners = new Map([[main.href, main]]);
  for (const entry of entries) if (!owners.has(entry.href)) owners.set(entry.href, entry);
  if (owners.size === 1 && entries.length > 1) return [];
  return [
    ...entries.filter((entry) => owners.get(entry.href) === entry),
    { locale: 'x-default', href: main.href },
  ].map(({ locale, href }) => ({ hreflang: locale.replaceAll('_', '-'), href }));
}
