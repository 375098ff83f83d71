import { isAbsolute, relative, sep } from 'node:path';

/** Names a file or a line as `messages/en.json:12`, from the project's root. */
export function placeOf({ file, line }: { file: string; line?: number }, root: string): string {
  const path = isAbsolute(file) ? relative(root, file).split(sep).join('/') : file;
  return line ? `${path}:${line}` : path;
}
