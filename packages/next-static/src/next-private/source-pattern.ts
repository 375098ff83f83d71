// @ts-expect-error: Next ships no types for it.
import library from 'next/dist/compiled/path-to-regexp/index.js';

/** The test for a rewrite's `source` or a proxy's matcher, by the library that Next reads them with. */
export function sourcePattern(source: string): RegExp {
  return library.pathToRegexp(source);
}
