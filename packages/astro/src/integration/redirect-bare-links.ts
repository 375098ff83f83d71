import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { languageRedirectPage } from '@glossa/compiler/internal';
import type { Routing } from '@glossa/core/routing';
import type { AstroConfig } from 'astro';
import { linkKey } from '../pages/built-links.ts';
import { publicUrl } from '../request/astro-request.ts';

/** A link in a page or an Atom feed, or in an RSS feed; without its query and fragment. */
const LINK = /(?:\shref=["']?|<link>)((?:https?:\/)?\/[^"'<>?#\s]*)/g;
const DOCUMENT = /\.(html|xml)$/;

function findLinks(files: URL[], origin: string): URL[] {
  const links = new Set<string>();
  for (const file of files) {
    if (!DOCUMENT.test(file.pathname) || !existsSync(file)) continue;
    for (const [, link] of readFileSync(file, 'utf8').matchAll(LINK)) links.add(link as string);
  }
  return [...links]
    .flatMap((link) => URL.parse(link, origin) ?? [])
    .filter((url) => url.origin === origin);
}

/**
 * A site's own links, such as `/about` in a post or a feed, lead nowhere once the page is at
 * `/en/about`. A server redirects them; for a static host, each gets a page that does.
 *
 * @param answered The routes that answer with no file, which a file would hide.
 * @returns The paths that now redirect.
 */
export function redirectBareLinks(
  routing: Routing,
  { site, build }: AstroConfig,
  { dir, assets }: { dir: URL; assets: Map<string, URL[]> },
  answered: RegExp[],
): string[] {
  const folder = fileURLToPath(dir);
  const keyOf = (path: string): string => linkKey(path.slice(routing.base.length));
  const isBuilt = (path: string): boolean =>
    ['/index.html', '.html'].some((ending) => existsSync(join(folder, keyOf(path) + ending)));
  const redirects = new Map<string, { path: string; html: string }>();

  for (const link of findLinks(
    [...assets.values()].flat(),
    URL.parse(site ?? '')?.origin ?? 'http://localhost',
  )) {
    const url = publicUrl(link, build.format !== 'directory');
    const match = routing.match(url);
    const key = keyOf(url.pathname);
    if (!match || isBuilt(url.pathname)) continue;
    if (answered.some((route) => route.test(key) || route.test(`${key}/`))) continue;
    const targets = new Map(
      (match.source === 'prefix' ? [match.locale] : routing.locales)
        .map((locale) => [locale, routing.switchLocalePath(url.pathname, locale)] as const)
        .filter(([, path]) => isBuilt(path)),
    );
    const isFolder = build.format === 'directory' || link.pathname.endsWith('/');
    const file = join(folder, key + (isFolder ? '/index.html' : '.html'));
    if (targets.size === 0 || !file.startsWith(folder)) continue;
    const html = languageRedirectPage(routing, { origin: site, targets });
    redirects.set(file, { path: key, html });
  }

  // Written last, so that none is taken for a page.
  for (const [file, { html }] of redirects) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, html);
  }
  return Array.from(redirects.values(), ({ path }) => path);
}
