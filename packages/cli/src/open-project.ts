import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { loadProject, type Project, ProjectError } from '@glossa/compiler';
import { findConfigFile, type LoadOptions } from '@glossa/compiler/internal';
import type { GlossaConfig } from '@glossa/core';
import type { Command } from 'commander';
import { withProgress } from './terminal.ts';

/** Where `--root` and `--config` point; without them, the nearest folder upwards with a config. */
export function locateProject(command: Command): LoadOptions {
  const { root, config } = command.optsWithGlobals<{ root?: string; config?: string }>();
  if (root && !existsSync(root)) throw new ProjectError(`There is no folder ${resolve(root)}.`);
  if (root || config) return { root, configFile: config };
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const configFile = findConfigFile(folder);
    if (configFile) return { configFile };
    if (folder === dirname(folder)) return {};
  }
}

/** Loads the project that a command is about. */
export function openProject(command: Command, config?: Partial<GlossaConfig>): Promise<Project> {
  return withProgress('Reading', (onProgress) =>
    loadProject({ ...locateProject(command), config, onProgress }),
  );
}
