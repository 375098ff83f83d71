import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import {
  isReadOnly,
  parseSource,
  SOURCE_FILE,
  writeFilesAtomically,
} from '@glossa/compiler/internal';
import type { Changes, FileChange } from './changes.ts';

/** Throws unless every change can be made without losing or breaking anything. */
export async function verifyChanges(changes: Changes): Promise<void> {
  for (const { from, to, before, after } of changes.list()) {
    const refuse = (cause: string): never => {
      throw new ProjectError(`${changes.shown(from ?? to ?? '')} ${cause} No file was changed.`);
    };
    if (from && isReadOnly(from)) refuse('is read-only.');
    if (from && before !== undefined && after !== undefined) {
      const bytes = await readFile(from);
      if (bytes.toString() !== before) refuse('was edited while the command ran.');
      if (!bytes.equals(Buffer.from(before))) refuse('is not UTF-8. Convert it, and try again.');
    }
    if (!to || after === undefined || !SOURCE_FILE.test(to)) continue;
    const fault = syntaxFault(after, to, changes.root);
    // A parser that is not installed fails on any text, which says nothing about the edit.
    if (fault && !syntaxFault(before ?? '', to, changes.root)) {
      refuse(`would no longer parse (${fault}), which is a fault in Glossa.`);
    }
  }
}

function syntaxFault(code: string, path: string, root: string): string | undefined {
  try {
    parseSource(code, path, root);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Makes all the changes, or none: a failure puts every file back. */
export async function writeChanges(files: FileChange[]): Promise<void> {
  // A deleted file is only set aside until the rest has succeeded.
  const moves = files.flatMap(({ from, to }) =>
    from && from !== to ? { from, to: to ?? asidePath(from), isDeleted: !to } : [],
  );
  const writes = files.flatMap(({ to, after }) =>
    to && after !== undefined ? { path: to, content: after } : [],
  );
  const newFolders = files.flatMap(({ to }) => (to ? missingFolders(dirname(to)) : []));
  const moved: typeof moves = [];
  try {
    for (const move of moves) {
      await mkdir(dirname(move.to), { recursive: true });
      await rename(move.from, move.to);
      moved.unshift(move);
    }
    await writeFilesAtomically(writes);
  } catch (error) {
    for (const { from, to } of moved) await rename(to, from);
    for (const folder of newFolders) await removeIfEmpty(folder);
    throw error;
  }
  for (const { from, to, isDeleted } of moves) {
    if (isDeleted) await rm(to);
    let folder = dirname(from);
    while (await removeIfEmpty(folder)) folder = dirname(folder);
  }
}

const asidePath = (path: string): string =>
  join(dirname(path), `.${basename(path)}.${randomBytes(6).toString('hex')}.aside`);

const missingFolders = (folder: string): string[] =>
  existsSync(folder) ? [] : [folder, ...missingFolders(dirname(folder))];

const removeIfEmpty = (folder: string): Promise<boolean> =>
  rmdir(folder).then(
    () => true,
    () => false,
  );
