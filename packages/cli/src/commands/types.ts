import { type Project, ProjectError } from '@glossa/compiler';
import { buildProblems, loadConfig, writeTypes } from '@glossa/compiler/internal';
import { Command, Option } from 'commander';
import { inclusionHint } from '../inclusion-hint.ts';
import { locateProject, openProject } from '../open-project.ts';
import { EXIT_PROBLEMS, reportProblems } from '../report.ts';
import { count, note, print } from '../terminal.ts';
import { watchProject } from '../watch-project.ts';

interface Options {
  watch?: boolean;
  check?: boolean;
  out?: string;
}

export function typesCommand(): Command {
  return new Command('types')
    .description('write glossa.d.ts, which types keys, values, tags and locales')
    .option('-w, --watch', 'write it again whenever a catalog or the config changes')
    .addOption(
      new Option('--check', 'write nothing, and fail if it is out of date').conflicts('watch'),
    )
    .option('-o, --out <file>', "the file to write, from the project's folder")
    .action(types);
}

async function types(options: Options, command: Command): Promise<void> {
  const update = async (): Promise<Project> => {
    const project = await openProject(command, { types: options.out });
    await updateTypes(project, options);
    return project;
  };
  if (!options.watch) {
    await update();
    return;
  }
  await watchProject(await loadConfig(locateProject(command)), update);
  note('Watching for changes. Press Ctrl+C to stop.');
}

async function updateTypes(project: Project, { check }: Options): Promise<void> {
  const { types: name, defaultLocale } = project.config;
  if (name === false)
    throw new ProjectError('The config sets "types" to false. Pass --out to write them.');
  const sourceFiles = new Set(
    project.catalogFiles.filter(({ locale }) => locale === defaultLocale).map(({ path }) => path),
  );
  const problems = buildProblems(project).filter(
    ({ locale, file = '' }) => locale === defaultLocale || (!locale && sourceFiles.has(file)),
  );
  reportProblems(problems, project.root);
  // A file saved half-way would otherwise take all its keys out of the types.
  if (problems.some(({ key, severity }) => key === undefined && severity === 'error')) {
    note(`${name} was not written.`);
    return;
  }

  const wasStale = await writeTypes(project, { dryRun: check });
  if (wasStale && check) {
    note(`${name} is out of date. Run "glossa types".`);
    process.exitCode = EXIT_PROBLEMS;
    return;
  }
  const keys = count(project.catalogs.get(defaultLocale)?.size ?? 0, 'key');
  const hint = wasStale && inclusionHint(project.root, name);
  if (hint) note(hint);
  print(wasStale ? `Wrote ${name} (${keys}).` : `${name} is up to date (${keys}).`);
}
