import { FileError } from './file-error.ts';

export const MAX_FILE_BYTES: number = 64 * 1024 * 1024;
export const MAX_NESTING = 32;
export const MAX_MESSAGES = 200_000;
/** Of the values, elements or rows that a parser keeps. A message takes a few of them. */
export const MAX_NODES = 1_000_000;

/** Of what costs only a place in a list: lines, cells, strings. */
export const MAX_PIECES = 5_000_000;

/** Refuses a file, or what its aliases or entities expand to, past the size limit. */
export function assertSize(size: number, subject: string, line?: number): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new FileError(`${subject} the limit of 64 MiB; split the file`, line, 'limit-exceeded');
}

/** Refuses a file that has, or expands to, too many messages or `nodes`. */
export function assertCount(count: number, line?: number, most: number = MAX_MESSAGES): void {
  if (count <= most) return;
  const message = `the file has more entries than the limit of ${most.toLocaleString('en')}; split it`;
  throw new FileError(message, line, 'limit-exceeded');
}

/** Counts the matches of a global pattern, before a parser spends memory on each of them. */
export function assertFewMatches(text: string, pattern: RegExp, most: number): void {
  if (text.length <= most) return;
  let count = 0;
  for (const _ of text.matchAll(pattern)) assertCount(++count, undefined, most);
}

export function nestingError(line?: number): FileError {
  const message = `the file nests deeper than ${MAX_NESTING} levels; flatten it`;
  return new FileError(message, line, 'limit-exceeded');
}
