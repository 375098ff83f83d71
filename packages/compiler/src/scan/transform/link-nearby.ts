import { readFileSync } from 'node:fs';
import { ResolverFactory } from 'oxc-resolver';
import { RESOLVE_OPTIONS } from '../graph/resolver.ts';
import type { Findings } from '../link/findings.ts';
import { followValues } from '../link/follow-values.ts';
import { GLOSSA_EXPORTS, glossaId, type Value } from '../link/value.ts';
import { summarize } from '../summary/summarize.ts';
import type { Summary } from '../summary/summary.ts';

/** Enough for a barrel, the wrapper hook behind it, and the group that the hook uses. */
const MAX_DEPTH = 3;
const OWN_SCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.[cm]?[jt]sx?$/;
const MAY_EXPORT_VALUES = /@glossa\/|\bexport\s*(?:\*|\{)/;

/**
 * Follows the values of one module, with a look at the project's modules nearest to it. What lies
 * further off counts as unknown, which only ever means that a text stays where it is. `dependencies`
 * are the files that gave a value.
 */
export function linkNearby(
  summary: Summary,
  file: string,
  root: string,
  looksAround: boolean,
): Findings & { dependencies: string[] } {
  const resolver = new ResolverFactory({ ...RESOLVE_OPTIONS, tsconfig: 'auto' });
  const plain = resolver.cloneWithOptions(RESOLVE_OPTIONS);
  const known = new Map<string, Map<string, Value[]>>([...GLOSSA_EXPORTS, [file, new Map()]]);
  const dependencies: string[] = [];

  function exportsOf(id: string, depth: number): Map<string, Value[]> {
    if (!known.has(id) && looksAround && depth <= MAX_DEPTH && OWN_SCRIPT.test(id)) {
      known.set(id, new Map());
      const code = readFileSync(id, 'utf8');
      const exports =
        MAY_EXPORT_VALUES.test(code) && link(summarize(code, id, root), id, depth).exports;
      if (exports && exports.size > 0) {
        known.set(id, exports);
        dependencies.push(id);
      }
    }
    return known.get(id) ?? new Map();
  }

  function link(own: Summary, path: string, depth: number): Findings {
    const find = (specifier: string): string | undefined =>
      glossaId(specifier) ??
      resolver.resolveFileSync(path, specifier).path ??
      plain.resolveFileSync(path, specifier).path;
    return followValues(own, {
      file: path,
      root,
      targetsOf: ({ specifier, globs }) => [(!globs && find(specifier)) || []].flat(),
      exportsOf: (id) => exportsOf(id, depth + 1),
    });
  }

  return { ...link(summary, file, 0), dependencies };
}
