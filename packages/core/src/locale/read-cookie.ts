/** Reads one cookie from a `Cookie` header or from `document.cookie`. */
export function readCookie(cookies: string | null | undefined, name: string): string | undefined {
  for (const cookie of cookies?.split(';') ?? []) {
    const separator = cookie.indexOf('=');
    if (separator < 0 || cookie.slice(0, separator).trim() !== name) continue;
    const value = cookie
      .slice(separator + 1)
      .trim()
      .replace(/^"(.*)"$/, '$1');
    try {
      return decodeURIComponent(value);
    } catch {
      return undefined;
    }
  }
  return undefined;
}
