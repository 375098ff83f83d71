import { fileURLToPath } from 'node:url';
import { toPosix } from './find-pages.ts';

/** The path of one of this package's built modules that users never import by name. */
export function runtimeFile(name: string): string {
  return toPosix(fileURLToPath(new URL(`./${name}.js`, import.meta.url)));
}
