import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { catalogFileAt, importedCatalog } from '../build/imported-catalog.ts';
import type { Project } from '../project/project.ts';

/** Precompiles a catalog file that code imports. `valid` may wait for a reading, or refuse. */
export function catalogImports(
  latest: () => Project,
  valid: () => Project | Promise<Project> = latest,
): Plugin {
  return {
    name: 'glossa:catalog-imports',
    enforce: 'pre',
    load: {
      filter: { id: { exclude: /[\0?]/ } },
      async handler(id) {
        const path = resolve(id);
        return catalogFileAt(latest(), path) && importedCatalog(await valid(), path);
      },
    },
  };
}
