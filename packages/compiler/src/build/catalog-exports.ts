import { readFileSync } from 'node:fs';
import { parseSync } from 'oxc-parser';
import { catalogExportName, findExported, unwrap } from '../formats/tree/find-exported.ts';

/** The exports of a JS or TS catalog. */
export interface CatalogExports {
  all: string[];
  /** Those that are the whole catalog. With none, each export is a group or a message of it. */
  whole: string[];
}

/** Finds the catalog among a module's exports, by the rule that it was read with. */
export function catalogExports(path: string): CatalogExports {
  const text = readFileSync(path, 'utf8');
  const shape = findExported(parseSync(path, text).program, text);
  const all = [...shape.exports.keys()];
  const name = catalogExportName(shape);
  if (name === undefined) return { all, whole: [] };
  const syntaxOf = (each: string): unknown =>
    unwrap(shape.exports.get(each), shape.constants, false) ?? each;
  return {
    all,
    whole: [...new Set([name, ...all.filter((one) => syntaxOf(one) === syntaxOf(name))])],
  };
}
