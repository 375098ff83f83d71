import type { ConvertProblem } from './entries.ts';

/** The error thrown for a message that cannot be converted faithfully. */
export function refusal(cause: string, code = 'unconvertible'): Error {
  return Object.assign(new Error(cause), { code });
}

/** Turns a refusal into a problem. Any other error is a bug, and is thrown on. */
export function toProblem(error: unknown, key: string, line?: number): ConvertProblem {
  if (!(error instanceof Error && 'code' in error)) throw error;
  const problem: ConvertProblem = {
    code: String(error.code),
    severity: 'error',
    key,
    message: error.message,
  };
  return line === undefined ? problem : { ...problem, line };
}
