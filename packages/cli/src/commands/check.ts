import { checkProject, type Problem } from '@glossa/compiler';
import { Command } from 'commander';
import { openProject } from '../open-project.ts';
import { collectList, pickLocales } from '../pick-locales.ts';
import { EXIT_PROBLEMS, problemLine, shownPath } from '../report.ts';
import { count, paint, print, withProgress } from '../terminal.ts';

/** A half-translated locale must not push everything else off the screen. */
const WARNINGS_OF_A_KIND = 20;

interface Options {
  json?: boolean;
  locale?: string[];
  strict?: boolean;
  quiet?: boolean;
  all?: boolean;
}

export function checkCommand(): Command {
  return new Command('check')
    .summary('find mistakes in the catalogs and in the code that uses them')
    .description(
      'Find mistakes in the catalogs and in the code that uses them. No file is changed.\n' +
        'Set severities in the config: check: { "missing-translation": "error", "unused-key": "off" }',
    )
    .option('--json', 'print all findings as JSON')
    .option('-l, --locale <locales>', 'only the findings about these locales', collectList)
    .option('--strict', 'fail on warnings too')
    .option('-q, --quiet', 'list errors only')
    .option('--all', `list every warning, not just ${WARNINGS_OF_A_KIND} of a kind per locale`)
    .action(check);
}

async function check(options: Options, command: Command): Promise<void> {
  const project = await openProject(command);
  const { root } = project;
  const locales = pickLocales(project, options.locale);
  const found = await withProgress('Checking', (onProgress) =>
    checkProject(project, { onProgress }),
  );
  const problems = found.filter(({ locale }) => !locale || locales.includes(locale));
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  if (errors.length > 0 || (options.strict && warnings.length > 0))
    process.exitCode = EXIT_PROBLEMS;

  if (options.json) {
    const paths = new Map(
      [...new Set(problems.map(({ file }) => file))].map((file) => [
        file,
        file && shownPath(file, root),
      ]),
    );
    const listed = (options.quiet ? errors : problems).map(
      ({ code, severity, file, line, key, locale, message }) => {
        return { code, severity, file: paths.get(file), line, key, locale, message };
      },
    );
    print(
      JSON.stringify(
        { errors: errors.length, warnings: warnings.length, problems: listed },
        null,
        2,
      ),
    );
    return;
  }

  // Errors come last, where the eye lands.
  const lines = [
    ...(options.quiet ? [] : warningLines(warnings, root, options.all)),
    ...errors.map((problem) => problemLine(problem, root)),
  ];
  const keys = project.catalogs.get(project.config.defaultLocale)?.size ?? 0;
  const scope = `${count(keys, 'key')} in ${count(locales.length, 'locale')}`;
  const outcome =
    problems.length === 0
      ? paint('green', 'no problems')
      : paint(
          errors.length > 0 ? 'red' : 'yellow',
          `${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}`,
        );
  print([...lines, ...(lines.length > 0 ? [''] : []), `Checked ${scope}: ${outcome}.`].join('\n'));
}

function warningLines(warnings: Problem[], root: string, listsAll = false): string[] {
  const kinds = new Map<string, Problem[]>();
  for (const problem of warnings) {
    const kind = `${problem.code}${problem.locale ? ` in ${problem.locale}` : ''}`;
    if (!kinds.get(kind)?.push(problem)) kinds.set(kind, [problem]);
  }
  return [...kinds].flatMap(([kind, problems]) => {
    const listed = listsAll ? problems : problems.slice(0, WARNINGS_OF_A_KIND);
    const lines = listed.map((problem) => problemLine(problem, root));
    const more = (problems.length - listed.length).toLocaleString('en');
    if (more !== '0')
      lines.push(paint('dim', `        …and ${more} more ${kind}; --all lists them`));
    return lines;
  });
}
