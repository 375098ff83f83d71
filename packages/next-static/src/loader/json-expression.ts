/** Code for a JSON value. Parsing text is faster than a literal, and keeps `__proto__` a plain key. */
export function jsonExpression(value: unknown): string {
  return `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
}
