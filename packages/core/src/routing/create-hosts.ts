import type { DomainEntry, DomainTable } from './domain-table.ts';
import { PREFIX_MODES, type RoutingOptions } from './options.ts';
import { prefixKey } from './prefix.ts';
import { oneOf, refuse } from './refuse.ts';
import { type Domain, type Host, requireLocale, type SiteLocales } from './site.ts';
import { defaultFirst } from './site-locales.ts';
import { splitPath } from './split-path.ts';

function readPrefixes(options: RoutingOptions, site: SiteLocales): Map<string, string[]> {
  const prefixes = new Map(defaultFirst(site).map((locale) => [locale, [locale]]));
  for (const [name, prefix] of Object.entries(options.prefixes ?? {})) {
    const segments = splitPath(prefix ?? name);
    if (!segments.length) refuse(`The prefix of "${name}" is empty. Use prefix: 'as-needed'.`);
    prefixes.set(requireLocale(site, name, '`prefixes`'), segments);
  }
  return prefixes;
}

/** The locale of each prefix on a host. Those that are at home there have the first claim. */
function findOwners(
  prefixes: Map<string, string[]>,
  isAtHome: (locale: string) => boolean,
): Host['owners'] {
  const claims: Host['owners'] = {};
  // A locale's code always works too, since internal paths are spelt with it.
  const owners = Object.fromEntries(
    [...prefixes.keys()].map((locale) => [prefixKey([locale]), locale]),
  );
  for (const [locale, segments] of prefixes) {
    const key = prefixKey(segments);
    owners[key] ??= locale;
    if (!isAtHome(locale)) continue;
    const other = claims[key];
    if (other) refuse(`The locales "${other}" and "${locale}" share a prefix. Change one of them.`);
    claims[key] = locale;
  }
  return { ...owners, ...claims };
}

/** Works out the prefixes on each domain, and on any other host. */
export function createHosts(
  options: RoutingOptions,
  site: SiteLocales,
  { byHost, homes }: DomainTable,
): { host: Host; domains: Domain[] } {
  const siteMode = oneOf('prefix', options.prefix, PREFIX_MODES);
  const all = readPrefixes(options, site);
  const depth = Math.max(...Array.from(all.values(), (segments) => segments.length));

  const createHost = (name?: string, entry?: DomainEntry): Host => {
    const { defaultLocale, locales } = entry ?? site;
    const mode = entry?.mode ?? siteMode;
    const owners = findOwners(all, (locale) => homes[locale] === name);
    // Two domains may each use `/en`; away from its own, such a locale goes by its code.
    const custom = [...all].filter(
      ([locale, segments]) =>
        segments.join('/') !== locale && owners[prefixKey(segments)] === locale,
    );
    const bare = { always: [], 'as-needed': [defaultLocale], never: locales }[mode];
    return {
      mode,
      defaultLocale,
      locales,
      bare,
      prefixes: Object.fromEntries(custom),
      owners,
      depth,
    };
  };
  return {
    host: createHost(),
    domains: Array.from(byHost, ([name, entry]) => ({
      ...createHost(name, entry),
      origin: entry.origin,
    })),
  };
}
