import { basename, dirname, isAbsolute, relative, sep } from 'node:path';
import { type Line, TEXTS_HEADER } from './text-tables.ts';

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const INDENT = 2;

/** A source map's numbers: the sign in the lowest bit, then five bits a digit, lowest first. */
function encode(...numbers: number[]): string {
  let digits = '';
  for (const number of numbers) {
    let rest = number < 0 ? 1 - number * 2 : number * 2;
    for (; rest > 31; rest >>= 5) digits += BASE_64[32 + (rest & 31)];
    digits += BASE_64[rest];
  }
  return digits;
}

/** The source map that takes go-to-definition from a declared message to its catalog's line. */
export function declarationMap(lines: Line[], path: string): string {
  const sources = new Map<string, number>();
  let last = { source: 0, line: 0 };
  const mappings = lines.map((each) => {
    // TypeScript goes by the next mapping, so one with no source ends what must not be mapped.
    if (typeof each === 'string') return each === TEXTS_HEADER ? encode(0) : '';
    const { file, line = 1 } = each.entry;
    if (!isAbsolute(file)) return encode(each.text.length);
    const source = sources.get(file) ?? sources.size;
    sources.set(file, source);
    const start = encode(INDENT, source - last.source, line - 1 - last.line, 0);
    last = { source, line: line - 1 };
    return `${start},${encode(each.text.length - INDENT, 0, 0, 0)}`;
  });
  return JSON.stringify({
    version: 3,
    file: basename(path),
    sources: [...sources.keys()].map((file) => relative(dirname(path), file).replaceAll(sep, '/')),
    names: [],
    mappings: mappings.join(';'),
  });
}
