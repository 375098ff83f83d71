import { BUILT_IN_FILE } from '../summary/built-ins.ts';
import { EVERY_EXPORT, type Expression } from '../summary/expression.ts';
import type { Analysis, Scope } from './analysis.ts';
import { takeStep } from './take-step.ts';
import { type Follower, type Trail, trailId, type Wrapper } from './trail.ts';

/** A loop such as `a = { a }` makes ever new trails. Past these limits, a value counts as lost. */
const MAX_WRAPPERS = 10;
const MAX_TRAILS_PER_EXPRESSION = 1000;

/** Follows values forwards, to every use of them that is in `scope`. */
export function trace<Cargo>(
  analysis: Analysis,
  starts: Trail<Cargo>[],
  follower: Follower<Cargo>,
  scope: Scope = analysis.scope,
): void {
  const seen = new Map<Expression, Set<string>>();
  const queue = [...starts];

  function follow(trail: Trail<Cargo>): void {
    const { at, wrappers } = trail;
    const ids = seen.get(at) ?? new Set();
    const id = trailId(trail, follower.idOf(trail.cargo));
    if (ids.has(id)) return;
    seen.set(at, ids.add(id));
    if (wrappers.length > MAX_WRAPPERS || ids.size > MAX_TRAILS_PER_EXPRESSION) {
      follower.lose(trail, at);
      return;
    }
    const isTopLevel = at.kind === 'variable' && !at.owner;
    for (const use of at.uses) {
      if (use.kind === 'export' && use.file === BUILT_IN_FILE) follower.lose(trail, use);
      else if (use.kind === 'export')
        queue.push(...importsOf(analysis, trail, use.file, use.name, follower, scope));
      else if (!isTopLevel || scope.includes(use.file, use.unit)) {
        for (const next of follower.watch(trail, use) ?? takeStep(analysis, trail, use, follower)) {
          const { comment } = next.at;
          const isCommented = comment && next.wrappers.every(({ kind }) => kind === 'member');
          queue.push(isCommented ? { ...next, comment } : next);
        }
        if (use.kind === 'call' && use.isElement) queue.push(...readBack(analysis, trail, use));
      }
    }
  }

  for (const trail of queue) {
    if (follower.isDone?.()) return;
    follow(trail);
  }
}

/** A parent can take from its children what they were made with, as in `child.props.render()`. */
function readBack<Cargo>(
  { usesOf }: Analysis,
  trail: Trail<Cargo>,
  element: Expression<'call'>,
): Trail<Cargo>[] {
  const part = element.callee === trail.at ? 'type' : 'props';
  return usesOf(element, trail.env)
    .filter(({ how }) => how === part)
    .map(({ at, env }) => ({ ...trail, at, env, isMixed: true }));
}

/** The trails that go on from an export: one for each import of it, or of its whole module. */
export function importsOf<Cargo>(
  { program }: Analysis,
  trail: Omit<Trail<Cargo>, 'at'>,
  from: string,
  name: string,
  follower: Follower<Cargo>,
  scope: Scope,
): Trail<Cargo>[] {
  const trails: Trail<Cargo>[] = [];
  const files = new Set([from]);
  const add = (imports: Expression[] | undefined, wrappers: Wrapper[]): void => {
    for (const at of imports ?? []) {
      // An `import()` is a part of a statement. An `import` statement has no part that runs.
      const isStatic = at.uses.every(({ kind }) => kind === 'variable' || kind === 'export');
      if (!scope.includes(at.file, isStatic ? undefined : at.unit)) continue;
      trails.push({ ...trail, at, env: undefined, wrappers });
    }
  };
  scope.onExport?.();
  for (const file of files) {
    follower.exported(trail, file, name);
    const importers = program.importers.get(file);
    add(importers?.byName.get(name), trail.wrappers);
    add(importers?.byName.get(EVERY_EXPORT), [...trail.wrappers, { kind: 'member', name }]);
    for (const { id, summary } of name === 'default' ? [] : (importers?.stars ?? [])) {
      if (!summary.exported.has(name) && scope.includes(id)) files.add(id);
    }
  }
  return trails;
}
