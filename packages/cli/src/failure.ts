import { ProjectError } from '@glossa/compiler';
import { note, paint, printable } from './terminal.ts';

const SYSTEM_CAUSES = new Map([
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['ENOENT', 'there is no such file or folder'],
  ['EISDIR', 'it is a folder, not a file'],
  ['ENOTDIR', 'a part of the path is a file, not a folder'],
  ['EEXIST', 'a file is in the way'],
]);

/** Prints why a command failed. Only a fault in Glossa itself comes with a stack trace. */
export function reportFailure(error: unknown): void {
  const { code = '', syscall, path, message, stack } = Object(error) as NodeJS.ErrnoException;
  let text = `Glossa failed unexpectedly. Please report this:\n${stack ?? String(error)}`;
  if (error instanceof ProjectError) text = message;
  else if (syscall)
    text = path && SYSTEM_CAUSES.has(code) ? `${path}: ${SYSTEM_CAUSES.get(code)}.` : message;
  note(`${paint('red', 'error')} ${printable(text)}`);
}
