import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { NextAdapter } from 'next';

/** The key in the config's `env` that carries the user's adapter from `withGlossa` to ours. */
export const CHAINED_ADAPTER = 'GLOSSA_CHAINED_ADAPTER';

/** Loads the adapter that held Next's single `adapterPath` slot before ours. */
export async function loadChainedAdapter(path: string, root: string): Promise<NextAdapter> {
  const file = createRequire(join(root, 'package.json')).resolve(path);
  const loaded = await import(pathToFileURL(file).href);
  // CommonJS compiled from a module has its default export one level further down.
  return loaded.default?.default ?? loaded.default ?? loaded;
}
