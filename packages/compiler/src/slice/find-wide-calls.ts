import type { Problem } from '../problem.ts';
import type { Project } from '../project/project.ts';
import type { Usage } from '../scan/usage.ts';
import { createKeyMatcher, reachOf } from './key-matcher.ts';

/** A warning for each line that can reach every message of the source catalog. */
export function findWholeCatalogCalls({ catalogs, config }: Project, usage: Usage): Problem[] {
  const keys = [...(catalogs.get(config.defaultLocale)?.keys() ?? [])];
  if (keys.length < 2) return [];
  return usage.references
    .filter((reference) => reference.rest && keys.every(createKeyMatcher(reachOf(reference))))
    .map(({ file, line }) => ({
      code: 'whole-catalog',
      severity: 'warning',
      file,
      line,
      message:
        'this can reach any message, so pages that run it carry the whole catalog. Name its keys on the line above, as in "// glossa-keys: nav.*, errors". "glossa pages" shows the cost.',
    }));
}
