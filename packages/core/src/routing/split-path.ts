const NEEDS_NO_ENCODING = /^[\w.-]*$/;

/** Decodes one segment. A malformed escape stays as it is, so that no URL can make a page throw. */
export function decodeSegment(segment: string): string {
  try {
    return segment.includes('%') ? decodeURIComponent(segment) : segment;
  } catch {
    return segment;
  }
}

/**
 * The decoded segments of a path. Empty segments are dropped and dot segments resolved, so every
 * spelling of a path gives the same list. An encoded slash stays inside its segment.
 */
export function splitPath(path: string): string[] {
  const segments: string[] = [];
  for (const written of path.split('/')) {
    const segment = decodeSegment(written);
    if (segment === '..') segments.pop();
    else if (segment && segment !== '.') segments.push(segment);
  }
  return segments;
}

/** Encodes fixed text, leaving alone what is harmless in a segment, such as `@` and `:`. */
export function encodeText(text: string): string {
  return NEEDS_NO_ENCODING.test(text)
    ? text
    : encodeURI(text).replace(/[/?#]/g, encodeURIComponent);
}

/** Joins segments into `/a/b`. No segments give the empty string, so paths can be concatenated. */
export function joinPath(segments: readonly string[], encode = encodeText): string {
  return segments.reduce((path, segment) => `${path}/${encode(segment)}`, '');
}
