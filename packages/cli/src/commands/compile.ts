import { setFlagsFromString } from 'node:v8';
import { compileProject, loadConfig, type ResolvedConfig } from '@glossa/compiler/internal';
import { Command, Option } from 'commander';
import { locateProject } from '../open-project.ts';
import { collectList, pickLocales } from '../pick-locales.ts';
import { reportProblems } from '../report.ts';
import { count, note, print, printable, withProgress } from '../terminal.ts';

const PSEUDO_LOCALES = { accented: 'en-XA', rtl: 'ar-XB' } as const;

type PseudoStyle = keyof typeof PSEUDO_LOCALES;

interface Options {
  out: string;
  locale?: string[];
  pseudo?: PseudoStyle | true;
  keepSource?: boolean;
}

export function compileCommand(): Command {
  return new Command('compile')
    .description('write precompiled catalogs, which need no parser at run time')
    .option(
      '-o, --out <path>',
      'a folder, or a path with {locale} and {namespace}',
      'compiled-messages',
    )
    .option('-l, --locale <locales>', 'only these locales', collectList)
    .addOption(
      new Option(
        '--pseudo [style]',
        'add pseudo-locales that show untranslated text: en-XA (accented, longer), ar-XB (rtl) or both',
      ).choices(Object.keys(PSEUDO_LOCALES)),
    )
    .option('--keep-source', 'keep the text of every message, for t.raw')
    .action(compile);
}

/** Asking for `--locale en-XA` is enough to get it. */
function wantedPseudoLocales({ pseudo, locale }: Options): ResolvedConfig['pseudoLocales'] {
  const wanted = Object.entries(PSEUDO_LOCALES).filter(
    ([style, name]) => pseudo === true || pseudo === style || locale?.includes(name),
  );
  return Object.fromEntries(wanted.map(([style, name]) => [name, style as PseudoStyle]));
}

async function compile(options: Options, command: Command): Promise<void> {
  // Each locale is garbage once written, but V8 would let the heap grow fourfold before it looks.
  if (!process.versions.bun) setFlagsFromString('--heap-growing-percent=50');
  const added = wantedPseudoLocales(options);
  const pseudoLocales =
    Object.keys(added).length > 0
      ? { ...(await loadConfig(locateProject(command))).config.pseudoLocales, ...added }
      : undefined;
  const config = { precompile: true, pseudoLocales };
  const project = await loadConfig({ ...locateProject(command), config });
  const locales = pickLocales(
    project,
    options.locale && [...options.locale, ...Object.keys(added)],
  );

  const { written, problems, missing } = await withProgress('Compiling', (onProgress) =>
    compileProject(project, locales, { ...options, onProgress }),
  );
  reportProblems(problems, project.root);
  if (problems.some(({ severity }) => severity === 'error')) {
    note('Nothing was written.');
    return;
  }
  if (missing) note(printable(missing));
  print(`Wrote ${count(written, 'file')} to ${options.out} (${locales.join(', ')}).`);
}
