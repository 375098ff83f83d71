import type { Problem } from '../problem.ts';

/** The error thrown for a message that cannot be converted faithfully. */
export function refusal(cause: string, code = 'unconvertible'): Error {
  return Object.assign(new Error(cause), { code });
}

/** Turns a refusal into a problem. Any other error is a bug, and is thrown on. */
export function toProblem(error: unknown, place: Pick<Problem, 'key' | 'line'>): Problem {
  // Fluent's parser and the conversion both recurse, so only absurd nesting overflows the stack.
  if (error instanceof RangeError && /stack/.test(error.message)) {
    const message = 'placeables nest far more than 32 deep; flatten them';
    return { code: 'limit-exceeded', severity: 'error', message, ...place };
  }
  if (!(error instanceof Error && 'code' in error)) throw error;
  return { code: String(error.code), severity: 'error', message: error.message, ...place };
}
