import type { Project } from '@glossa/compiler';
import { type ExtractResult, extractMessages } from '@glossa/compiler/internal';
import { Command, Option } from 'commander';
import { openProject } from '../open-project.ts';
import { EXIT_PROBLEMS, reportProblems, shownPath } from '../report.ts';
import { count, paint, print, printable, withProgress } from '../terminal.ts';
import { extractText } from '../text/extract-text.ts';

interface Options {
  check?: boolean;
  prune?: boolean;
  dryRun?: boolean;
  libraries?: boolean;
  text?: string[] | true;
}

export function extractCommand(): Command {
  return new Command('extract')
    .summary('copy the messages that are written in code into the source catalog')
    .description(
      'Copy the messages that are written in code into the source catalog, flag the translations\n' +
        'whose source text has changed, and list the keys that no code uses.',
    )
    .option('--check', 'write nothing, and fail if a catalog would change')
    .option('--dry-run', 'write nothing; with --text, show the changes as a diff')
    .option('--prune', 'delete the unused keys, in every locale')
    .option('--libraries', 'also add the messages of libraries, to have them translated')
    .addOption(
      new Option('--text [paths...]', 'instead, move hard-coded text out of the markup').conflicts([
        'check',
        'prune',
        'libraries',
      ]),
    )
    .action(extract);
}

async function extract(options: Options, command: Command): Promise<void> {
  const project = await openProject(command);
  if (options.text) return extractText(project, options.text === true ? [] : options.text, options);
  const dryRun = options.check || options.dryRun;
  const result = await withProgress('Extracting', () =>
    extractMessages(project, {
      ...options,
      dryRun,
      onPrune({ keys, translations, locales }) {
        const others = `${count(translations, 'translation')} in ${count(locales, 'other locale')}`;
        print(
          `${dryRun ? 'Would delete' : 'Deleting'} ${count(keys, 'unused key')} and ${others}.`,
        );
      },
    }),
  );
  reportProblems(result.problems, project.root);
  if (result.problems.some(({ severity }) => severity === 'error')) {
    print('Nothing was written.');
    return;
  }
  if (options.check && result.files.length > 0) process.exitCode = EXIT_PROBLEMS;
  const lines = listChanges(result, project, options);
  print(
    [...lines, ...(lines.length > 0 ? [''] : []), summarize(result, project, options)].join('\n'),
  );
}

function listChanges(result: ExtractResult, { root }: Project, { prune }: Options): string[] {
  const line = (
    colour: Parameters<typeof paint>[0],
    label: string,
    key: string,
    detail = '',
  ): string =>
    `${paint(colour, label.padEnd(8))}${printable(key)}${detail && ` ${paint('dim', printable(detail))}`}`;
  const place = ({ file, line }: { file: string; line: number }): string =>
    `${shownPath(file, root)}:${line}`;
  return [
    ...result.added.map((each) => line('green', 'new', each.key, place(each))),
    ...result.changed.map((each) => line('cyan', 'changed', each.key, place(each))),
    ...result.stale.map(({ key, locale, source }) =>
      line('yellow', 'stale', key, `${locale} still translates ${JSON.stringify(source)}`),
    ),
    ...result.unused.map((key) =>
      prune ? line('red', 'pruned', key) : line('yellow', 'unused', key),
    ),
  ];
}

function summarize(result: ExtractResult, { root }: Project, options: Options): string {
  const files = result.files.map((path) => shownPath(path, root)).join(', ');
  const sentences = [`Found ${count(result.found, 'message')} in the code.`];
  if (!files) sentences.push('The catalogs are up to date.');
  else if (options.check)
    sentences.push(
      `Out of date: ${files}. Run "glossa extract${options.prune ? ' --prune' : ''}".`,
    );
  else sentences.push(`${options.dryRun ? 'Would write' : 'Wrote'} ${files}.`);
  if (result.unused.length > 0 && !options.prune)
    sentences.push('--prune deletes the unused keys.');
  if (result.doubt && options.prune)
    sentences.push(`Nothing was pruned: ${printable(result.doubt)}.`);
  return sentences.join(' ');
}
