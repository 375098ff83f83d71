import { existsSync, readFileSync } from 'node:fs';
import type { LocalizedPage } from '../site.ts';

const FILES = ['middleware', 'middleware/index'].flatMap((name) =>
  ['ts', 'mts', 'js', 'mjs'].map((extension) => `${name}.${extension}`),
);
const READS_PATH = /\b(pathname|routePattern)\b/;
/** A path at the start of a string or a regular expression, unless it is where a link leads. */
const PATH =
  /(?<!\b(?:path|redirect|rewrite|next|URL)\(\s*)(?:['"`]|\/\^\\)(\/[\w-]+(?:\/[\w-]+)*)/g;

/**
 * The paths of localized pages that a site's middleware seems to test URLs against. A guard on
 * `/admin` lets `/en/admin` through, and nothing else would show that.
 */
export function findStaleGuards(sourceFolder: URL, pages: LocalizedPage[]): string[] {
  const file = FILES.map((name) => new URL(name, sourceFolder)).find((url) => existsSync(url));
  const code = file ? readFileSync(file, 'utf8') : '';
  if (!READS_PATH.test(code)) return [];
  const paths = new Set(Array.from(code.matchAll(PATH), ([, path]) => path as string));
  return [...paths].filter((path) =>
    pages.some(({ pattern, mounts }) => mounts.length > 1 && `${pattern}/`.startsWith(`${path}/`)),
  );
}
