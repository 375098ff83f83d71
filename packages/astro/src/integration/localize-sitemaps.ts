import { readdir, readFile, writeFile } from 'node:fs/promises';
import { htmlOutput } from '@glossa/core';
import type { Alternate, Routing } from '@glossa/core/routing';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import MagicString from 'magic-string';
import { type HeadLinks, linkKey } from '../pages/built-links.ts';

const SITEMAP_FILE = /-\d+\.xml$/;
const XHTML = 'xmlns:xhtml="http://www.w3.org/1999/xhtml"';
const escapeXml = htmlOutput.leaf;

/** What is known of the site's pages once they are built. */
export interface BuiltSite {
  routing: Routing;
  /** Those of prerendered pages, by `linkKey`. */
  links: Map<string, HeadLinks>;
  /** Whether a URL is a page that other locales may have too, or no page to be listed at all. */
  classify(url: URL): 'localized' | 'unlisted' | undefined;
}

const childrenNamed = (parent: XmlElement, name: string): XmlElement[] =>
  parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === name,
  );

const keyOf = (href: string): string => linkKey(new URL(href).pathname);

function linksOf(url: URL, { routing, links, classify }: BuiltSite): HeadLinks {
  const built = links.get(linkKey(url.pathname));
  if (built || classify(url) !== 'localized') return built ?? { alternates: [] };
  const alternates = routing.alternates(url);
  return {
    alternates,
    canonical: alternates.find(({ href }) => keyOf(href) === keyOf(url.href))?.href,
  };
}

function linkElement({ hreflang, href }: Alternate): string {
  return `<xhtml:link rel="alternate" hreflang="${escapeXml(hreflang)}" href="${escapeXml(href)}"/>`;
}

/** Adds hreflang links to the files that `@astrojs/sitemap` wrote, and drops redirects and 404s. */
export async function localizeSitemaps(folder: URL, site: BuiltSite): Promise<void> {
  const names = (await readdir(folder)).filter((name) => SITEMAP_FILE.test(name));
  const sitemaps = [];
  const listed = new Set<string>();
  for (const name of names) {
    const file = new URL(name, folder);
    const text = await readFile(file, 'utf8');
    const root = text.includes('<urlset')
      ? parseXml(text, { includeOffsets: true }).root
      : undefined;
    if (!root) continue;
    const entries = childrenNamed(root, 'url').map((element) => ({
      element,
      location: childrenNamed(element, 'loc')[0] as XmlElement,
    }));
    for (const { location } of entries) listed.add(keyOf(location.text));
    sitemaps.push({ file, text, root, entries });
  }

  for (const { file, text, root, entries } of sitemaps) {
    const xml = new MagicString(text);
    if (!root.attributes['xmlns:xhtml']) xml.appendLeft(root.start + '<urlset'.length, ` ${XHTML}`);
    for (const { element, location } of entries) {
      const url = new URL(location.text);
      if (site.classify(url) === 'unlisted') {
        xml.remove(element.start, element.end);
        continue;
      }
      const { canonical, alternates } = linksOf(url, site);
      // A page that the sitemap's own filter left out must not come back as an alternate.
      const links = alternates.filter(({ href }) => listed.has(keyOf(href)));
      if (!canonical || links.length === 0) continue;
      for (const link of childrenNamed(element, 'xhtml:link')) xml.remove(link.start, link.end);
      xml.overwrite(
        location.start,
        location.end,
        `<loc>${escapeXml(canonical)}</loc>${links.map(linkElement).join('')}`,
      );
    }
    await writeFile(file, xml.toString());
  }
}
