import { join } from 'node:path';
import { createFolder, type Files } from '@glossa/repo/folder';

export { type Files, writeFiles } from '@glossa/repo/folder';

/** A new project inside this package, where React, Svelte and Glossa itself can be imported. */
export function createSite(files: Files): string {
  const base = { 'package.json': { type: 'module' }, 'tsconfig.json': {} };
  return createFolder({ ...base, ...files }, join(import.meta.dirname, '../.scratch'));
}
