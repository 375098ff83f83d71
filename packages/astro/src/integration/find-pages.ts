import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createMatcher } from '@glossa/core/routing';
import type { AstroConfig } from 'astro';

/** A file in `src/pages` that makes a route. */
export interface PageFile {
  /** Absolute, with forward slashes. */
  file: string;
  pattern: string;
  isIndex: boolean;
  isEndpoint: boolean;
  /** Whether `exclude` or the file itself says to leave it alone. */
  isExcluded: boolean;
  /** Pages are unless they opt out, and endpoints if they opt in. */
  isLocalized: boolean;
}

const MARKDOWN = ['.md', '.markdown', '.mdown', '.mdwn', '.mkd', '.mkdn'];
const ENDPOINTS = ['.js', '.ts'];
/** Astro renders these in place of other pages, never at a URL of their own. */
const SPECIAL = ['/500', '/3xx'];

// Astro finds `export const prerender` in the same way, before anything is compiled.
const EXPORTED_OPT_OUT = /^\s*export\s+const\s+localize\s*(?::\s*\w+\s*)?=\s*false\b/m;
const EXPORTED_OPT_IN = /^\s*export\s+const\s+localize\s*(?::\s*\w+\s*)?=\s*true\b/m;
const FRONTMATTER = /^\uFEFF?\s*---\r?\n(.*?)\r?\n---/s;
const FRONTMATTER_OPT_OUT = /^localize:\s*false\s*(?:#.*)?$/m;

export function toPosix(path: string): string {
  return path.replaceAll('\\', '/');
}

function optsOut(file: string): boolean {
  const text = readFileSync(file, 'utf8');
  const frontmatter = FRONTMATTER.exec(text)?.[1] ?? '';
  if (file.endsWith('.astro')) return EXPORTED_OPT_OUT.test(frontmatter);
  // In a document's body the same words may be a code sample.
  const prose = file.endsWith('.mdx') ? text.replace(/^(`{3,}|~{3,}).*?^\1/gms, '') : '';
  return FRONTMATTER_OPT_OUT.test(frontmatter) || EXPORTED_OPT_OUT.test(prose);
}

export function pagesFolder({ srcDir }: AstroConfig): string {
  return fileURLToPath(new URL('pages/', srcDir));
}

/** Lists the routes of `src/pages` by Astro's rules. It is synchronous, to stay ahead of Astro's watcher. */
export function findPages(astro: AstroConfig, exclude: readonly string[] = []): PageFile[] {
  const folder = pagesFolder(astro);
  const hasMdx = astro.integrations.some(({ name }) => name === '@astrojs/mdx');
  const extensions = ['.astro', '.html', ...MARKDOWN, ...(hasMdx ? ['.mdx'] : [])];
  const excluded = createMatcher<true>();
  for (const pattern of exclude)
    excluded.add(pattern.replace(/^\/?/, '/').replace('**', '*'), true);

  const walk = (parent: string, route: string): PageFile[] =>
    readdirSync(parent).flatMap((name): PageFile[] => {
      if (name.startsWith('_') || (name.startsWith('.') && name !== '.well-known')) return [];
      const file = join(parent, name);
      const stats = statSync(file, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return walk(file, `${route}/${name}`);
      const extension = extname(name);
      const isPage = extensions.includes(extension);
      if (!stats || (!isPage && !ENDPOINTS.includes(extension))) return [];
      const stem = name.slice(0, -extension.length);
      const isIndex = stem === 'index';
      const pattern = isIndex ? route || '/' : `${route}/${stem}`;
      const isExcluded =
        SPECIAL.includes(pattern) ||
        pattern.startsWith('/.') ||
        !!excluded.match(pattern) ||
        (isPage && optsOut(file));
      const isLocalized =
        !isExcluded && (isPage || EXPORTED_OPT_IN.test(readFileSync(file, 'utf8')));
      return [
        { file: toPosix(file), pattern, isIndex, isEndpoint: !isPage, isExcluded, isLocalized },
      ];
    });
  return existsSync(folder) ? walk(folder, '') : [];
}
