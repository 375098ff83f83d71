// The larger parsers load on first use. Most projects have only JSON, and each build, loader
// process and command would otherwise start a tenth of a second later.

import { createRequire } from 'node:module';

function onFirstUse<Library>(name: string): () => Library {
  let library: Library;
  return () => (library ??= createRequire(import.meta.url)(name));
}

export const yamlLibrary: () => typeof import('yaml') = onFirstUse('yaml');
export const gettextLibrary: () => typeof import('gettext-parser') = onFirstUse('gettext-parser');
export const csvParser: () => typeof import('csv-parse/sync') = onFirstUse('csv-parse/sync');
export const csvWriter: () => typeof import('csv-stringify/sync') =
  onFirstUse('csv-stringify/sync');
