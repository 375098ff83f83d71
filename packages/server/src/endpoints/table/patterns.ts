import type { Endpoint } from './definition.ts';

export type Params = Record<string, string>;

const BELOW = '__below';
const REST = /\/(?:\*(\w*)|:(\w+)\*|\[\[?\.\.\.([^[\]=]+)(?:=\w+)?\]\]?)(?=\/|$)/;
const DOT_SEGMENT = /(?:^|[/\\])\.\.?(?:[/\\]|$)/;

/** Each distinct pattern that a row is reached by, the default locale's first. */
export function patternsOf({ path, paths }: Endpoint): string[] {
  return [...new Set([path, ...Object.values(paths)])];
}

export function hasWildcard(pattern: string): boolean {
  return REST.test(pattern);
}

/** The pattern to give the matcher, which for a prefix takes in all that lies below. */
export function widen(pattern: string, { isOpenEnded }: Endpoint): string {
  return isOpenEnded && !hasWildcard(pattern) ? `${pattern}/*${BELOW}` : pattern;
}

/** Whether a wildcard holds `..`, as in `/files/..%2Fsecret`, which a handler would take for a path. */
export function climbs(pattern: string, params: Params): boolean {
  const rest = REST.exec(pattern);
  return !!rest && DOT_SEGMENT.test(params[rest[1] || rest[2] || rest[3] || '*'] ?? '');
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
