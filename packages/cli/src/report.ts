import { isAbsolute, relative, sep } from 'node:path';
import { formatProblem, type Problem } from '@glossa/compiler';
import { note, paint, printable } from './terminal.ts';

/** The command ran, and found something wrong. */
export const EXIT_PROBLEMS = 1;
/** The command could not run: bad usage, a bad config, a file that cannot be read or written. */
export const EXIT_FAILURE = 2;

/** A path as it is shown: from `root`, with forward slashes. */
export function shownPath(path: string, root: string): string {
  return isAbsolute(path) ? relative(root, path).split(sep).join('/') || '.' : path;
}

/** `error messages/fr.json:12 cart.items: cause (code)`. */
export function problemLine(problem: Problem, root: string): string {
  const severity = paint(problem.severity === 'error' ? 'red' : 'yellow', problem.severity);
  const text = printable(formatProblem(problem, root));
  return `${severity} ${text} ${paint('dim', `(${problem.code})`)}`;
}

/** Prints problems to standard error. An error among them sets the exit code to 1. */
export function reportProblems(problems: Problem[], root: string): void {
  if (problems.length > 0) note(problems.map((problem) => problemLine(problem, root)).join('\n'));
  if (problems.some(({ severity }) => severity === 'error')) process.exitCode = EXIT_PROBLEMS;
}
