import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** This package's folder. */
export const PACKAGE: string = join(import.meta.dirname, '../..');

/** An empty folder from which this package's dependencies resolve. It stays, for profiling. */
export function scratchFolder(...names: string[]): string {
  const folder = join(PACKAGE, '.scratch', ...names);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Writes text, or an object as JSON, and gives the file's path. */
export function write(folder: string, name: string, content: string | object): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  return path;
}
