import { isAbsolute, relative, sep } from 'node:path';

/** Something wrong with a catalog, a message or the code that uses it. */
export interface Problem {
  /** The kind of problem, such as `duplicate-key`. */
  code: string;
  /** The cause and how to mend it, without the place. */
  message: string;
  severity: 'error' | 'warning';
  file?: string;
  line?: number;
  key?: string;
  locale?: string;
}

/** Prints a problem as `messages/fr.json:12 cart.items: cause`, with its file relative to `root`. */
export function formatProblem(problem: Problem, root?: string): string {
  const { file, line, key, locale, message } = problem;
  const path =
    file && root && isAbsolute(file) ? relative(root, file).split(sep).join('/') : (file ?? locale);
  const place = [file && line ? `${path}:${line}` : path, key?.replace(/\r?\n/g, '\\n')]
    .filter(Boolean)
    .join(' ');
  return place ? `${place}: ${message}` : message;
}
