import type { Problem } from '../../problem.ts';
import { EVERY_EXPORT, type Request } from '../summary/expression.ts';
import type { Module } from './module-graph.ts';

/** A module, and which of its exports are used; by default all. */
export interface Entry {
  file: string;
  exports?: readonly string[];
}

export interface ScanOptions {
  /** Walk the server modules, but count only what lies behind a `'use client'` directive. */
  clientOnly?: boolean;
  /** The entries are all of a project's code, so an import that cannot be found hides none of it. */
  wholeProject?: boolean;
  /** Leave out what `import()` and lazy globs load, and list those modules in `lazyEntries`. */
  eagerOnly?: boolean;
}

/** The top-level statements that run, by module. */
export type Statements = Map<string, Set<number>>;

/** The code that some entries can run. */
export interface Reach {
  all: Statements;
  /** The part of it whose messages count. */
  counted: Statements;
  files: Set<string>;
  clientEntries: Set<string>;
  lazyEntries: Set<string>;
  /** What could not be read. With `names`, it is an import, and those are the names asked of it. */
  gaps: Map<Problem, { names?: Set<string> }>;
}

/** A module as the server or the browser sees it, and how much of it has been reached. */
interface Visit {
  module: Module;
  counts: boolean;
  names: Set<string>;
  units: Set<number>;
}

/**
 * Finds the statements that the entries can reach. As in a bundler, a module's side effects always
 * count, and its other statements only if something refers to them.
 */
export function findReach(
  modules: Map<string, Module>,
  entries: Entry[],
  { clientOnly = false, eagerOnly = false }: ScanOptions,
): Reach {
  const found: Reach = {
    all: new Map(),
    counted: new Map(),
    files: new Set(),
    clientEntries: new Set(),
    lazyEntries: new Set(),
    gaps: new Map(),
  };
  const visits = { counted: new Map<string, Visit>(), server: new Map<string, Visit>() };
  /** A queue in place of recursion, which a long chain of imports would exhaust. */
  const tasks: (() => void)[] = [];

  function load(id: string, fromCounted: boolean): Visit | undefined {
    const module = modules.get(id);
    if (!module) return undefined;
    if (module.isFile) found.files.add(id);
    const { directive, loads, units } = module.summary;
    if (clientOnly && fromCounted && directive === 'use server') return undefined;
    if (!fromCounted && directive === 'use client') found.clientEntries.add(id);
    const counts = fromCounted || directive === 'use client';
    const known = counts ? visits.counted : visits.server;
    if (known.has(id)) return known.get(id);
    const visit: Visit = { module, counts, names: new Set(), units: new Set() };
    known.set(id, visit);
    if (counts) found.counted.set(id, visit.units);
    if (!found.all.has(id)) found.all.set(id, new Set());
    const failure = module.gaps.get(undefined);
    if (failure) found.gaps.set(failure, {});
    for (const request of loads) follow(visit, request);
    units.forEach(({ hasEffect }, index) => {
      if (hasEffect) reach(visit, index);
    });
    return visit;
  }

  function follow({ module, counts }: Visit, request: Request, name?: string): void {
    const gap = module.gaps.get(request);
    if (gap && !found.gaps.has(gap)) found.gaps.set(gap, { names: new Set() });
    if (gap && name) found.gaps.get(gap)?.names?.add(name);
    for (const id of module.targets.get(request) ?? []) {
      if (eagerOnly && request.isLazy) found.lazyEntries.add(id);
      else {
        tasks.push(() => {
          const visit = load(id, counts);
          if (visit && name) ask(visit, name);
        });
      }
    }
  }

  function ask(visit: Visit, name: string): void {
    if (visit.names.has(name)) return;
    visit.names.add(name);
    const { exports, stars, units } = visit.module.summary;
    const source = exports.get(name);
    if (typeof source === 'number') reach(visit, source);
    else if (source) follow(visit, source.request, source.name);
    else for (const star of stars) follow(visit, star, name);
    if (name === EVERY_EXPORT) for (const each of exports.keys()) ask(visit, each);
    // A component can export what its script does not declare, such as a Svelte snippet.
    if (source === undefined && /\.(svelte|astro)$/.test(visit.module.id)) {
      reach(visit, units.length - 1);
    }
  }

  function reach(visit: Visit, index: number): void {
    if (visit.units.has(index)) return;
    visit.units.add(index);
    found.all.get(visit.module.id)?.add(index);
    tasks.push(() => {
      const unit = visit.module.summary.units[index];
      for (const other of unit?.units ?? []) reach(visit, other);
      for (const { request, name } of unit?.imports ?? []) follow(visit, request, name);
    });
  }

  for (const { file, exports } of entries) {
    const visit = load(file, !clientOnly);
    if (!visit) continue;
    for (const name of exportsOf({ file, exports })) ask(visit, name);
    if (!exports) for (const index of visit.module.summary.units.keys()) reach(visit, index);
  }
  for (const task of tasks) task();
  return found;
}

/** Astro names a member of an export, as in `Menu.Item`, by its path. */
export function exportsOf({ exports }: Entry): string[] {
  return exports?.map((name) => name.replace(/\..*/, '')) ?? [EVERY_EXPORT];
}
