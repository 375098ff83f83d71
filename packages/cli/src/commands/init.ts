import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import {
  detectCatalogs,
  findConfigFile,
  loadConfig,
  normalizeLocale,
  writeFilesAtomically,
} from '@glossa/compiler/internal';
import type { SyntaxName } from '@glossa/core/convert';
import { Command } from 'commander';
import { configText } from '../init/config-text.ts';
import { detectFramework, type Setting } from '../init/detect-framework.ts';
import { collectList } from '../pick-locales.ts';
import { count, paint, print, withProgress } from '../terminal.ts';

const DEFAULT_MESSAGES = 'messages/{locale}.json';

interface Options {
  locales?: string[];
  defaultLocale?: string;
  messages?: string;
  syntax?: SyntaxName;
  force?: boolean;
}

export function initCommand(): Command {
  return new Command('init')
    .description('detect the framework and existing catalogs, and write the config')
    .option('--locales <locales>', 'the locales, such as en,es (default: detected)', collectList)
    .option('--default-locale <locale>', 'the source locale (default: English, or the first)')
    .option(
      '--messages <path>',
      `where the catalogs are (default: detected, or ${DEFAULT_MESSAGES})`,
    )
    .option('--syntax <syntax>', "the catalogs' placeholder syntax")
    .option('-f, --force', 'replace an existing config')
    .action(init);
}

const toTag = (name: string): string => normalizeLocale(name) ?? name;

async function init(options: Options, command: Command): Promise<void> {
  const globals = command.optsWithGlobals<{ root?: string; config?: string }>();
  const root = resolve(globals.root ?? '.');
  const setting = detectFramework(root);
  const path = resolve(
    root,
    globals.config ?? findConfigFile(root) ?? `glossa.config.${setting.extension}`,
  );
  if (existsSync(path) && !options.force) {
    throw new ProjectError(`${basename(path)} exists already. Pass --force to replace it.`);
  }

  const detected = await withProgress('Looking for catalogs', () => detectCatalogs(root));
  const found = detected.find(({ template }) => template === (options.messages ?? template));
  const wanted = options.defaultLocale && toTag(options.defaultLocale);
  const named = options.locales?.map(toTag) ?? found?.locales ?? (wanted ? [] : ['en']);
  const messages = options.messages ?? found?.template ?? DEFAULT_MESSAGES;
  const defaultLocale =
    wanted || (options.locales ? named[0] : guessDefault(named, messages)) || 'en';
  const config = {
    locales: [...new Set([defaultLocale, ...named])],
    defaultLocale,
    messages,
    syntax: options.syntax ?? (found && usesI18next(setting) ? 'i18next' : undefined),
  };
  await loadConfig({ root, configFile: false, config });

  const starters =
    found || !/^[^*]*\.json$/.test(messages) || messages.includes('{namespace}')
      ? []
      : config.locales
          .map((locale) => messages.replaceAll('{locale}', locale))
          .filter((name) => !existsSync(join(root, name)));
  await writeFilesAtomically([
    { path, content: configText(config) },
    ...starters.map((name) => ({ path: resolve(root, name), content: '{}\n' })),
  ]);

  const others = detected.filter((candidate) => candidate !== found).slice(0, 5);
  print(
    [
      `Framework  ${setting.framework?.name ?? 'none detected'}`,
      `Catalogs   ${found ? `${messages} (${count(found.locales.length, 'locale')})` : 'none found'}`,
      ...others.map(({ template }) => paint('dim', `           also seen, not added: ${template}`)),
      `Locales    ${config.locales.join(', ')} (default: ${defaultLocale})`,
      paint('green', `Wrote ${[basename(path), ...starters].join(', ')}.`),
      '',
      'Next:',
      ...nextSteps(setting).map((step, index) => `  ${index + 1}. ${step}`),
    ].join('\n'),
  );
}

/** gettext and XLIFF projects often have no file for the language that they are written in. */
function guessDefault(locales: string[], messages: string): string | undefined {
  const english = ['en', 'en-US'].find((tag) => locales.includes(tag));
  const holdsSource = /\.(po|mo|xlf2?|xliff)$/.test(messages);
  return (
    english ?? locales.find((tag) => tag.startsWith('en-')) ?? (holdsSource ? 'en' : locales[0])
  );
}

function usesI18next({ dependencies }: Setting): boolean {
  const names = [...dependencies];
  return names.some((name) => /(^|-)i18next$/.test(name)) && !dependencies.has('i18next-icu');
}

function nextSteps({ framework, dependencies }: Setting): string[] {
  const lacking = ['core', 'compiler', 'cli', ...(framework?.packages ?? [])]
    .map((name) => `@glossa/${name}`)
    .filter((name) => !dependencies.has(name));
  const install = `Add ${lacking.join(', ')} (see Install in Glossa's README).`;
  return [
    ...(lacking.length > 0 ? [install] : []),
    ...(framework?.setup ?? []),
    'Run "glossa check" to look over the catalogs, and "glossa types" to type their keys.',
  ];
}
