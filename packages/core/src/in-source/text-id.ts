const FNV_PRIME = 0x01000193;
const GOLDEN_RATIO = 0x9e3779b1;

/**
 * The key that stands for source text in the browser, so that a translated page need not carry the
 * text. It has 64 bits: a collision would show the wrong message, and 32 meet in a large catalog.
 */
export function textId(text: string): string {
  let first = 1;
  let second = 1;
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), FNV_PRIME);
    second = Math.imul(second ^ (second >>> 15) ^ text.charCodeAt(index), GOLDEN_RATIO);
  }
  return `#${(first >>> 0).toString(36)}-${(second >>> 0).toString(36)}`;
}
