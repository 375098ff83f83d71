import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { COLOCATED_SUFFIX, pathTemplates } from './find-catalogs.ts';
import { CONFIG_NAMES } from './load-config.ts';
import type { LoadedConfig } from './project.ts';
import { globProject } from './source-files.ts';

/** Whether adding, changing or removing this file calls for loading the project again. */
export function isProjectFile(project: LoadedConfig, file: string): boolean {
  const path = resolve(project.root, file);
  return (
    project.files.includes(path) ||
    CONFIG_NAMES.some((name) => join(project.root, name) === path) ||
    (path.endsWith(COLOCATED_SUFFIX) &&
      !relative(project.root, path).split(sep).includes('node_modules')) ||
    pathTemplates(project).some((template) => template.match(path))
  );
}

/** The existing folders in or below which a new catalog can appear. */
export function watchFolders(project: LoadedConfig): string[] {
  const folders = pathTemplates(project).map(({ folder }) => {
    let existing = folder;
    while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
    return existing;
  });
  return [...new Set(folders)];
}

/** Every folder in which a project file is or can appear, for a watcher that does not recurse. */
export async function listProjectFolders(project: LoadedConfig): Promise<string[]> {
  const tops = [project.root, ...watchFolders(project)];
  const below = await Promise.all(tops.map((top) => globProject(top, ['**'], true)));
  return [...new Set([...tops, ...below.flat(), ...project.files.map((file) => dirname(file))])];
}
