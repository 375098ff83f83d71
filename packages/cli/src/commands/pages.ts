import { type PagesReport, reportPages } from '@glossa/compiler/internal';
import { Command } from 'commander';
import { openProject } from '../open-project.ts';
import { pickLocales } from '../pick-locales.ts';
import { reportProblems, shownPath } from '../report.ts';
import { count, paint, print, printable, withProgress } from '../terminal.ts';

const WIDEST_LISTED = 10;

export function pagesCommand(): Command {
  return new Command('pages')
    .summary('show how many messages each page sends to the browser')
    .description(
      'Show how many messages each page, or each chunk of a single-page app, sends to the browser,\n' +
        'and the lines of code that add the most.',
    )
    .option('--json', 'print the figures as JSON')
    .option('-l, --locale <locale>', 'measure this locale (default: the source)')
    .action(pages);
}

async function pages(
  options: { json?: boolean; locale?: string },
  command: Command,
): Promise<void> {
  const project = await openProject(command);
  const [locale] = pickLocales(project, [options.locale ?? project.config.defaultLocale]);
  const report = await withProgress('Scanning', () => reportPages(project, locale as string));
  // The figures would mislead without these.
  const unread = project.problems.filter(({ key }) => key === undefined);
  reportProblems([...unread, ...report.problems], project.root);
  const problems = report.problems.map((problem) => ({
    ...problem,
    file: problem.file && shownPath(problem.file, project.root),
  }));
  print(options.json ? JSON.stringify({ ...report, problems }, null, 2) : describe(report));
}

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

function describe({ locale, total, medianShare, pages, widest }: PagesReport): string {
  const rows = [
    ['Messages', 'Share', 'Gzipped', 'Page'],
    ...pages.map(({ name, messages, share, bytes }) => [
      messages.toLocaleString('en'),
      percent(share),
      `${bytes.toLocaleString('en')} B`,
      printable(name),
    ]),
  ].map(
    (cells) =>
      `${cells
        .slice(0, -1)
        .map((cell) => cell.padStart(9))
        .join(' ')}  ${cells.at(-1)}`,
  );
  const lines = widest
    .slice(0, WIDEST_LISTED)
    .map(
      ({ file, line, messages, pages, remedy }) =>
        `  ${paint('cyan', printable(`${file}:${line}`))} adds up to ${count(messages, 'message')} to ${count(pages, 'page')}\n    ${printable(remedy)}`,
    );
  return [
    ...rows,
    ...(lines.length > 0 ? ['', 'The lines that add the most:', ...lines] : []),
    '',
    `The median of ${count(pages.length, 'page')} carries ${percent(medianShare)} of ${count(total, 'message')} (${locale}).`,
  ].join('\n');
}
