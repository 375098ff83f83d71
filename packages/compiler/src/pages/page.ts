import { join } from 'node:path';
import { glob } from 'tinyglobby';
import type { Usage } from '../scan/usage.ts';

/** A page, or a chunk of a single-page app, with all that the browser runs for it. */
export interface Page {
  /** Its route, or the module that starts the chunk. */
  name: string;
  file: string;
  usage: Usage;
}

/** The files below a folder of routes that match, in order. */
export async function findFiles(folder: string, patterns: string[]): Promise<string[]> {
  const found = await glob(patterns, { cwd: folder, ignore: ['**/node_modules/**'] });
  return found.sort().map((path) => join(folder, path));
}
