import type { Problem } from '@glossa/compiler';
import { problemLine } from '../report.ts';
import { count, paint } from '../terminal.ts';

/** A half-translated locale must not push everything else off the screen. */
const MOST_LISTED = { warning: 20, error: 100 };
/** Fewer findings than this can be read one by one. */
const SUMMARY_FROM = 20;

function groupBy(problems: Problem[], name: (problem: Problem) => string): [string, Problem[]][] {
  const groups = new Map<string, Problem[]>();
  for (const problem of problems) {
    if (!groups.get(name(problem))?.push(problem)) groups.set(name(problem), [problem]);
  }
  return [...groups];
}

/** At most `most` lines of each kind, taken from its locales in turn. */
function sample(problems: Problem[], root: string, most: number): string[] {
  return groupBy(problems, ({ code }) => code).flatMap(([code, ofKind]) => {
    if (ofKind.length <= most) return ofKind.map((problem) => problemLine(problem, root));
    const locales = groupBy(ofKind, ({ locale = '' }) => locale);
    const listed = locales
      .flatMap(([, found]) => found.slice(0, most).map((problem, turn) => ({ problem, turn })))
      .sort((a, b) => a.turn - b.turn)
      .slice(0, most)
      .map(({ problem }) => problemLine(problem, root));
    const more = (ofKind.length - most).toLocaleString('en');
    const where = locales.length > 1 ? count(locales.length, 'locale') : locales[0]?.[0];
    const rest = `…and ${more} more ${code}${where ? ` in ${where}` : ''}; --all lists them`;
    return [...listed, paint('dim', `        ${rest}`)];
  });
}

/** A line for each kind, with its count in each locale. */
function summarize(problems: Problem[]): string[] {
  const largestFirst = (a: [string, Problem[]], b: [string, Problem[]]): number =>
    b[1].length - a[1].length;
  const size = (group: Problem[]): string => group.length.toLocaleString('en');
  return groupBy(problems, ({ severity, code }) => `${severity.padEnd(7)} ${code.padEnd(20)}`)
    .sort(largestFirst)
    .map(([kind, ofKind]) => {
      const locales = groupBy(ofKind, ({ locale = '' }) => locale)
        .filter(([locale]) => locale)
        .sort(largestFirst)
        .map(([locale, ofLocale]) => `${locale} ${size(ofLocale)}`);
      return `${size(ofKind).padStart(7)} ${kind} ${paint('dim', locales.join(', '))}`.trimEnd();
    });
}

/** Warnings, then a summary if there is much, then errors, where the eye lands. */
export function listFindings(problems: Problem[], root: string, listsAll = false): string[] {
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  const errors = problems.filter(({ severity }) => severity === 'error');
  const summary =
    problems.length < SUMMARY_FROM ? [] : ['', ...summarize(warnings), ...summarize(errors)];
  return [
    ...sample(warnings, root, listsAll ? Infinity : MOST_LISTED.warning),
    ...summary,
    ...(summary.length > 0 && errors.length > 0 ? [''] : []),
    ...sample(errors, root, listsAll ? Infinity : MOST_LISTED.error),
  ];
}
