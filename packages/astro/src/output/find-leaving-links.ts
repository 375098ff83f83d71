import { readFileSync } from 'node:fs';
import { localizeUrl } from '../links/localize-url.ts';
import { linkKey, splitEnding } from '../links/paths.ts';
import type { BuiltLink, BuiltSite } from './built-site.ts';

/** A link that is written out in markup or in Markdown. */
const WRITTEN_LINK =
  /<(?:a|form)\s(?![^>]*\bhreflang=)[^>]*?\b(?:href|action)=["'](\/[^"'?#]*)|\]\((\/[^)?#\s]*)/g;

function leaves(site: BuiltSite, url: URL, locale: string): boolean {
  const target = localizeUrl(site, url, locale);
  const key = (link: URL): string => linkKey(link.pathname);
  return (
    locale !== site.routing.defaultLocale && !!target && key(new URL(target, url)) !== key(url)
  );
}

/** The links on built pages that lead out of their page's locale, as `/about on /de/blog`. */
export function findLeavingLinks(site: BuiltSite, links: BuiltLink[]): string[] {
  const { routing } = site;
  return links
    .filter(({ url }) => routing.locales.some((locale) => leaves(site, url, locale)))
    .flatMap(({ url, pages }) => {
      const page = pages
        .map((path) => splitEnding(path)[0])
        .find((path) => leaves(site, url, routing.match(path)?.locale ?? routing.defaultLocale));
      return page ? `${url.pathname} on ${page}` : [];
    });
}

/** The same for pages that are rendered on demand, of which the build has only the sources. */
export function findWrittenLinks(site: BuiltSite, sources: Map<string, string>): string[] {
  const found = new Map<string, string>();
  for (const [file, name] of sources) {
    for (const [, inMarkup, inMarkdown] of readFileSync(file, 'utf8').matchAll(WRITTEN_LINK)) {
      const url = URL.parse(inMarkup ?? inMarkdown ?? '', site.origin);
      if (url?.origin !== site.origin || found.has(url.pathname)) continue;
      if (site.routing.locales.some((locale) => leaves(site, url, locale)))
        found.set(url.pathname, `${url.pathname} in ${name}`);
    }
  }
  return [...found.values()];
}
