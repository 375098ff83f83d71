import type { PathOptions } from './types.ts';

/** Lays the `query` and `hash` options over the query and hash that a path came with. */
export function writeSuffix(
  suffix: string,
  { query, hash }: Pick<PathOptions, 'query' | 'hash'>,
): string {
  if (!query && !hash) return suffix;
  const url = new URL(`http://path/${suffix}`);
  const entries =
    typeof query === 'string' || query instanceof URLSearchParams
      ? new URLSearchParams(query)
      : Object.entries(query ?? {});
  for (const [name] of entries) url.searchParams.delete(name);
  for (const [name, values] of entries) {
    for (const value of [values].flat()) {
      if (value !== undefined && value !== null) url.searchParams.append(name, `${value}`);
    }
  }
  if (hash) url.hash = hash;
  return url.search + url.hash;
}
