import { resolve } from 'node:path';
import { checkProject, type Problem } from '@glossa/compiler';
import { Command, Option } from 'commander';
import { BASELINE_FILE, leaveOutKnown, writeBaseline } from '../check/baseline.ts';
import { githubAnnotations } from '../check/github-annotations.ts';
import { listFindings } from '../check/list-findings.ts';
import { openProject } from '../open-project.ts';
import { collectList, pickLocales } from '../pick-locales.ts';
import { EXIT_PROBLEMS, shownPath } from '../report.ts';
import { count, paint, print, withProgress } from '../terminal.ts';
import { checkText } from '../text/check-text.ts';

interface Options {
  json?: boolean;
  locale?: string[];
  strict?: boolean;
  quiet?: boolean;
  all?: boolean;
  github?: boolean;
  baseline?: string | true;
  updateBaseline?: boolean;
}

export function checkCommand(): Command {
  return new Command('check')
    .summary('find mistakes in the catalogs and in the code that uses them')
    .description(
      'Find mistakes in the catalogs and in the code that uses them. No catalog is changed.\n' +
        'Set severities in the config: check: { "missing-translation": "error", "unused-key": "off" }',
    )
    .option('--json', 'print all findings as JSON')
    .option('-l, --locale <locales>', 'only the findings about these locales', collectList)
    .option('--strict', 'fail on warnings too')
    .option('-q, --quiet', 'list errors only')
    .option('--all', 'list every finding, however many there are')
    .addOption(new Option('--github', 'also print GitHub Actions annotations').conflicts('json'))
    .option('--baseline [file]', `leave out the findings that it lists (default: ${BASELINE_FILE})`)
    .option('--update-baseline', 'write all findings to the baseline, and succeed')
    .action(check);
}

async function check(options: Options, command: Command): Promise<void> {
  const project = await openProject(command);
  const { root } = project;
  const locales = pickLocales(project, options.locale);
  const found = await withProgress('Checking', async (onProgress) => [
    ...(await checkProject(project, { onProgress })),
    ...(await checkText(project)),
  ]);
  const baseline =
    typeof options.baseline === 'string' ? resolve(options.baseline) : resolve(root, BASELINE_FILE);
  if (options.updateBaseline) {
    await writeBaseline(baseline, found, root);
    print(`Wrote ${count(found.length, 'finding')} to ${shownPath(baseline, root)}.`);
    return;
  }
  const fresh = options.baseline ? leaveOutKnown(baseline, found, root) : found;
  const problems = fresh.filter(({ locale }) => !locale || locales.includes(locale));
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  if (errors.length > 0 || (options.strict && warnings.length > 0))
    process.exitCode = EXIT_PROBLEMS;

  const listed = options.quiet ? errors : problems;
  if (options.json) {
    const totals = { errors: errors.length, warnings: warnings.length };
    print(JSON.stringify({ ...totals, problems: toJson(listed, root) }, null, 2));
    return;
  }

  const lines = [
    ...(options.github ? githubAnnotations(listed, root) : []),
    ...listFindings(listed, root, options.all),
  ];
  const known = options.baseline
    ? ` The baseline has ${count(found.length - fresh.length, 'known finding')}.`
    : '';
  const keys = project.catalogs.get(project.config.defaultLocale)?.size ?? 0;
  const scope = `${count(keys, 'key')} in ${count(locales.length, 'locale')}`;
  const outcome =
    problems.length === 0
      ? paint('green', 'no problems')
      : paint(
          errors.length > 0 ? 'red' : 'yellow',
          `${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}`,
        );
  print(
    [...lines, ...(lines.length > 0 ? [''] : []), `Checked ${scope}: ${outcome}.${known}`].join(
      '\n',
    ),
  );
}

function toJson(problems: Problem[], root: string): Problem[] {
  const files = new Set(problems.map(({ file }) => file));
  const paths = new Map([...files].map((file) => [file, file && shownPath(file, root)]));
  return problems.map(({ code, severity, file, line, key, locale, message }) => {
    return { code, severity, file: paths.get(file), line, key, locale, message };
  });
}
