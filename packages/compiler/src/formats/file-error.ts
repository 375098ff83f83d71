import type { Problem } from '../problem.ts';

type FileErrorCode = 'unreadable-file' | 'invalid-file' | 'limit-exceeded' | 'unwritable';

/** A fault that stops the work on a whole file. Callers get it as a `Problem`. */
export class FileError extends Error {
  readonly code: FileErrorCode;
  readonly line: number | undefined;

  constructor(message: string, line?: number, code: FileErrorCode = 'invalid-file') {
    super(message);
    this.code = code;
    this.line = line;
  }
}

/** Turns a `FileError` into a problem, and throws anything else again. */
export function toProblem(error: unknown, file: string, locale?: string): Problem {
  if (!(error instanceof FileError)) throw error;
  const { code, message, line } = error;
  return { code, message, severity: 'error', file, line, locale };
}
