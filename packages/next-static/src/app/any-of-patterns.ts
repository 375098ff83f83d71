import { parsePattern, printPattern } from '@glossa/core/internal';

/** The source of a regular expression for the paths that fit some patterns: less code than a matcher. */
export function anyOfPatterns(patterns: string[]): string {
  const sources = patterns.map((pattern) =>
    printPattern(
      parsePattern(pattern),
      (_name, isRest) => (isRest ? '?.*' : '[^/]+'),
      (text) => encodeURI(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'),
    ),
  );
  // A rest may be empty, and then has no slash before it.
  return `^(?:${sources.join('|').replaceAll('/?.*', '(?:/.*)?')})$`;
}
