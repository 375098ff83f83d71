import { type ImportResult, importCatalogs } from '@glossa/compiler';
import { Command, Option } from 'commander';
import { openProject } from '../open-project.ts';
import { reportProblems, shownPath } from '../report.ts';
import { count, note, paint, print, printable, withProgress } from '../terminal.ts';

interface Options {
  locale?: string;
  encoding?: string;
  dryRun?: boolean;
  skipStale?: boolean;
  force?: boolean;
}

export function importCommand(): Command {
  return new Command('import')
    .summary('put translated XLSX, CSV, PO or XLIFF files into the catalogs')
    .description(
      'Put files from "glossa export" into the catalogs, once they are translated.\n' +
        'Everything is checked first. If there is an error, nothing is written.',
    )
    .argument('<files...>', 'XLSX, CSV, PO or XLIFF files, or folders of them')
    .option('-n, --dry-run', 'list the changes and write nothing')
    .option(
      '--skip-stale',
      'leave out rows whose key, source text or translation changed since the export',
    )
    .addOption(
      new Option(
        '--force',
        'take rows whose source text or translation changed since the export',
      ).conflicts('skipStale'),
    )
    .option('-l, --locale <locale>', 'the locale, where the file does not tell it')
    .option(
      '--encoding <name>',
      'the code page of a file that is not Unicode, such as windows-1252',
    )
    .action(runImport);
}

async function runImport(paths: string[], options: Options, command: Command): Promise<void> {
  const project = await openProject(command);
  const { locale, encoding, dryRun } = options;
  const stale = options.force ? 'accept' : options.skipStale ? 'skip' : 'error';
  const { changes, files, problems } = await withProgress('Importing', () =>
    importCatalogs(project, paths, { locale, encoding, dryRun, stale }),
  );
  reportProblems(problems, project.root);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) {
    note(
      `Nothing was imported: mend ${errors === 1 ? 'the error' : `the ${count(errors, 'error')}`} and run this again.`,
    );
  } else if (files.length === 0) {
    print('Nothing to change: there are no new translations.');
  } else {
    if (dryRun) print(changes.map(changeLine).join('\n'));
    const names = files.map((path) => shownPath(path, project.root)).join(', ');
    print(
      `${dryRun ? 'Would write' : 'Wrote'} ${count(changes.length, 'translation')} to ${names}.`,
    );
  }
}

function changeLine({ locale, key, before, after }: ImportResult['changes'][number]): string {
  const texts = [before, after].flatMap((text) => (text === undefined ? [] : JSON.stringify(text)));
  const sign = before === undefined ? paint('green', '+') : paint('yellow', '~');
  return `${sign} ${printable(`${locale} ${key}: ${texts.join(' → ')}`)}`;
}
