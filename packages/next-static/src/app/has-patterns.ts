import { readFileSync } from 'node:fs';
import type { Project } from '@glossa/compiler';
import { listSourceFiles } from '@glossa/compiler/internal';
import { listPaths } from './list-paths.ts';
import type { AppFolder } from './route-files.ts';

/** A param in a quoted path, in any of its spellings. */
const WRITTEN_PATTERN = /['"`}]\/[^\s'"`]*(?:\[|(?<=[/.-])[:*])/;

/** Whether a link may be to a pattern: the app has a page with params, or its code writes one. */
export async function hasPatterns(project: Project, app: AppFolder): Promise<boolean> {
  const { pages, outside } = listPaths(project.root, app);
  if ([...pages, ...outside].some((pattern) => pattern.includes('['))) return true;
  const sources = await listSourceFiles(project);
  return sources.some((file) => WRITTEN_PATTERN.test(readFileSync(file, 'utf8')));
}
