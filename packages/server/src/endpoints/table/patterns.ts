import { parsePattern, restNames } from '@glossa/core/internal';
import type { Endpoint } from './definition.ts';

export type Params = Record<string, string>;

const BELOW = '__below';
const DOT_SEGMENT = /(?:^|[/\\])\.\.?(?:[/\\]|$)/;

/** Each distinct pattern that a row is reached by, the default locale's first. */
export function patternsOf({ path, paths }: Endpoint): string[] {
  return [...new Set([path, ...Object.values(paths)])];
}

/** The names of a pattern's rest params. */
export function wildcardsOf(pattern: string): string[] {
  return restNames(parsePattern(pattern));
}

/** The pattern to give the matcher, which for a prefix takes in all that lies below. */
export function widen(pattern: string, { isOpenEnded }: Endpoint): string {
  return isOpenEnded && wildcardsOf(pattern).length === 0 ? `${pattern}/*${BELOW}` : pattern;
}

/** Whether a wildcard holds `..`, as in `/files/..%2Fsecret`, which a handler would take for a path. */
export function climbs(wildcards: readonly string[], params: Params): boolean {
  return wildcards.some((name) => DOT_SEGMENT.test(params[name] ?? ''));
}

/** A row's params for a path that its pattern fits, unless its own match function declines. */
export function confirm(
  { match }: Endpoint,
  { [BELOW]: _, ...params }: Params,
  segments: readonly string[],
  url: URL,
  request: Request | undefined,
): Params | undefined {
  if (!match) return params;
  // The function sees one spelling of the path, so it need not know of the others.
  const tidy = new URL(url);
  tidy.pathname = `/${segments.map(encodeSegment).join('/')}`;
  const answer: unknown = match(tidy, request);
  if (answer instanceof Promise) throw TypeError('A `match` function cannot be async.');
  if (!answer) return undefined;
  return typeof answer === 'object' ? { ...answer, ...params } : params;
}

function encodeSegment(segment: string): string {
  return segment.replace(/[%/\\\t\n\r]/g, encodeURIComponent);
}
