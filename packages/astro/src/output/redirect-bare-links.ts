import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { languageRedirectPage } from '@glossa/compiler/internal';
import type { AstroConfig } from 'astro';
import { splitEnding } from '../links/paths.ts';
import { publicUrl } from '../request/astro-request.ts';
import { type BuiltSite, builtFile, storedPath } from './built-site.ts';

/**
 * A site's own links, such as `/about` in a post or a feed, lead nowhere once the page is at
 * `/en/about`. A server redirects them; for a static host, each gets a page that does.
 *
 * @param dead The links that nothing answers.
 * @returns The paths that now redirect.
 */
export function redirectBareLinks(
  site: BuiltSite,
  { site: origin, build }: AstroConfig,
  dead: URL[],
): string[] {
  const { routing, folder } = site;
  const redirects = new Map<string, { path: string; html: string }>();

  for (const link of dead) {
    const url = publicUrl(link, build.format !== 'directory');
    const match = routing.match(url);
    if (!match) continue;
    const targets = new Map(
      (match.source === 'prefix' ? [match.locale] : routing.locales)
        .map((locale) => [locale, routing.path(match.path as '/', { locale })] as const)
        .filter(([, path]) => builtFile(site, path)),
    );
    const path = storedPath(site, url.pathname);
    const isFolder = build.format === 'directory' || link.pathname.endsWith('/');
    const file = join(folder, path + (isFolder ? '/index.html' : '.html'));
    if (targets.size === 0 || !file.startsWith(folder)) continue;
    redirects.set(file, {
      path,
      html: languageRedirectPage(routing, { ...site.detection, origin, targets }),
    });
  }

  // Written last, so that none is taken for a page.
  for (const [file, { html }] of redirects) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, html);
  }
  return Array.from(redirects.values(), ({ path }) => path);
}

/** The URLs that built pages had before they had a locale. */
export function listBareUrls({ routing, origin, pageAt }: BuiltSite, pages: string[]): URL[] {
  const paths = pages.flatMap((page) => {
    const path = routing.match(splitEnding(page)[0])?.path;
    return path && path !== '/404' && pageAt(path) ? path : [];
  });
  return Array.from(new Set(paths), (path) => new URL(routing.base + path, origin));
}
