import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { notFoundScript } from '@glossa/compiler/internal';
import type { Routing } from '@glossa/core/routing';

/** The script must come first, but browsers look for the charset only at the very start. */
const SCRIPT_PLACES = [/<meta\s+charset[^>]*>/i, /<head(\s[^>]*)?>/i, /<!doctype[^>]*>/i, /^/];

/**
 * Gives each locale a `404.html` in its folder, where some hosts look first. For all other hosts,
 * the root's `404.html` gets a script that shows the page of the locale in the URL.
 */
export async function localizeNotFound(
  routing: Routing,
  folder: URL,
  built: Map<string, URL[]>,
): Promise<void> {
  const pages: { prefix: string; url: string }[] = [];
  for (const { locale, pattern } of routing.patterns('/404')) {
    const [file] = built.get(pattern) ?? [];
    const prefix = routing.localePrefix(locale);
    if (!file || !prefix) continue;
    await mkdir(new URL(`.${prefix}/`, folder), { recursive: true });
    await writeFile(new URL(`.${prefix}/404.html`, folder), await readFile(file));
    const publicPrefix = routing.base + prefix;
    if (locale !== routing.defaultLocale)
      pages.push({ prefix: publicPrefix, url: `${publicPrefix}/404.html` });
  }

  const [root] = built.get('/404') ?? [];
  if (!root || pages.length === 0) return;
  const html = await readFile(root, 'utf8');
  const place = SCRIPT_PLACES.find((pattern) => pattern.test(html)) as RegExp;
  await writeFile(
    root,
    html.replace(place, (tag) => `${tag}<script>${notFoundScript(pages)}</script>`),
  );
}
