import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { joinEnding, linkKey, splitEnding } from '../links/paths.ts';
import { type BuiltLink, type BuiltSite, builtFile, storedPath } from './built-site.ts';

/** Where a page is in a locale that has another slug for it, or does not have it at all. */
function findTranslation(site: BuiltSite, url: URL): string | undefined {
  const { routing, translations } = site;
  const [pathname, ending] = splitEnding(url.pathname);
  const match = routing.match(pathname);
  if (match?.source !== 'prefix' || builtFile(site, match.canonical)) return undefined;
  const page = site.pageAt(match.path);
  if (!page || (!page.mounts && match.name)) return undefined;
  const other = [routing.defaultLocale, ...routing.locales]
    .map((locale) => routing.path(match.path as '/', { locale }))
    .find((path) => builtFile(site, path));
  const path = other && (translations.get(linkKey(other))?.paths[match.locale] ?? other);
  return path && (ending ? joinEnding(path, ending) : path);
}

/**
 * While a page renders, nobody knows yet which slugs other pages will have. A link to `/blog/hello`
 * is put in its locale as it is, and here goes on to `/es/blog/hola`.
 */
export async function mendSlugs(site: BuiltSite, dead: BuiltLink[]): Promise<void> {
  const targets = new Map<string, string>();
  const files = new Set<string>();
  for (const link of dead) {
    const target = findTranslation(site, link.url);
    if (target) targets.set(link.url.pathname, target);
    for (const file of target ? link.files : []) if (file.endsWith('.html')) files.add(file);
  }
  if (files.size === 0) return;

  const { createHtmlEditor, linkAttribute } = await import('../links/edit-html.ts');
  for (const file of files) {
    const editor = createHtmlEditor((name, attribute) => {
      const key = linkAttribute(name, attribute);
      const href = (key && attribute(key)) ?? '';
      const url = /^(?:https?:)?\//.test(href) ? URL.parse(href, site.origin) : null;
      const target = url?.origin === site.origin && targets.get(url.pathname);
      if (!key || !target) return undefined;
      return { [key]: (href.startsWith('/') ? '' : site.origin) + target + url.search + url.hash };
    });
    writeFileSync(file, editor.write(readFileSync(file, 'utf8')) + editor.end());
  }
}

/**
 * A site that makes its own routes builds `/es/about`, while its links lead to `/es/sobre`, and no
 * server is there to rewrite them.
 *
 * @returns The paths that the pages were copied to.
 */
export function copyToTranslatedPaths(site: BuiltSite, dead: BuiltLink[]): string[] {
  const { routing, folder } = site;
  return dead.flatMap(({ url }) => {
    const match = routing.match(splitEnding(url.pathname)[0]);
    if (!match?.name || linkKey(match.canonical) !== linkKey(splitEnding(url.pathname)[0]))
      return [];
    const own = routing.base + routing.localePrefix(match.locale) + match.path;
    const source = builtFile(site, own) ?? builtFile(site, match.internal);
    const path = storedPath(site, url.pathname);
    const file = join(folder, path + (source?.endsWith('/index.html') ? '/index.html' : '.html'));
    if (!source || !file.startsWith(folder)) return [];
    cpSync(source, file);
    return path;
  });
}
