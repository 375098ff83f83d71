import { FileError } from './file-error.ts';

export const MAX_FILE_BYTES: number = 64 * 1024 * 1024;
export const MAX_NESTING = 32;

/** Refuses a file, or what its aliases or entities expand to, past the size limit. */
export function assertSize(size: number, subject: string, line?: number): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new FileError(`${subject} the limit of 64 MiB; split the file`, line, 'limit-exceeded');
}

export function nestingError(line?: number): FileError {
  const message = `the file nests deeper than ${MAX_NESTING} levels; flatten it`;
  return new FileError(message, line, 'limit-exceeded');
}
