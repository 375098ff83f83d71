/** A text as a pattern that matches only itself, also under the `u` flag. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
