import { type LocaleList, oneOf, refuse } from './locale-list.ts';
import { type DomainOptions, PREFIX_MODES, type RoutingOptions } from './options.ts';

export interface Domain {
  origin: string;
  defaultLocale: string;
  locales: string[];
  /** Where it differs from the site's. */
  mode?: DomainOptions['prefix'];
}

export interface DomainTable {
  /** The configured domain that a URL is on. */
  at(url: URL): Domain | undefined;
  /** The domain that links to a locale lead to. */
  of(locale: string): Domain | undefined;
  /** Whether every locale has a domain, so that any other host is a preview or a developer's. */
  isComplete: boolean;
}

/** A developer's own machine has no certificate. */
const LOOPBACK = /^(?:(?:[\w.-]+\.)?localhost|127\.0\.0\.1)(?::\d+)?\/?$/i;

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
  const scheme = LOOPBACK.test(domain) ? 'http' : 'https';
  try {
    return new URL(domain.includes('://') ? domain : `${scheme}://${domain}`);
  } catch {
    return refuse(`"${domain}" is no domain. Write it as example.com or https://example.com.`);
  }
}

export function createDomainTable(options: RoutingOptions, locales: LocaleList): DomainTable {
  const byHost = new Map<string, Domain>();
  const byLocale = new Map<string, Domain>();
  const add = (entry: DomainOptions): void => {
    const { host, origin } = parseOrigin(entry.domain);
    for (const name of [entry.defaultLocale ?? [], entry.locales ?? []].flat()) {
      const locale = locales.require(name, '`domains`');
      const domain: Domain = byHost.get(host) ?? { origin, defaultLocale: locale, locales: [] };
      if (locale === locales.defaultLocale && !entry.defaultLocale) domain.defaultLocale = locale;
      if (!domain.locales.includes(locale)) domain.locales.push(locale);
      if (entry.prefix) domain.mode = oneOf('prefix', entry.prefix, PREFIX_MODES);
      byHost.set(host, domain);
      if (!byLocale.has(locale)) byLocale.set(locale, domain);
    }
  };
  for (const entry of listDomains(options)) add(entry);
  if (byHost.size && options.origin) {
    add({ domain: options.origin, locales: locales.all.filter((name) => !byLocale.has(name)) });
  }
  return {
    at: (url) => byHost.get(url.host) ?? byHost.get(url.hostname),
    of: (locale) => byLocale.get(locale),
    isComplete: byLocale.size === locales.all.length,
  };
}
