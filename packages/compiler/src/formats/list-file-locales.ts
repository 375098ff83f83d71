import type { ReadOptions } from './catalog-file.ts';
import { FileError } from './file-error.ts';
import { formatOf } from './format-of.ts';
import { decodeCatalog } from './open-catalog.ts';
import { readBytes } from './read-bytes.ts';

/** The locales of a CSV or co-located file. Other files, and unreadable ones, give `undefined`. */
export async function listFileLocales(
  path: string,
  options: Pick<ReadOptions, 'encoding'> = {},
): Promise<string[] | undefined> {
  try {
    const format = formatOf(path);
    return format.locales?.(decodeCatalog(await readBytes(path), format, options).text, path);
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
