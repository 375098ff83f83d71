import { type Coverage, measureCoverage } from '@glossa/compiler/internal';
import { Command, InvalidArgumentError } from 'commander';
import { openProject } from '../open-project.ts';
import { collectList, pickLocales } from '../pick-locales.ts';
import { EXIT_PROBLEMS, reportProblems } from '../report.ts';
import { note, paint, print, withProgress } from '../terminal.ts';

const BAR_WIDTH = 24;
const NEARLY_DONE = 80;

interface Options {
  json?: boolean;
  locale?: string[];
  min?: number;
}

export function statusCommand(): Command {
  return new Command('status')
    .description('show how much of each locale is translated')
    .option('--json', 'print the figures as JSON')
    .option('-l, --locale <locales>', 'only these locales', collectList)
    .option('--min <percent>', 'fail if a locale has less than this', parsePercent)
    .action(status);
}

function parsePercent(text: string): number {
  const percent = Number(text.replace(/%$/, ''));
  if (percent >= 0 && percent <= 100) return percent;
  throw new InvalidArgumentError('It must be a number from 0 to 100.');
}

/** Rounded down, so that only a finished locale shows 100. */
function percentOf({ translated, total }: Coverage): number {
  return total === 0 ? 100 : Math.floor((translated * 1000) / total) / 10;
}

async function status(options: Options, command: Command): Promise<void> {
  const project = await openProject(command);
  const locales = pickLocales(project, options.locale);
  const all = await withProgress('Counting', () => measureCoverage(project));
  const rows = all.filter(({ locale }) => locales.includes(locale));
  // The figures of a locale whose file cannot be read would mislead without this.
  reportProblems(
    project.problems.filter(({ key }) => key === undefined),
    project.root,
  );

  if (options.json) {
    const figures = rows.map((row) => {
      return {
        ...row,
        missing: row.missing.length,
        broken: row.broken.length,
        percent: percentOf(row),
      };
    });
    print(
      JSON.stringify({ defaultLocale: project.config.defaultLocale, locales: figures }, null, 2),
    );
  } else {
    const width = Math.max(...rows.map(({ locale }) => locale.length));
    print(rows.map((row) => `${row.locale.padEnd(width)}  ${coverageLine(row)}`).join('\n'));
  }

  const short = rows.filter((row) => percentOf(row) < (options.min ?? 0));
  if (short.length > 0) {
    note(`Below ${options.min}%: ${short.map(({ locale }) => locale).join(', ')}.`);
    process.exitCode = EXIT_PROBLEMS;
  }
}

function coverageLine(row: Coverage): string {
  const { translated, total, inherited, missing, broken } = row;
  const percent = Math.floor(percentOf(row));
  const filled = Math.floor((percent * BAR_WIDTH) / 100);
  const colour = percent === 100 ? 'green' : percent >= NEARLY_DONE ? 'yellow' : 'red';
  const bar = paint(colour, '█'.repeat(filled)) + paint('dim', '░'.repeat(BAR_WIDTH - filled));
  const remarks = Object.entries({ missing: missing.length, broken: broken.length, inherited })
    .filter(([, amount]) => amount > 0)
    .map(([name, amount]) => `${amount} ${name}`);
  const share = `${String(translated).padStart(String(total).length)}/${total}`;
  return `${bar} ${String(percent).padStart(3)}%  ${share}  ${remarks.join(', ')}`.trimEnd();
}
