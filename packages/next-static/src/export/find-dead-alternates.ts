import type { Routing } from '@glossa/core/routing';

const HREFLANG_TAG = /<(?:link|a)\s[^>]*\bhreflang="[^>]*>/gi;

/**
 * The hreflang links and language links that lead to no exported page, as `page → target`. They
 * come from a page that only some locales have, or whose slugs differ and were not given.
 */
export function findDeadAlternates(
  files: string[],
  read: (file: string) => string,
  { base, options }: Routing,
): string[] {
  const exported = new Set(files);
  const site = new URL(options.origin ?? 'https://site.invalid');
  const exists = (path: string): boolean =>
    [path, `${path}.html`, `${path}/index.html`].some((file) => exported.has(file.slice(1)));
  return files
    .filter((file) => file.endsWith('.html'))
    .flatMap((file) => {
      const targets = (read(file).match(HREFLANG_TAG) ?? []).flatMap((tag) => {
        const href = /\shref="([^"]*)"/.exec(tag)?.[1] ?? '';
        const url = URL.canParse(href, site)
          ? new URL(href.replaceAll('&amp;', '&'), site)
          : undefined;
        const isOurs = url?.origin === site.origin && `${url.pathname}/`.startsWith(`${base}/`);
        return isOurs && /^(?:\/|https?:)/.test(href)
          ? decode(url.pathname.slice(base.length))
          : [];
      });
      const dead = [...new Set(targets)].filter((path) => !exists(path.replace(/\/$/, '')));
      return dead.map((path) => `${file} → ${path}`);
    });
}

/** As Next names files: decoded, but for the characters that would end a segment. */
function decode(path: string): string {
  try {
    return decodeURIComponent(path.replace(/%(?=2F|3F|23)/gi, '%25'));
  } catch {
    return path;
  }
}
