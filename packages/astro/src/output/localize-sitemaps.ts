import { readdir, readFile, writeFile } from 'node:fs/promises';
import { htmlOutput } from '@glossa/core';
import type { Alternate } from '@glossa/core/routing';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import MagicString from 'magic-string';
import type { PageRoutes } from '../integration/page-routes.ts';
import { joinEnding, linkKey } from '../links/paths.ts';
import { listHeadLinks, type Translations } from '../pages/translations.ts';
import { type BuiltSite, storedPath } from './built-site.ts';

const SITEMAP_FILE = /-\d+\.xml$/;
const XHTML = 'xmlns:xhtml="http://www.w3.org/1999/xhtml"';
const escapeXml = htmlOutput.leaf;

const childrenNamed = (parent: XmlElement, name: string): XmlElement[] =>
  parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === name,
  );

const keyOf = (href: string): string => linkKey(new URL(href).pathname);

/** Whether a URL is no page to be listed, since it only redirects or tells of an error. */
function isUnlisted(site: BuiltSite, { plan, ownsRoot }: PageRoutes, url: URL): boolean {
  const path = storedPath(site, url.pathname);
  // The unprefixed route of an on-demand page.
  const page = site.pageAt(path);
  const isEntrance = page && page.pattern === path && page.mounts && !plan.mounts.has(path);
  return !!isEntrance || (ownsRoot && path === '/') || site.routing.match(url)?.path === '/404';
}

function translationsAt({ routing, pageAt, translations }: BuiltSite, url: URL) {
  const match = routing.match(url);
  const page = match && pageAt(match.path);
  if (!match || !page) return undefined;
  const paths = page.locales.map((locale) => [locale, routing.path(match.path as '/', { locale })]);
  const found: Translations = translations.get(linkKey(url.pathname)) ?? {
    paths: Object.fromEntries(paths),
  };
  return { locale: match.locale, ...found };
}

function linkElement({ hreflang, href }: Alternate): string {
  return `<xhtml:link rel="alternate" hreflang="${escapeXml(hreflang)}" href="${escapeXml(href)}"/>`;
}

/** Adds hreflang links to the files that `@astrojs/sitemap` wrote, and drops what is not canonical. */
export async function localizeSitemaps(
  folder: URL,
  site: BuiltSite,
  routes: PageRoutes,
): Promise<void> {
  const names = (await readdir(folder)).filter((name) => SITEMAP_FILE.test(name));
  const isSlashOpen = site.routing.options.trailingSlash === 'ignore';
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
      // Where the site leaves the slash open, an entry keeps its own, as a page's canonical does.
      const hasSlash = isSlashOpen && url.pathname.endsWith('/');
      const toHref = (path: string): string =>
        new URL(hasSlash ? joinEnding(path, '/') : path, site.routing.options.origin ?? url).href;
      const page = translationsAt(site, url);
      if (isUnlisted(site, routes, url) || page?.originals?.[page.locale]) {
        xml.remove(element.start, element.end);
        continue;
      }
      if (!page) continue;
      // A page that the sitemap's own filter left out must not come back as an alternate.
      const paths = Object.entries(page.paths).filter(([, path]) =>
        listed.has(keyOf(toHref(path))),
      );
      const { canonical, alternates: links } = listHeadLinks(
        site.routing,
        { ...page, paths: Object.fromEntries(paths) },
        page.locale,
        toHref,
      );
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
