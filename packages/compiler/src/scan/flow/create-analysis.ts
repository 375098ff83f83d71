import { BUILT_IN_FILE } from '../summary/built-ins.ts';
import type { Expression, Fn } from '../summary/expression.ts';
import type { Analysis, Caller, Change, ElementUse, Scope } from './analysis.ts';
import { evaluate } from './evaluate.ts';
import { type Env, writtenAt } from './frames.ts';
import type { Program } from './program.ts';
import { namesOf } from './read-property.ts';
import { createSolver } from './solver.ts';
import { trace } from './trace.ts';
import { SELF, type Trail, type Wrapper } from './trail.ts';
import { UNKNOWN } from './value.ts';

const UNKNOWN_CALLER: Caller[] = [{ id: '?' }];

/**
 * Answers questions about the code in `scope`, each only when it is asked. An object that a module
 * keeps can also be changed by code outside the scope, such as another page, so `whole` is asked.
 */
export function createAnalysis(program: Program, scope: Scope, whole?: () => Analysis): Analysis {
  const solve = createSolver();
  const analysis: Analysis = {
    program,
    scope,
    valuesOf: solve(
      (expression, env) => evaluate(analysis, expression, env),
      () => UNKNOWN,
    ),
    callersOf: solve(
      (fn: Fn, env) => findCallers(analysis, fn, env, !!whole),
      () => UNKNOWN_CALLER,
    ),
    changesOf: solve(
      (object: Expression<'object'>, env): Change[] => [
        ...(findChanges(analysis, object, env, !!whole) ?? whole?.().changesOf(object, env) ?? []),
        ...(object.element ? changesOfProps(analysis.usesOf(object.element, env)) : []),
      ],
      (at) => [{ id: '*', at }],
    ),
    usesOf: solve(
      (element, env) => findElementUses(analysis, element, env),
      (at, env): ElementUse[] => [{ id: 'changed', how: 'changed', at, env }],
    ),
  };
  return analysis;
}

const start = (at: Expression, env: Env, wrapper: Wrapper): Trail<null>[] => [
  { at, env, cargo: null, wrappers: [wrapper] },
];

function findCallers(analysis: Analysis, fn: Fn, closure: Env, isPartial: boolean): Caller[] {
  const callers = new Map<string, Caller>();
  let isLost = false;
  function lose(): [] {
    isLost = true;
    return [];
  }
  trace(analysis, start(fn, closure, { kind: 'result' }), {
    idOf: () => '',
    lose,
    give: lose,
    isDone: () => isLost,
    exported: (_, file, name) => analysis.scope.isOpen(file, name) && lose(),
    watch({ at, env, wrappers }, use) {
      // Code outside the scope may find it there.
      if (use.kind === 'shared' && isPartial) return lose();
      if (wrappers.length > 1) return undefined;
      if (use.kind === 'write' && (use.name.kind !== 'text' || use.name.text === 'defaultProps'))
        return lose();
      if (use.kind !== 'call' || use.callee !== at) return undefined;
      const id = `${use.id}@${env?.id}`;
      callers.set(id, { id, site: use, env });
      return [];
    },
  });
  const isUncalled =
    callers.size === 0 && analysis.scope.keepsUncalled && fn.file !== BUILT_IN_FILE;
  return isLost || isUncalled ? UNKNOWN_CALLER : [...callers.values()];
}

/** Gives `undefined` if the scope is partial and the object outlives the call that made it. */
function findChanges(
  analysis: Analysis,
  object: Expression<'object'>,
  frame: Env,
  isPartial: boolean,
): Change[] | undefined {
  const changes = new Map<string | undefined, Change>();
  let isKept = false;
  const note = (name: string | undefined, use: Expression, env: Env): void => {
    const id = name === undefined ? '*' : `.${name}`;
    if (!changes.has(name)) changes.set(name, { id, name, at: writtenAt(use, env) });
  };
  /** Whether the object is still inside a function that makes a new one at each call. */
  const isFresh = (wrappers: Wrapper[]): boolean =>
    wrappers.some(
      (one) => one.kind === 'result' && one.fn !== undefined && one.fn === object.owner,
    );
  const isOrdered = object.members.some(({ name }) => name);
  trace(
    analysis,
    start(object, frame, { kind: 'member', name: SELF, isList: object.isList, isOrdered }),
    {
      idOf: () => '',
      lose: ({ env }, use) => note(undefined, use, env),
      give: () => [],
      isDone: () => isKept || changes.has(undefined),
      exported({ wrappers }) {
        isKept ||= isPartial && !isFresh(wrappers);
      },
      watch({ env, wrappers }, use) {
        const outlives = use.kind === 'shared' || (use.kind === 'variable' && !use.owner);
        isKept ||= isPartial && outlives && !isFresh(wrappers);
        if (use.kind !== 'write' || wrappers.length > 1) return undefined;
        for (const name of namesOf(analysis, use.name, env) ?? [undefined]) note(name, use, env);
        return [];
      },
    },
  );
  return isKept ? undefined : [...changes.values()];
}

/** What is done with an element other than rendering it. */
function findElementUses(analysis: Analysis, element: Expression, frame: Env): ElementUse[] {
  const uses = new Map<string, ElementUse>();
  function note(how: ElementUse['how'], at: Expression, env: Env): void {
    const id = how === 'given' || how === 'changed' ? how : `${at.id}@${env?.id}`;
    if (!uses.has(id)) uses.set(id, { id, how, at, env });
  }
  trace(analysis, start(element, frame, { kind: 'member', name: SELF }), {
    idOf: () => '',
    lose({ env, wrappers }, at) {
      if (wrappers.every(({ kind }) => kind === 'member')) note('given', at, env);
    },
    give: () => [],
    exported() {},
    watch({ env, wrappers }, use) {
      if (wrappers.length > 1) return undefined;
      if (use.kind === 'write') note('changed', use, env);
      const name = use.kind === 'get' && typeof use.name !== 'string' ? use.name : undefined;
      if (name?.kind === 'text' && (name.text === 'props' || name.text === 'type'))
        note(name.text, use, env);
      return undefined;
    },
  });
  return [...uses.values()];
}

/** `cloneElement` can replace an element's props, and a library that gets it can add some. */
function changesOfProps(uses: ElementUse[]): Change[] {
  return uses
    .filter(({ how }) => how === 'given' || how === 'changed')
    .map(({ id, how, at, env }) => ({ id, at: writtenAt(at, env), onlyAdds: how === 'given' }));
}
