import { COLOCATED_SUFFIX, colocatedNamespace } from '../../project/find-catalogs.ts';
import type { Analysis, Scope } from '../flow/analysis.ts';
import { ANY } from '../flow/pattern.ts';
import { importsOf, trace } from '../flow/trace.ts';
import type { Trail } from '../flow/trail.ts';
import { callApi, type Linker } from './call-api.ts';
import { createFollower } from './create-follower.ts';
import type { Findings } from './findings.ts';
import { createKeyReader, ROOT } from './keys.ts';
import { createRecorder } from './recorder.ts';
import { CLIENT_COMPONENT, GLOSSA_EXPORTS, GLOSSA_REACT, type Traced } from './value.ts';

export interface FollowOptions {
  root: string;
  /** The code whose translators count, and the code whose client components do. By default all. */
  counted?: Scope;
  rendered?: Scope;
  /** For `check`: count the calls whose `t` has no origin in the code, and list the values of calls. */
  isForCheck?: boolean;
  /** Follow only this export of Glossa's. */
  only?: string;
}

/**
 * Follows each Glossa value that the code imports to every use of it. A translator is always traced
 * from where it is made, and where the trail ends its whole namespace is kept. That is why no
 * message that can be shown is missed, wherever a `t` turns up.
 */
export function followValues(analysis: Analysis, options: FollowOptions): Findings {
  const { program, scope } = analysis;
  const { root, counted = scope, rendered = scope, isForCheck } = options;
  const reader = createKeyReader(analysis, root);
  const linker: Linker = { analysis, ...reader, ...createRecorder(reader) };
  const { follower, untraced } = createFollower(linker, isForCheck);

  const imports = (file: string, name: string, cargo: Traced, within: Scope): Trail<Traced>[] =>
    importsOf(
      analysis,
      { cargo, wrappers: [], env: undefined },
      file,
      name,
      { ...follower, exported() {} },
      within,
    );

  for (const [file, names] of GLOSSA_EXPORTS) {
    for (const name of options.only ? [options.only] : names) {
      const cargo: Traced = name === 'i18n' ? { kind: 'instance' } : { kind: 'api', name };
      const within = file === GLOSSA_REACT && CLIENT_COMPONENT.test(name) ? rendered : counted;
      trace(analysis, imports(file, name, cargo, within), follower, within);
    }
  }
  for (const file of program.importers.keys()) {
    if (!file.endsWith(COLOCATED_SUFFIX)) continue;
    const cargo: Traced = { kind: 'file', name: colocatedNamespace(root, file) };
    for (const [name, values] of program.importers.get(file)?.byName ?? []) {
      const starts = values.filter((at) => counted.includes(at.file));
      const wrappers = name === '*' ? [{ kind: 'member' } as const] : [];
      trace(
        analysis,
        starts.map((at) => ({ at, env: undefined, cargo, wrappers })),
        follower,
        counted,
      );
    }
  }
  for (const apiCall of untraced()) {
    const cargo = callApi(apiCall, linker);
    if (cargo)
      trace(
        analysis,
        [{ at: apiCall.call, env: apiCall.env, cargo, wrappers: [] }],
        follower,
        counted,
      );
  }
  if (isForCheck) recordLooseCalls(linker);
  return linker.findings;
}

/**
 * The keys in calls whose `t` has no origin in the code, such as `req.t('key')`. A wholly computed
 * one may be any key, unless the `t` is accounted for: as a traced one, or as some other function.
 */
function recordLooseCalls({ analysis, findings, keysOf, refer }: Linker): void {
  for (const { id, summary } of analysis.program.modules.values()) {
    for (const at of summary.looseCalls) {
      const traced = findings.tracedCalls.get(at);
      if ((traced && !traced.isMixed) || !analysis.scope.includes(id, at.unit)) continue;
      const { comment } = at.callee;
      const isStray = (): boolean =>
        !traced && analysis.valuesOf(at.callee, undefined).some(({ kind }) => kind === 'unknown');
      const keys = keysOf(at.args[0], undefined);
      const below = at.looksLike === 't.raw' ? keys.patterns.map((key) => `${key}.${ANY}`) : [];
      const patterns = [...keys.patterns, ...below].filter(
        (key) =>
          !key.startsWith(ANY) ||
          comment ||
          findings.losesInstance ||
          (!id.includes('node_modules') && isStray()),
      );
      refer('loose', ROOT, { ...keys, patterns }, { at, comment });
    }
  }
}
