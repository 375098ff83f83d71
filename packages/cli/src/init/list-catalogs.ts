import { resolve } from 'node:path';
import { escapePath, glob } from 'tinyglobby';
import type { guessLocale } from './locale-names.ts';

/** The files that a `messages` path finds. */
export interface CatalogListing {
  /** Each locale, with the name that its files have. */
  names: Map<string, string>;
  /** A file for each other name: one of no locale, or a second one of `locale`. */
  others: { path: string; name: string; locale?: string }[];
}

const WILDCARD = /(\{locale\}|\{namespace\}|\*\*\/|\*)/;
const PATTERNS: Record<string, string> = { '{namespace}': '.+?', '**/': '(?:.*/)?', '*': '[^/]*' };

/** Tells the locales from the names of the files at a path, which may lead out of `root`. */
export async function listCatalogs(
  root: string,
  template: string,
  toLocale: typeof guessLocale,
): Promise<CatalogListing> {
  const parts = template.replaceAll('\\', '/').replace(/^\.\//, '').split(WILDCARD);
  const cut = (parts[0] as string).lastIndexOf('/') + 1;
  const folder = (parts[0] as string).slice(0, cut);
  parts[0] = (parts[0] as string).slice(cut);
  const pattern = new RegExp(
    `^${parts.map((part) => (part === '{locale}' ? '([^/]+)' : (PATTERNS[part] ?? part.replace(/\W/g, '\\$&')))).join('')}$`,
  );
  const globs = parts.map((part) =>
    part === '**/' ? part : WILDCARD.test(part) ? '*' : escapePath(part),
  );
  const paths = await glob(globs.join(''), {
    cwd: resolve(root, folder),
    expandDirectories: false,
    ignore: ['**/node_modules/**'],
  });

  const listing: CatalogListing = { names: new Map(), others: [] };
  const files = new Map(paths.sort().map((path) => [pattern.exec(path)?.[1], folder + path]));
  // Of two names for one locale, the one that is its tag counts.
  const isTag = (name = ''): number => Number(toLocale(name) === name);
  for (const [name, path] of [...files].sort(([first], [second]) => isTag(second) - isTag(first))) {
    if (name === undefined) continue;
    const locale = toLocale(name);
    if (locale && !listing.names.has(locale)) listing.names.set(locale, name);
    else listing.others.push({ path, name, locale });
  }
  return listing;
}
