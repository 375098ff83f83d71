import { capture, flattenCaptures } from './capture.ts';
import { type Pattern, parsePattern } from './pattern.ts';
import { entriesAt, search, type TrieNode } from './route-trie.ts';
import { splitPath } from './split-path.ts';

/** A pattern that fits a path. */
export interface PatternMatch<Value> {
  value: Value;
  key: string;
  /** Decoded. A rest param's segments are joined with `/`; a bare `*` is named `*`. */
  params: Record<string, string>;
}

/** A table of path patterns. A path is a pathname, or the segments that `splitPath` gives. */
export interface Matcher<Value> {
  /**
   * Adds a pattern under a key, such as an HTTP method. If that shape and key are taken, nothing
   * changes and the value that holds them is returned.
   */
  add(pattern: string, value: Value, key?: string): Value | undefined;
  /** The most specific pattern that fits, among those with the key, or among all. */
  match(path: string | readonly string[], key?: string): PatternMatch<Value> | undefined;
  /** Every pattern that fits, most specific first. */
  matchAll(path: string | readonly string[]): PatternMatch<Value>[];
}

interface Entry<Value> {
  value: Value;
  key: string;
  pattern: Pattern;
}

function toSegments(path: string | readonly string[]): readonly string[] {
  return typeof path === 'string' ? splitPath(path) : path;
}

function toMatch<Value>(entry: Entry<Value>, segments: readonly string[]): PatternMatch<Value> {
  const { value, key, pattern } = entry;
  return { value, key, params: flattenCaptures(capture(pattern, segments) ?? {}) };
}

/**
 * Creates the matcher behind `createRouting`, for route tables of your own. It reads `[id]`, `:id`,
 * `[...rest]` and `*`. Fixed segments beat params, and params beat a rest, in any order of adding.
 */
export function createMatcher<Value>(): Matcher<Value> {
  const root: TrieNode<Entry<Value>> = {};
  return {
    add(source, value, key = '') {
      const pattern = parsePattern(source);
      const entries = entriesAt(root, pattern);
      const taken = entries.get(key);
      if (!taken) entries.set(key, { value, key, pattern });
      return taken?.value;
    },
    match(path, key) {
      const segments = toSegments(path);
      const entry = search(root, segments, (entries) =>
        key === undefined ? entries.values().next().value : entries.get(key),
      );
      return entry && toMatch(entry, segments);
    },
    matchAll(path) {
      const segments = toSegments(path);
      const matches: PatternMatch<Value>[] = [];
      search(root, segments, (entries) => {
        for (const entry of entries.values()) matches.push(toMatch(entry, segments));
      });
      return matches;
    },
  };
}
