// The only file that reads or writes the syntax of params. `types.ts` mirrors it for the type checker.
import { createError } from '../error.ts';
import { splitPath } from './split-path.ts';

/** `post-[id].html` has the texts `post-` and `.html` around the name `id`. */
export interface PatternSegment {
  texts: string[];
  names: string[];
  /** Whether its one param takes any number of segments. */
  isRest: boolean;
}

export type Pattern = PatternSegment[];

const BRACKET_REST = /^([^[\]]*)\[\[?\.\.\.([^[\]=]+)(?:=\w+)?\]\]?([^[\]]*)$/;
const STAR_REST = /^(?:\*(\w*)|:(\w+)\*)$/;
const COLON_PARAM = /(^|[-.]):(\w+)/g;
const BRACKET_PARAM = /\[([^[\]=.]+)(?:=\w+)?\]/;
const PARAM_MARK = /[[\]:*]/;
const NO_NAMES: string[] = [];

function refuse(source: string, cause: string): never {
  throw createError('invalid-config', `The path "${source}" ${cause}.`);
}

/** Reads one segment, such as a folder's name. It gives `undefined` for brackets that make no param. */
export function parseSegment(segment: string): PatternSegment | undefined {
  const star = STAR_REST.exec(segment);
  if (star) return { texts: ['', ''], names: [star[1] || star[2] || '*'], isRest: true };
  const [, before = '', name, after = ''] = BRACKET_REST.exec(segment) ?? [];
  if (name) return { texts: [before, after], names: [name], isRest: true };
  const parts = segment.replace(COLON_PARAM, '$1[$2]').split(BRACKET_PARAM);
  const texts = parts.filter((_, index) => index % 2 === 0);
  if (/[[\]]/.test(texts.join('')) || texts.slice(1, -1).includes('')) return undefined;
  return { texts, names: parts.filter((_, index) => index % 2), isRest: false };
}

/** Reads a path's segments, with no check of the whole. */
export function readPattern(source: string, parse: typeof parseSegment = parseSegment): Pattern {
  return splitPath(source).map(
    (segment) =>
      parse(segment.normalize()) ??
      refuse(source, `cannot have "${segment}"; write [name] or [...name]`),
  );
}

/** The paths of a table share `known`: they repeat their segments, and a small table is a fast one. */
export function parsePattern(source: string, known?: Map<string, PatternSegment>): Pattern {
  if (source.includes('://'))
    refuse(source, 'is a whole URL; give only its path, and see `domains`');
  if (/[?#]/.test(source))
    refuse(source, 'has a query, a hash or an optional param; list each path');
  const pattern = readPattern(source, (segment) => {
    const part =
      known?.get(segment) ??
      (PARAM_MARK.test(segment)
        ? parseSegment(segment)
        : { texts: [segment], names: NO_NAMES, isRest: false });
    if (part) known?.set(segment, part);
    return part;
  });
  const names = paramNames(pattern);
  if (new Set(names).size < names.length) refuse(source, 'uses a param name twice');
  return pattern;
}

export function paramNames(pattern: Pattern): string[] {
  const all: string[] = [];
  for (const { names } of pattern) all.push(...names);
  return all;
}

export function restNames(pattern: Pattern): string[] {
  return paramNames(pattern.filter(({ isRest }) => isRest));
}

/** Whether a path starts with a param, as `/[slug]` does, and so fits pages that it never meant. */
export function startsWithParam(pattern: Pattern): boolean {
  return pattern[0]?.texts[0] === '';
}

/** A param as a folder's name spells it: `[id]`, `[...rest]`. */
export function printParam(name: string, isRest = false): string {
  return isRest ? `[...${name === '*' ? 'rest' : name}]` : `[${name}]`;
}

/** Writes a pattern as folders spell it, or in another syntax with writers of your own. */
export function printPattern(
  pattern: Pattern,
  writeParam: (name: string, isRest: boolean) => string = printParam,
  writeText: (text: string) => string = String,
): string {
  const segments = pattern.map(({ texts, names, isRest }) =>
    texts
      .map((text, index) => {
        const name = names[index];
        return writeText(text) + (name === undefined ? '' : writeParam(name, isRest));
      })
      .join(''),
  );
  return `/${segments.join('/')}`;
}
