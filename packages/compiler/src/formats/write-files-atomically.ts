import { randomBytes } from 'node:crypto';
import { mkdir, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** The whole new content of one file. */
export interface FileWrite {
  path: string;
  content: string | Uint8Array;
}

interface StagedFile {
  path: string;
  temporary: string;
  previous: Uint8Array | undefined;
}

const PERMISSION_BITS = 0o7777;

/**
 * Replaces files so that each is always whole, old or new, even if the process is killed. All are
 * staged before the first is replaced, and a failure puts the old content back.
 */
export async function writeFilesAtomically(writes: readonly FileWrite[]): Promise<void> {
  const staged: StagedFile[] = [];
  const replaced: StagedFile[] = [];
  try {
    for (const write of writes) {
      // Renaming onto a symbolic link would replace the link instead of its file.
      const path = (await unlessAbsent(realpath(write.path))) ?? write.path;
      const previous = await unlessAbsent(readFile(path));
      staged.push({ path, previous, temporary: await stage(path, write.content) });
    }
    for (const file of staged) {
      await rename(file.temporary, file.path);
      replaced.push(file);
    }
  } catch (error) {
    await Promise.allSettled([
      ...staged.map((file) => rm(file.temporary, { force: true })),
      ...replaced.map(restore),
    ]);
    throw error;
  }
}

async function stage(path: string, content: string | Uint8Array): Promise<string> {
  await mkdir(dirname(path), { recursive: true });
  // The dot and the extension keep a leftover from matching any catalog pattern.
  const temporary = join(dirname(path), `.${basename(path)}.${randomBytes(6).toString('hex')}.tmp`);
  const existing = await unlessAbsent(stat(path));
  const handle = await open(temporary, 'wx');
  try {
    try {
      await handle.writeFile(content);
      if (existing) await handle.chmod(existing.mode & PERMISSION_BITS);
      await handle.sync();
    } finally {
      await handle.close();
    }
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  return temporary;
}

async function restore({ path, previous }: StagedFile): Promise<void> {
  await (previous ? rename(await stage(path, previous), path) : rm(path));
}

/** Resolves to `undefined` where the file does not exist. */
export async function unlessAbsent<T>(operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
