import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { globProject } from './source-files.ts';

const CODE = ['**/*.{js,jsx,mjs,ts,tsx,svelte,astro,vue}', '!**/{public,static,vendor}/**'];
/** The first argument of a translating call, a key prop, or any string with dots, as in a table of keys. */
const KEY =
  /(?:(?<![\w$])(?:\$?t(?:[A-Z]\w*)?(?:\.\w+)?|_+|translate|gettext)\(\s*|(?:i18nKey|\bid)[=:]\s*)["'`]([^"'`\n$]+)|["']([\w-]+(?:[.:][\w-]+)+)["']|\bm\.(\w+)\(/g;
const WORD = /[\p{L}\p{N}_-]+/gu;

/**
 * For each set of catalog files, how many of the keys that the code spells could be in it. It
 * compares words, and so needs to know neither the files' format nor the code's library.
 */
export async function countKeyUses(folders: string[], catalogs: string[][]): Promise<number[]> {
  const own = new Set(catalogs.flat());
  const keys = new Set<string>();
  for (const folder of folders) {
    for (const path of await globProject(folder, CODE)) {
      if (own.has(path)) continue;
      for (const [, ...found] of (await readFile(path, 'utf8')).matchAll(KEY))
        keys.add(found.join(''));
    }
  }
  const wanted = [...keys].map((key) => key.match(WORD) ?? []).filter(({ length }) => length > 0);
  const counts: number[] = [];
  for (const paths of catalogs) {
    const texts = await Promise.all(paths.map((path) => readFile(path, 'utf8')));
    const words = new Set([...paths.map((path) => basename(path)), ...texts].join(' ').match(WORD));
    counts.push(wanted.filter((parts) => parts.every((part) => words.has(part))).length);
  }
  return counts;
}
