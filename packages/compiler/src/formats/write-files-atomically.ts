import { randomBytes } from 'node:crypto';
import { accessSync, constants, statSync } from 'node:fs';
import {
  mkdir,
  open,
  readdir,
  readFile,
  realpath,
  rename,
  rm,
  rmdir,
  stat,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';

/** The whole new content of one file. */
export interface FileWrite {
  path: string;
  content: string | Uint8Array;
}

interface StagedFile {
  path: string;
  temporary: string;
  previous?: Uint8Array;
}

const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o7777;
/** The dot and the extension keep a leftover from matching any catalog pattern. */
const TEMPORARY = /^\..+\.[\da-f]{12}(?:-(\d+))?\.tmp$/;
/** No write takes this long, so the process of that number is another by now. */
const ABANDONED_AFTER_MS = 3_600_000;

/**
 * Replaces files so that each is always whole, old or new, even if the process is killed. All are
 * staged before the first is replaced, and a failure puts the old content back.
 */
export async function writeFilesAtomically(
  writes: Iterable<FileWrite> | AsyncIterable<FileWrite>,
): Promise<void> {
  const staged: StagedFile[] = [];
  const replaced: StagedFile[] = [];
  const made: [innermost: string, outermost: string][] = [];
  try {
    for await (const write of writes) {
      // Renaming onto a symbolic link would replace the link instead of its file.
      const path = (await unlessAbsent(realpath(write.path))) ?? write.path;
      const folder = await mkdir(dirname(path), { recursive: true });
      if (folder) made.push([resolve(dirname(path)), resolve(folder)]);
      staged.push({ path, temporary: await stage(path, write.content) });
    }
    for (const file of staged) {
      file.previous = await unlessAbsent(readFile(file.path));
      await rename(file.temporary, file.path);
      replaced.push(file);
    }
  } catch (error) {
    await Promise.allSettled([
      ...staged.map((file) => rm(file.temporary, { force: true })),
      ...replaced.map(restore),
    ]);
    for (const [innermost, outermost] of made.reverse()) {
      // Only empty folders go.
      for (let folder = innermost; folder.length >= outermost.length; folder = dirname(folder)) {
        await rmdir(folder).catch(() => {});
      }
    }
    throw error;
  }
  await removeLeftovers(staged.map((file) => file.path));
}

/** Removes what killed writes left beside these files. A write that is under way keeps its own. */
export async function removeLeftovers(paths: readonly string[]): Promise<void> {
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    const names = await readdir(folder).catch(() => []);
    // Tidying is no reason to fail.
    await Promise.allSettled(
      names.map(async (name) => {
        const [isTemporary, writer] = TEMPORARY.exec(name) ?? [];
        if (!isTemporary) return;
        const path = join(folder, name);
        const isRecent = Date.now() - (await stat(path)).mtimeMs < ABANDONED_AFTER_MS;
        if (!(writer && isRecent && isRunning(Number(writer)))) await rm(path);
      }),
    );
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Renaming would replace a read-only file all the same, and so would anything that root does. */
export function isReadOnly(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return false;
  try {
    accessSync(path, constants.W_OK);
    return (stats.mode & WRITE_BITS) === 0;
  } catch {
    return true;
  }
}

async function stage(path: string, content: string | Uint8Array): Promise<string> {
  const name = `.${basename(path)}.${randomBytes(6).toString('hex')}-${process.pid}.tmp`;
  const temporary = join(dirname(path), name);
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
async function unlessAbsent<T>(operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
