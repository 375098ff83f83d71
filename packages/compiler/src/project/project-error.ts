import { formatProblem, type Problem } from '../problem.ts';

const MOST_LISTED = 50;

/** A mistake in a project's config or catalogs. Its message says all; no stack trace is needed. */
export class ProjectError extends Error {
  override readonly name = 'ProjectError';
  readonly problems: Problem[];

  constructor(reason: string | Problem[], root?: string) {
    super(typeof reason === 'string' ? reason : listProblems(reason, root));
    this.problems = typeof reason === 'string' ? [] : reason;
  }
}

/** One line for each problem, cut off where a log would stop being read. */
export function listProblems(problems: Problem[], root?: string, most = MOST_LISTED): string {
  const lines = problems.slice(0, most).map((problem) => formatProblem(problem, root));
  if (problems.length > most) {
    lines.push(`…and ${problems.length - most} more. Run "glossa check" to see them all.`);
  }
  return lines.join('\n');
}
