import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { GlossaConfig } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import type { Problem } from '../problem.ts';
import { routingOptions } from './config-options.ts';
import { importConfig } from './import-config.ts';
import type { LoadedConfig, ResolvedConfig } from './project.ts';
import { ProjectError } from './project-error.ts';
import { resolveConfig } from './resolve-config.ts';
import { isRecord, validateConfig } from './validate-config.ts';

export const CONFIG_NAMES: string[] = ['ts', 'mts', 'js', 'mjs', 'cts', 'cjs'].map(
  (extension) => `glossa.config.${extension}`,
);

/** Where a project is, and settings from outside its config file. */
export interface LoadOptions {
  /** The project's folder. By default that of `configFile`, else the current one. */
  root?: string;
  /** The config file. By default `glossa.config.*` in `root`, if there is one; `false` for none. */
  configFile?: string | false;
  /** Settings that win over the file's. With `locales` among them, no file is needed. */
  config?: Partial<GlossaConfig>;
  /** Settings that the file's win over. */
  defaults?: Partial<GlossaConfig>;
}

/** The config file in a folder, if it has one. */
export function findConfigFile(folder: string): string | undefined {
  const found = CONFIG_NAMES.filter((name) => existsSync(join(folder, name)));
  if (found.length > 1) {
    throw new ProjectError(`${folder} has both ${found.join(' and ')}. Keep one of them.`);
  }
  return found[0] && join(folder, found[0]);
}

/** Reads and validates a project's config. Call it again to see an edit. */
export async function loadConfig(options: LoadOptions = {}): Promise<LoadedConfig> {
  const named = options.configFile && resolve(options.root ?? '.', options.configFile);
  if (named && !existsSync(named)) throw new ProjectError(`There is no config file ${named}.`);
  const root = resolve(options.root ?? (named ? dirname(named) : '.'));
  const configFile = named === false ? undefined : named || findConfigFile(root);

  const { exported, files } = configFile
    ? await importConfig(configFile)
    : { exported: {}, files: [] };
  const settings = Object.fromEntries(
    [options.defaults, isRecord(exported) ? exported : {}, options.config]
      .flatMap((layer) => Object.entries(layer ?? {}))
      .filter(([, value]) => value !== undefined),
  );
  if (!configFile && !settings.locales) {
    throw new ProjectError(
      `There is no glossa.config.ts (or .js, .mjs) in ${root}. Run "glossa init" to write one.`,
    );
  }

  const refuse = (mistakes: string[]): void => {
    const problems = mistakes.map((mistake): Problem => {
      const message = configFile ? mistake : `Glossa's options: ${mistake}`;
      return { code: 'invalid-config', severity: 'error', file: configFile, message };
    });
    if (problems.length > 0) throw new ProjectError(problems, root);
  };
  if (!isRecord(exported) || (configFile && !settings.locales && 'config' in exported)) {
    refuse(["it needs a default export: export default defineConfig({ locales: ['en'] })"]);
  }
  refuse(validateConfig(settings));
  const config = resolveConfig(settings as unknown as GlossaConfig);
  refuse(conflictsIn(config, root));
  return { root, configFile, files, config };
}

/** What is wrong between settings that are each valid. */
function conflictsIn(config: ResolvedConfig, root: string): string[] {
  if (config.formatters !== undefined && !existsSync(resolve(root, config.formatters))) {
    return [
      `"formatters" names ${config.formatters}, which is no file. Write it with its extension.`,
    ];
  }
  if (Object.hasOwn(config.pseudoLocales, config.defaultLocale)) {
    return [`"defaultLocale" cannot be "${config.defaultLocale}", which is a pseudo-locale.`];
  }
  try {
    createRouting(routingOptions(config));
    return [];
  } catch (error) {
    return [(error as Error).message];
  }
}
