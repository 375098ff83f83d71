import { exportCatalogs, ProjectError } from '@glossa/compiler';
import type { ExchangeFormatName } from '@glossa/compiler/internal';
import { Command, InvalidArgumentError, Option } from 'commander';
import { openProject } from '../open-project.ts';
import { collectList } from '../pick-locales.ts';
import { reportProblems, shownPath } from '../report.ts';
import { count, print, withProgress } from '../terminal.ts';

const DEFAULT_FOLDER = 'glossa-export';
const STANDARD_OUTPUT = '-';

interface Options {
  format?: ExchangeFormatName;
  locale?: string[];
  untranslated?: boolean;
  missing?: boolean;
  out: string;
  output?: string;
  revisions: boolean;
}

export function exportCommand(): Command {
  return new Command('export')
    .summary('write XLSX, CSV, PO or XLIFF files for translators')
    .description(
      'Write each key with its source text and its translation, for translators.\n' +
        'Texts are ICU, whatever the syntax of the catalogs. "glossa import" takes them back.',
    )
    .option(
      '-f, --format <format>',
      'xlsx, csv, po, xliff (1.2) or xliff2 (default: by --out, else csv)',
      parseFormat,
    )
    .option(
      '-l, --locale <locales>',
      'only these locales (default: all but the source)',
      collectList,
    )
    .option('-u, --untranslated', 'only the messages whose translation is missing or out of date')
    .option(
      '-o, --out <path>',
      'a file, a folder for a file per locale, or - for standard output',
      DEFAULT_FOLDER,
    )
    .option('--no-revisions', 'leave out the fingerprints by which import notices later edits')
    .addOption(new Option('--missing').hideHelp())
    .addOption(new Option('--output <path>').hideHelp())
    .action(runExport);
}

function parseFormat(name: string): ExchangeFormatName {
  const format = name.toLowerCase();
  if (format === 'xlsx' || format === 'csv' || format === 'po') return format;
  if (/^(?:xliff|xlf)-?(?:1\.?2)?$/.test(format)) return 'xliff';
  if (/^(?:xliff|xlf)-?2(?:\.?0)?$/.test(format)) return 'xliff2';
  throw new InvalidArgumentError('It must be xlsx, csv, po, xliff or xliff2.');
}

async function runExport(options: Options, command: Command): Promise<void> {
  const project = await openProject(command);
  const out = options.output ?? options.out;
  const { files, problems } = await withProgress('Exporting', () =>
    exportCatalogs(project, {
      format: options.format,
      locales: options.locale,
      untranslated: options.untranslated ?? options.missing,
      revisions: options.revisions,
      out: out === STANDARD_OUTPUT ? undefined : out,
    }),
  );
  reportProblems(problems, project.root);
  if (out === STANDARD_OUTPUT && files.length > 1) {
    throw new ProjectError('Standard output takes one locale. Choose it with --locale.');
  }
  for (const { path, content, bytes, messages } of files) {
    if (out === STANDARD_OUTPUT) process.stdout.write(bytes ?? content);
    else print(`Wrote ${count(messages, 'message')} to ${shownPath(path, process.cwd())}.`);
  }
}
