import { spellingOf } from '../locale/find-locale.ts';
import type { Host } from './site.ts';
import { joinPath, splitPath } from './split-path.ts';

export function prefixKey(segments: string[]): string {
  return spellingOf(joinPath(segments));
}

/** The locale that a path starts with, in any letter case, and how many segments that takes. */
export function readPrefix(
  { owners, depth }: Host,
  segments: string[],
): [locale: string, length: number] | undefined {
  for (let length = Math.min(depth, segments.length); length > 0; length--) {
    const locale = owners[prefixKey(segments.slice(0, length))];
    if (locale) return [locale, length];
  }
  return undefined;
}

/** `writePrefix` for a host that hides none. */
export function shownPrefix(host: Host, locale: string): string[] {
  return host.prefixes[locale] ?? [locale];
}

/** The segments that a locale shows before a path. */
export function writePrefix(
  host: Host,
  locale: string,
  path: string,
  isForced?: boolean,
): string[] {
  // A page such as `/it` keeps its prefix, or it would be read as Italian.
  const isHidden = host.bare.includes(locale) && !isForced && !readPrefix(host, splitPath(path));
  return isHidden ? [] : shownPrefix(host, locale);
}
