import { createError } from '../error.ts';
import { encodeText, splitPath } from './split-path.ts';

/** `post-[id].html` has the texts `post-` and `.html` around the name `id`. */
export interface PatternSegment {
  texts: string[];
  names: string[];
  isRest: boolean;
}

export type Pattern = PatternSegment[];

/** A value for a param. A rest param takes a list of segments, or a string with slashes. */
export type ParamValue = string | number | bigint | readonly (string | number)[];

/** Params as they were read from a path. A rest param keeps its segments apart. */
export type Captures = Record<string, string | string[]>;

const REST = /^(?:\[\[?\.\.\.([^[\]=]+)(?:=\w+)?\]\]?|\*(\w*)|:(\w+)\*)$/;
const COLON_PARAM = /(^|[-.]):(\w+)/g;
const BRACKET_PARAM = /\[([^[\]=.]+)(?:=\w+)?\]/;
const PARAM_MARK = /[[\]:*]/;
const NO_NAMES: string[] = [];

function parseSegment(segment: string): PatternSegment | undefined {
  if (!PARAM_MARK.test(segment)) return { texts: [segment], names: NO_NAMES, isRest: false };
  const rest = REST.exec(segment);
  if (rest) return { texts: ['', ''], names: [rest[1] || rest[2] || rest[3] || '*'], isRest: true };
  const parts = segment.replace(COLON_PARAM, '$1[$2]').split(BRACKET_PARAM);
  const texts = parts.filter((_, index) => index % 2 === 0);
  if (/[[\]]/.test(texts.join('')) || texts.slice(1, -1).includes('')) return undefined;
  return { texts, names: parts.filter((_, index) => index % 2), isRest: false };
}

/** The paths of a table share `known`: they repeat their segments, and a small table is a fast one. */
export function parsePattern(
  source: string,
  known: Map<string, PatternSegment> = new Map(),
): Pattern {
  const refuse = (cause: string): never => {
    throw createError('invalid-config', `The path "${source}" ${cause}.`);
  };
  if (source.includes('://')) refuse('is a whole URL; give only its path, and see `domains`');
  if (/[?#]/.test(source)) refuse('has a query, a hash or an optional param; list each path');
  const pattern = splitPath(source).map((written): PatternSegment => {
    const segment = written.normalize();
    const part =
      known.get(segment) ??
      parseSegment(segment) ??
      refuse(`cannot have "${segment}"; write [name], or [...name] as a whole segment`);
    known.set(segment, part);
    return part;
  });
  const names = paramNames(pattern);
  if (names.some((name, index) => names.indexOf(name) < index)) refuse('uses a param name twice');
  if (pattern.filter(({ isRest }) => isRest).length > 1) refuse('has more than one rest param');
  return pattern;
}

export function paramNames(pattern: Pattern): string[] {
  const all: string[] = [];
  for (const { names } of pattern) all.push(...names);
  return all;
}

/** The values between a segment's texts. Each text is searched for once, so time is linear. */
export function readSegment({ texts }: PatternSegment, segment: string): string[] | undefined {
  const [first = '', ...others] = texts;
  if (!segment.startsWith(first)) return undefined;
  const values: string[] = [];
  let start = first.length;
  for (const [index, text] of others.entries()) {
    const end =
      index < others.length - 1 ? segment.indexOf(text, start + 1) : segment.length - text.length;
    if (end <= start || !segment.startsWith(text, end)) return undefined;
    values.push(segment.slice(start, end));
    start = end + text.length;
  }
  return values;
}

/** Reads the params from segments that are known to fit the pattern. */
export function capture(pattern: Pattern, segments: readonly string[]): Captures {
  const entries: [string, string | string[]][] = [];
  let position = 0;
  for (const part of pattern) {
    const taken = segments.slice(
      position,
      position + (part.isRest ? segments.length - pattern.length + 1 : 1),
    );
    position += taken.length;
    if (!part.names.length) continue;
    const values = part.isRest ? [taken] : readSegment(part, taken[0] as string);
    for (const [index, name] of part.names.entries()) entries.push([name, values?.[index] ?? '']);
  }
  return Object.fromEntries(entries);
}

export function flattenCaptures(captures: Captures): Record<string, string> {
  return Object.fromEntries(
    Object.entries(captures).map(([name, value]) => [name, [value].flat().join('/')]),
  );
}

export type Encoder = (text: string) => string;

/** Writes a pattern's path, which is empty for the root. */
export function fill(
  pattern: Pattern,
  params: Readonly<Record<string, unknown>>,
  label: string,
  encodeValue: Encoder = encodeURIComponent,
  encodeFixed: Encoder = encodeText,
): string {
  let path = '';
  for (const { texts, names, isRest } of pattern) {
    const values = names.map((name) => (Object.hasOwn(params, name) ? params[name] : undefined));
    const write = (value: unknown, index: number): string => {
      const text = `${value ?? ''}`;
      // A browser resolves dot segments however they are encoded, so no URL can carry one.
      if (!text || (/^\.\.?$/.test(text) && !texts.join(''))) {
        const cause = text ? `cannot be "${text}"` : 'is missing; pass it in `params`';
        throw createError('invalid-value', `The param "${names[index]}" of "${label}" ${cause}.`);
      }
      return encodeValue(text);
    };
    if (isRest) {
      const parts = Array.isArray(values[0]) ? values[0] : `${values[0] ?? ''}`.split('/');
      for (const part of parts) if (part !== '') path += `/${write(part, 0)}`;
    } else {
      path += '/';
      for (const [index, text] of texts.entries()) {
        path += encodeFixed(text) + (index < names.length ? write(values[index], index) : '');
      }
    }
  }
  return path;
}

/**
 * Writes the path for a pattern, with its params encoded unless `encode` is false.
 *
 * @example fillPattern('/users/:id', { id: 'a b' }) // '/users/a%20b'
 */
export function fillPattern(
  pattern: string,
  params: Readonly<Record<string, ParamValue | undefined>> = {},
  { encode = true }: { encode?: boolean | undefined } = {},
): string {
  return fill(parsePattern(pattern), params, pattern, encode ? undefined : String) || '/';
}
