import { escapeRegExp } from '../escape-regexp.ts';
import type { KeyReference } from '../scan/usage.ts';

/** One key, or with `rest` all that start with `key` and have those pieces after it in order. */
export type KeyPattern = Pick<KeyReference, 'key' | 'rest'>;

/** An expression for the keys that fit any of the patterns. */
export function keyRegExp(patterns: KeyPattern[]): RegExp {
  const sources = patterns.map(({ key, rest = [] }) =>
    [key, ...rest].map(escapeRegExp).join('[^]*'),
  );
  return new RegExp(`^(?:${[...new Set(sources)].join('|') || '[]'})$`);
}

/** The pattern itself, and one for all the keys below it. */
function withSubtree({ key, rest }: KeyPattern): KeyPattern[] {
  const below = rest
    ? { key, rest: [...rest.slice(0, -1), `${rest.at(-1)}.`, ''] }
    : { key: `${key}.`, rest: [''] };
  return [{ key, rest }, below];
}

/** All that a reference can reach. */
export function reachOf(reference: KeyReference): KeyPattern[] {
  return reference.kind === 'raw' ? withSubtree(reference) : [reference];
}

/** The patterns for the config's `keep`: keys, namespaces and patterns with `*`. */
export function keptBy(keep: readonly string[]): KeyPattern[] {
  return keep.flatMap((text) => {
    const [key = '', ...rest] = text.replace(/\.$/, '.*').split('*');
    return withSubtree({ key, rest: rest.length > 0 ? rest : undefined });
  });
}

/** Tests a key against many patterns, of which most are exact. */
export function createKeyMatcher(patterns: KeyPattern[]): (key: string) => boolean {
  const exact = new Set(patterns.filter(({ rest }) => !rest).map(({ key }) => key));
  const computed = keyRegExp(patterns.filter(({ rest }) => rest));
  return (key) => exact.has(key) || computed.test(key);
}

export function idOf({ key, rest = [] }: KeyPattern): string {
  return [key, ...rest].join('\0');
}
