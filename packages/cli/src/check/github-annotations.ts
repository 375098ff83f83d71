import { resolve } from 'node:path';
import type { Problem } from '@glossa/compiler';
import { shownPath } from '../report.ts';
import { printable } from '../terminal.ts';

/** GitHub shows no more than this for a job, and the rest would only fill its log. */
const MOST_SHOWN = 50;

const encode = (text: string, special: RegExp): string =>
  printable(text.replace(special, encodeURIComponent));

/** Workflow commands that put findings on their lines in a pull request, errors first. */
export function githubAnnotations(problems: Problem[], root: string): string[] {
  const checkout = process.env.GITHUB_WORKSPACE ?? process.cwd();
  return ['error', 'warning']
    .flatMap((wanted) =>
      problems.filter(({ severity }) => severity === wanted).slice(0, MOST_SHOWN),
    )
    .map(({ severity, code, file, line, key, message }) => {
      const place = { file: file && shownPath(resolve(root, file), checkout), line, title: code };
      const properties = Object.entries(place)
        .filter(([, value]) => value)
        .map(([name, value]) => `${name}=${encode(`${value}`, /[%\r\n:,]/g)}`);
      const text = encode(key ? `${key}: ${message}` : message, /[%\r\n]/g);
      return `::${severity} ${properties.join(',')}::${text}`;
    });
}
