import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import {
  convertFile,
  isProjectFile,
  loadConfig,
  normalizeLocale,
  type ResolvedConfig,
} from '@glossa/compiler/internal';
import { resolveSyntax } from '@glossa/core/internal';
import { Command, InvalidArgumentError } from 'commander';
import { locateProject } from '../open-project.ts';
import { EXIT_FAILURE, reportProblems } from '../report.ts';
import { print, withProgress } from '../terminal.ts';

interface Options {
  locale: string;
  syntax?: string;
  sourceLocale?: string;
  encoding?: string;
}

export function convertCommand(): Command {
  return new Command('convert')
    .summary('print a catalog of any format as flat ICU JSON')
    .description(
      'Print a catalog of any format as flat ICU JSON. It needs no config.\n' +
        'A message that cannot be converted is reported on standard error and left out.',
    )
    .argument('<file>', 'a JSON, ARB, YAML, JS, TS, PO, MO, Fluent, XLIFF or CSV file')
    .requiredOption(
      '-l, --locale <locale>',
      "the file's locale, or the CSV column to read",
      parseLocale,
    )
    .option(
      '-s, --syntax <syntax>',
      'icu, i18next, dollar, ruby, printf, symfony or plain (default: detected)',
      parseSyntax,
    )
    .option(
      '--source-locale <locale>',
      'the locale in which msgid or <source> is written',
      parseLocale,
    )
    .option(
      '--encoding <name>',
      'the code page of a file that is not Unicode, such as windows-1252',
    )
    .action(convert);
}

function parseLocale(name: string): string {
  const tag = normalizeLocale(name);
  if (tag) return tag;
  throw new InvalidArgumentError('It must be a language tag, such as "en" or "pt-BR".');
}

function parseSyntax(name: string): string {
  try {
    return resolveSyntax(name);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

/** The settings of the project that a file is a catalog of, if there is one. */
async function settingsFor(path: string, command: Command): Promise<Partial<ResolvedConfig>> {
  const location = locateProject(command);
  if (!location.configFile && !location.root) return {};
  const loaded = await loadConfig(location);
  return isProjectFile(loaded, path) ? loaded.config : {};
}

async function convert(file: string, options: Options, command: Command): Promise<void> {
  const path = resolve(file);
  if (!statSync(path).isFile()) throw new ProjectError(`${file} is not a file.`);
  const { syntax, encoding, defaultLocale } = await settingsFor(path, command);
  const { messages, problems } = await withProgress('Converting', () =>
    convertFile(path, { syntax, encoding, sourceLocale: defaultLocale, ...options }),
  );
  const isUnreadable =
    messages.size === 0 &&
    problems.some(({ key, severity }) => key === undefined && severity === 'error');
  reportProblems(problems, process.cwd());
  if (isUnreadable) {
    process.exitCode = EXIT_FAILURE;
    return;
  }
  // An object would move keys such as "404" to the front.
  const lines = [...messages].map(
    ([key, text]) => `  ${JSON.stringify(key)}: ${JSON.stringify(text)}`,
  );
  print(lines.length > 0 ? `{\n${lines.join(',\n')}\n}` : '{}');
}
