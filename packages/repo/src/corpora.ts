import { join } from 'node:path';

/** Whether public catalogs are at hand. Use with `describe.skipIf(!hasCorpora)`. */
export const hasCorpora: boolean = Boolean(process.env.GLOSSA_CORPORA);

/** The path of a file or folder among the public catalogs. */
export function corpusPath(...parts: string[]): string {
  return join(process.env.GLOSSA_CORPORA ?? '', ...parts);
}
