import { createError } from '../error.ts';
import { type Pattern, parsePattern } from './pattern.ts';
import { encodeText } from './split-path.ts';

/** A value for a param. A rest param takes a list of segments, or a string with slashes. */
export type ParamValue = string | number | bigint | readonly (string | number)[];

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
    const write = (name: string, value: unknown): string => {
      const text = `${value ?? ''}`;
      // A browser resolves dot segments however they are encoded, so no URL can carry one.
      if (!text || (/^\.\.?$/.test(text) && (isRest || !texts.join('')))) {
        const cause = text ? `cannot be "${text}"` : 'is missing; pass it in `params`';
        throw createError('invalid-value', `The param "${name}" of "${label}" ${cause}.`);
      }
      return encodeValue(text);
    };
    let segment = encodeFixed(texts[0] as string);
    for (const [index, name] of names.entries()) {
      const value = Object.hasOwn(params, name) ? params[name] : undefined;
      const parts = isRest ? splitRest(value) : [value];
      segment += parts.map((part) => write(name, part)).join('/');
      segment += encodeFixed(texts[index + 1] as string);
    }
    if (segment) path += `/${segment}`;
  }
  return path;
}

function splitRest(value: unknown): unknown[] {
  return (Array.isArray(value) ? value : `${value ?? ''}`.split('/')).filter((part) => part !== '');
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
