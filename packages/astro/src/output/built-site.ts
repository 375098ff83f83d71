import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { GlossaConfig } from '@glossa/core';
import { toPosix } from '../integration/find-pages.ts';
import type { LinkedSite } from '../links/localize-url.ts';
import { linkKey, splitEnding } from '../links/paths.ts';
import type { Translations } from '../pages/translations.ts';

/** What is known of a site once its pages are written. */
export interface BuiltSite extends LinkedSite {
  detection: Pick<GlossaConfig, 'cookie' | 'detect' | 'localeAliases'>;
  folder: string;
  origin: string;
  /** Those of the prerendered pages with params, by the `linkKey` of each of their paths. */
  translations: Map<string, Translations>;
  /** The routes that answer with no file, which a file would hide. */
  answered: RegExp[];
}

/** A URL that the built files link to. */
export interface BuiltLink {
  url: URL;
  files: string[];
  /** The pages on which it is a link for visitors that names no language. */
  pages: string[];
}

/** What the built files hold. */
export interface BuiltLinks {
  links: BuiltLink[];
  /** The paths of the HTML files. */
  pages: string[];
  hasIslands: boolean;
}

/** A link in a page or an Atom feed, or in an RSS feed; without its query and fragment. */
const LINK = /\s(?:href|action)=["']?((?:https?:\/)?\/[^"'<>?#\s]*)|<link>(https?:[^<?#\s]*)/g;
const FOLLOWED_TAG = /^<(?:a|area|form)\s(?![^>]*\bhreflang=)/;
const DOCUMENT = /\.(html|xml)$/;

/** A path without the base, as the output folder has it. */
export function storedPath({ routing }: LinkedSite, pathname: string): string {
  return linkKey(splitEnding(pathname)[0].slice(routing.base.length));
}

/** The file of the page at a path, if one was built. */
export function builtFile(site: BuiltSite, pathname: string): string | undefined {
  const start = join(site.folder, storedPath(site, pathname));
  return ['/index.html', '.html'].map((ending) => start + ending).find((file) => existsSync(file));
}

export function isAnswered(site: BuiltSite, pathname: string): boolean {
  const path = storedPath(site, pathname);
  return site.answered.some((route) => route.test(path) || route.test(`${path}/`));
}

/**
 * The site's links to itself. It is a quick search that reads every page, and may also find a link
 * in a script; that costs a warning or a spare redirect, and never changes the script.
 */
export function findLinks(site: BuiltSite, built: URL[]): BuiltLinks {
  const pages: string[] = [];
  let hasIslands = false;
  const links = new Map<string, Omit<BuiltLink, 'url'>>();
  for (const file of built.map((url) => fileURLToPath(url))) {
    if (!DOCUMENT.test(file) || !existsSync(file)) continue;
    const text = readFileSync(file, 'utf8');
    const page = `${site.routing.base}/${toPosix(relative(site.folder, file))}`;
    if (file.endsWith('.html')) pages.push(page);
    hasIslands ||= text.includes('<astro-island');
    for (const { 1: attribute, 2: element, index } of text.matchAll(LINK)) {
      const href = (attribute ?? element) as string;
      const link = links.get(href) ?? { files: [], pages: [] };
      links.set(href, link);
      if (link.files.at(-1) !== file) link.files.push(file);
      const tag = text.slice(text.lastIndexOf('<', index), text.indexOf('>', index));
      if (link.pages.at(-1) !== page && FOLLOWED_TAG.test(tag)) link.pages.push(page);
    }
  }
  const own = [...links].flatMap(([href, link]) => {
    const url = URL.parse(href, site.origin);
    return url?.origin === site.origin ? { url, ...link } : [];
  });
  return { links: own, pages, hasIslands };
}
