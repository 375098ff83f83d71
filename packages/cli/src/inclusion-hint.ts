import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** Vite's templates keep the app's settings in the first, and include only `src`. */
const TSCONFIGS = ['tsconfig.app.json', 'tsconfig.json'];

/** Says how to mend a tsconfig that plainly leaves the types out: every key would silently pass. */
export function inclusionHint(root: string, types: string): string | undefined {
  const name = TSCONFIGS.find((candidate) => existsSync(join(root, candidate)));
  const text = name ? readFileSync(join(root, name), 'utf8') : '';
  const list = /"include"\s*:\s*\[([^\]]*)\]/.exec(text)?.[1];
  if (list === undefined || text.includes(posix.basename(types))) return undefined;
  const isCovered = [...list.matchAll(/"([^"*]*)[^"]*"/g)].some(([, start = '']) =>
    posix.join('/', types).startsWith(posix.join('/', start)),
  );
  return isCovered
    ? undefined
    : `Add "${types}" to "include" in ${name}, or TypeScript will not see it.`;
}
