import type { Problem } from '../problem.ts';
import type { FileEntry } from './catalog-file.ts';
import { convertParsed } from './convert-parsed.ts';
import { toProblem } from './file-error.ts';
import { lineFinder } from './line-finder.ts';
import { findColocated } from './tree/find-colocated.ts';
import { parseJsonTree } from './tree/parse-json-tree.ts';

/** Reads the text of a co-located file, such as `Cart.i18n.json`, for all its locales at once. */
export function parseColocated(
  text: string,
  file: string,
): { locales: Map<string, FileEntry[]>; problems: Problem[] } {
  const locales = new Map<string, FileEntry[]>();
  try {
    const source = text.replace(/^\ufeff/, '');
    const found = findColocated(parseJsonTree(source).root, lineFinder(source));
    const problems: Problem[][] = [found.problems.map((problem) => ({ ...problem, file }))];
    for (const [locale, entries] of found.locales) {
      const converted = convertParsed({ entries, problems: [] }, { path: file, locale });
      locales.set(locale, converted.entries);
      problems.push(converted.problems);
    }
    return { locales, problems: problems.flat() };
  } catch (error) {
    return { locales, problems: [toProblem(error, file)] };
  }
}
