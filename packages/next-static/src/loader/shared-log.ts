import { hash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Turbopack runs a loader in several processes, which share only their environment and the disk.
const FOLDER = '__GLOSSA_WARNED';

/** Makes the folder in which the loader's processes note what they have said. */
export function shareLog(): void {
  if (process.env[FOLDER]) return;
  const folder = mkdtempSync(join(tmpdir(), 'glossa-'));
  process.env[FOLDER] = folder;
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
}

/** Warns, unless another process has said the same. */
export function warnInOneProcess(text: string): void {
  const folder = process.env[FOLDER];
  try {
    if (folder) writeFileSync(join(folder, hash('sha1', text)), '', { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return;
  }
  console.warn(text);
}
