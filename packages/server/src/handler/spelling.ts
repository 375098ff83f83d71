/** Whether a path has a broken escape, bytes that are not UTF-8, or a NUL. */
export function isMalformed(pathname: string): boolean {
  try {
    return decodeURIComponent(pathname).includes('\0');
  } catch {
    return true;
  }
}

/**
 * Whether two paths differ in more than their encoding. Proxies and browsers change that at will,
 * so redirecting over it could loop.
 */
export function isSpeltDifferently(first: string, second: string): boolean {
  if (first === second) return false;
  const others = second.split('/');
  const segments = first.split('/');
  return (
    segments.length !== others.length ||
    segments.some(
      (segment, index) => decodeURIComponent(segment) !== decodeURIComponent(others[index] ?? ''),
    )
  );
}
