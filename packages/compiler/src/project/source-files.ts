import { resolve } from 'node:path';
import { glob } from 'tinyglobby';
import type { LoadedConfig } from './project.ts';

/** Folders of a project's root that hold no code of its own. */
const OUTPUT_FOLDERS: string[] = ['dist', 'build', 'out', 'coverage', 'storybook-static'];

/** Lists the files (or folders) below `root` that match, leaving out dependencies, build output and dot-folders. */
export async function globProject(
  root: string,
  patterns: string[],
  onlyDirectories = false,
): Promise<string[]> {
  const output = OUTPUT_FOLDERS.filter(
    (folder) => !patterns.some((pattern) => pattern.replace(/^\.\//, '').startsWith(`${folder}/`)),
  );
  const found = await glob(patterns, {
    cwd: root,
    onlyDirectories,
    ignore: ['**/node_modules/**', ...output.map((folder) => `${folder}/**`)],
  });
  return found.sort().map((path) => resolve(root, path));
}

/** The files that the config's `sources` name, but for declarations and the config itself. */
export async function listSourceFiles(project: LoadedConfig): Promise<string[]> {
  const found = await globProject(project.root, project.config.sources);
  return found.filter((path) => path !== project.configFile && !/\.d\.[cm]?ts$/.test(path));
}
