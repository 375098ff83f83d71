import { existsSync, readFileSync } from 'node:fs';
import { ProjectError } from '../project/project-error.ts';

/** An error as Vite prints it, in the terminal and in the overlay. */
export interface ViteError extends Error {
  stack: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;

/** For a user's mistake: the place and the lines around it, and no stack trace. */
export function toViteError(cause: unknown): ViteError {
  if (!(cause instanceof ProjectError)) return cause as ViteError;
  const { file, line } = cause.problems[0] ?? {};
  const error: ViteError = Object.assign(new Error(cause.message), { stack: '', id: file });
  if (!file || !line || !existsSync(file)) return error;
  const frame = readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .map(
      (text, index) =>
        `${index + 1 === line ? '>' : ' '} ${index + 1} | ${text.slice(0, LONGEST_LINE)}`,
    )
    .slice(Math.max(0, line - 1 - CONTEXT_LINES), line + CONTEXT_LINES)
    .join('\n');
  return Object.assign(error, { loc: { file, line, column: 0 }, frame });
}

export function throwForVite(cause: unknown): never {
  throw toViteError(cause);
}
