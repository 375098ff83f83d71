import { LOOPBACK } from './domains.ts';
import { type DomainOptions, PREFIX_MODES, type RoutingOptions } from './options.ts';
import { oneOf, refuse } from './refuse.ts';
import { requireLocale, type SiteLocales } from './site.ts';
import { defaultFirst } from './site-locales.ts';

/** What the options say of one domain. */
export interface DomainEntry {
  origin: string;
  defaultLocale: string;
  locales: string[];
  /** Where it differs from the site's. */
  mode?: DomainOptions['prefix'];
}

export interface DomainTable {
  byHost: Map<string, DomainEntry>;
  /** The host that links to each locale lead to. */
  homes: Record<string, string>;
}

function listDomains({ domains = [], locales }: RoutingOptions): readonly DomainOptions[] {
  if (Array.isArray(domains)) return domains;
  return Object.entries(domains).flatMap(([key, values]) =>
    [values ?? []]
      .flat()
      .map((value) =>
        locales.includes(value)
          ? { domain: key, locales: [value] }
          : { domain: value, locales: [key] },
      ),
  );
}

export function parseOrigin(domain: string): URL {
  // A developer's own machine has no certificate.
  const scheme = LOOPBACK.test(domain) ? 'http' : 'https';
  try {
    return new URL(domain.includes('://') ? domain : `${scheme}://${domain}`);
  } catch {
    return refuse(`"${domain}" is no domain. Write it as example.com or https://example.com.`);
  }
}

export function createDomainTable(options: RoutingOptions, site: SiteLocales): DomainTable {
  const byHost = new Map<string, DomainEntry>();
  const homes: DomainTable['homes'] = {};
  const add = (entry: DomainOptions): void => {
    const { host, origin } = parseOrigin(entry.domain);
    for (const name of [entry.defaultLocale ?? [], entry.locales ?? []].flat()) {
      const locale = requireLocale(site, name, '`domains`');
      const domain: DomainEntry = byHost.get(host) ?? {
        origin,
        defaultLocale: locale,
        locales: [],
      };
      if (locale === site.defaultLocale && !entry.defaultLocale) domain.defaultLocale = locale;
      if (!domain.locales.includes(locale)) domain.locales.push(locale);
      if (entry.prefix) domain.mode = oneOf('prefix', entry.prefix, PREFIX_MODES);
      byHost.set(host, domain);
      homes[locale] ??= host;
    }
  };
  const entries = listDomains(options);
  // A locale that is on several domains is at home where it is named as the default, else on the first.
  for (const { domain, defaultLocale } of entries) {
    if (defaultLocale)
      homes[requireLocale(site, defaultLocale, '`domains`')] ??= parseOrigin(domain).host;
  }
  for (const entry of entries) add(entry);
  if (byHost.size && options.origin) {
    add({ domain: options.origin, locales: defaultFirst(site).filter((name) => !homes[name]) });
  }
  return { byHost, homes };
}
