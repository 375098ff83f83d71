import type { Domain, DomainTable } from './domain-table.ts';
import { type LocaleList, refuse } from './locale-list.ts';
import type { RoutingOptions } from './options.ts';
import { joinPath, splitPath } from './split-path.ts';

export interface PrefixTable {
  /** The locale that a path starts with, in any letter case, and how many segments that takes. */
  read(segments: string[], domain?: Domain): { locale: string; length: number } | undefined;
  /** The segments of a locale's prefix, whether or not the prefix mode shows it. */
  of(locale: string, domain?: Domain): string[];
}

function toKey(segments: string[], domain?: Domain): string {
  const path = joinPath(segments);
  return `${domain?.origin} ${path.toLowerCase().replaceAll('_', '-')}`;
}

export function createPrefixTable(
  options: RoutingOptions,
  locales: LocaleList,
  domains: DomainTable,
): PrefixTable {
  const prefixes = new Map(locales.all.map((locale) => [locale, [locale]]));
  for (const [name, prefix] of Object.entries(options.prefixes ?? {})) {
    const segments = splitPath(prefix ?? name);
    if (!segments.length) refuse(`The prefix of "${name}" is empty. Use prefix: 'as-needed'.`);
    prefixes.set(locales.require(name, '`prefixes`'), segments);
  }

  // A locale's code always works too, since internal paths are spelt with it.
  const owners = new Map(locales.all.map((locale) => [toKey([locale]), locale]));
  const claims = new Map<string, string>();
  let longest = 1;
  for (const [locale, segments] of prefixes) {
    const key = toKey(segments, domains.of(locale));
    const other = claims.get(key);
    if (other) refuse(`The locales "${other}" and "${locale}" share a prefix. Change one of them.`);
    claims.set(key, locale);
    if (!owners.has(toKey(segments))) owners.set(toKey(segments), locale);
    longest = Math.max(longest, segments.length);
  }

  const read: PrefixTable['read'] = (segments, domain) => {
    for (let length = Math.min(longest, segments.length); length > 0; length--) {
      const start = segments.slice(0, length);
      const locale = claims.get(toKey(start, domain)) ?? owners.get(toKey(start));
      if (locale) return { locale, length };
    }
    return undefined;
  };
  return {
    read,
    of(locale, domain) {
      const segments = prefixes.get(locale) as string[];
      // Two domains may each use `/en`; away from its own, such a locale goes by its code.
      const isOwn = domain === domains.of(locale) || read(segments, domain)?.locale === locale;
      return isOwn ? segments : [locale];
    },
  };
}
