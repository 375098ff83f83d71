import { readFile, stat } from 'node:fs/promises';
import { FileError } from './file-error.ts';
import { assertSize } from './limits.ts';

const CAUSES = new Map([
  ['ENOENT', 'the file does not exist; check its path'],
  ['EACCES', 'the file may not be read; check its permissions'],
]);

/** Reads a file, after checking its size so that a huge one costs nothing. */
export async function readBytes(path: string): Promise<Buffer> {
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) throw new Error('this is a folder; name a file in it');
    assertSize(stats.size, 'the file is larger than');
    return await readFile(path);
  } catch (error) {
    if (error instanceof FileError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FileError(CAUSES.get(code) ?? message, undefined, 'unreadable-file');
  }
}
