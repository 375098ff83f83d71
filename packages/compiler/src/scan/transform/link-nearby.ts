import { readFileSync } from 'node:fs';
import { ResolverFactory } from 'oxc-resolver';
import { createAnalysis } from '../flow/create-analysis.ts';
import { createProgram, type LinkedModule } from '../flow/program.ts';
import { RESOLVE_OPTIONS } from '../graph/resolver.ts';
import type { Findings } from '../link/findings.ts';
import { followValues } from '../link/follow-values.ts';
import { GLOSSA_EXPORTS, glossaId } from '../link/value.ts';
import { summarize } from '../summary/summarize.ts';
import type { Summary } from '../summary/summary.ts';

/** Enough for a barrel, the wrapper hook behind it, and the group that the hook uses. */
const MAX_DEPTH = 3;
const OWN_SCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.[cm]?[jt]sx?$/;
const MAY_EXPORT_VALUES = /@glossa\/|\bexport\s*(?:\*|\{)/;

export type NearbyFindings = Pick<Findings, 'definitions' | 'colocated'> & {
  /** The other files that were read. */
  dependencies: string[];
};

/**
 * Follows the values of one module, with a look at the project's modules nearest to it. What lies
 * further off counts as unknown, which only ever means that a text stays where it is.
 */
export function linkNearby(
  summary: Summary,
  file: string,
  root: string,
  looksAround: boolean,
): NearbyFindings {
  const resolver = new ResolverFactory({ ...RESOLVE_OPTIONS, tsconfig: 'auto' });
  const plain = resolver.cloneWithOptions(RESOLVE_OPTIONS);
  const program = createProgram(GLOSSA_EXPORTS);
  const depths = new Map([[file, 0]]);

  for (const [id, depth] of depths) {
    const code = id === file ? '' : readFileSync(id, 'utf8');
    if (id !== file && !MAY_EXPORT_VALUES.test(code)) continue;
    const own = id === file ? summary : summarize(code, id, root);
    const targets: LinkedModule['targets'] = new Map();
    for (const request of new Set([...own.stars, ...own.imported.map((value) => value.request)])) {
      const { specifier, globs } = request;
      const target = globs
        ? undefined
        : (glossaId(specifier) ??
          resolver.resolveFileSync(id, specifier).path ??
          plain.resolveFileSync(id, specifier).path);
      if (!target) continue;
      targets.set(request, [target]);
      const isNear = looksAround && depth < MAX_DEPTH && OWN_SCRIPT.test(target);
      if (isNear && !depths.has(target)) depths.set(target, depth + 1);
    }
    program.add({ id, summary: own, targets });
  }

  const analysis = createAnalysis(program, { includes: () => true, isOpen: () => true });
  const { definitions, colocated } = followValues(analysis, { root });
  return {
    definitions: definitions.filter(({ target }) => target.expression.file === file),
    colocated: colocated.filter(({ target }) => target.expression.file === file),
    dependencies: [...program.modules.keys()].filter((id) => id !== file),
  };
}
