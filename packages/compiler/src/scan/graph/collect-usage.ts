import { isAbsolute, relative, sep } from 'node:path';
import { type Findings, textsOf } from '../link/findings.ts';
import { EVERY_EXPORT, type Request } from '../summary/summary.ts';
import type { InSourceMessage, Usage } from '../usage.ts';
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

/** A module as the server or the browser sees it, and how much of it has been reached. */
interface Visit {
  module: Module;
  /** Whether its messages count. */
  counts: boolean;
  names: Set<string>;
  units: Set<number>;
}

/**
 * Gathers the findings of the statements that the entries can reach. As in a bundler, a module's
 * side effects always count, and its other statements only if something refers to them.
 */
export function collectUsage(
  modules: Map<string, Module>,
  entries: Entry[],
  { clientOnly = false, wholeProject = false, eagerOnly = false }: ScanOptions,
): Usage {
  const usage: Usage = { references: [], messages: [], files: [], clientEntries: [], problems: [] };
  const visits = { counted: new Map<string, Visit>(), server: new Map<string, Visit>() };
  const files = new Set<string>();
  const clientEntries = new Set<string>();
  const lazyEntries = new Set<string>();
  /** A queue in place of recursion, which a long chain of imports would exhaust. */
  const tasks: (() => void)[] = [];
  let carriers: Set<string> | undefined;

  function load(id: string, fromCounted: boolean): Visit | undefined {
    const module = modules.get(id);
    if (!module) return undefined;
    if (module.isFile) files.add(id);
    const { directive, loads, units } = module.summary;
    if (clientOnly && fromCounted && directive === 'use server') return undefined;
    if (!fromCounted && directive === 'use client') clientEntries.add(id);
    const counts = fromCounted || directive === 'use client';
    const known = counts ? visits.counted : visits.server;
    if (known.has(id)) return known.get(id);
    const visit: Visit = { module, counts, names: new Set(), units: new Set() };
    known.set(id, visit);
    noteGap(module, undefined);
    if (module.findings && (counts || module.findings.clientLines.size > 0)) {
      for (const message of messagesOf(module, module.findings)) usage.messages.push(message);
      usage.problems.push(...module.findings.problems);
    }
    for (const request of loads) follow(visit, request);
    units.forEach(({ hasEffect }, index) => {
      if (hasEffect) reach(visit, index);
    });
    return visit;
  }

  function noteGap({ id, gaps }: Module, request: Request | undefined, name?: string): void {
    const problem = gaps.get(request);
    if (!problem || usage.problems.includes(problem)) return;
    if (request && wholeProject && !(name && mayBeTranslator(name))) return;
    usage.problems.push(problem);
    usage.references.push({
      key: '',
      rest: [''],
      kind: 'passed',
      cause: 'unread-file',
      file: id,
      line: problem.line ?? 1,
    });
  }

  /** Whether some module exports a translator, or a way to one, under this name. */
  function mayBeTranslator(name: string): boolean {
    carriers ??= new Set(
      [...modules.values()]
        .flatMap(({ findings }) => [...(findings?.exports ?? [])])
        .filter(([, values]) => values.some(({ kind }) => kind !== 'constant' && kind !== 'module'))
        .flatMap(([exported]) => [exported, EVERY_EXPORT]),
    );
    return carriers.has(name);
  }

  function follow({ module, counts }: Visit, request: Request, name?: string): void {
    noteGap(module, request, name);
    if (eagerOnly && request.isLazy) {
      for (const id of module.targets.get(request) ?? []) lazyEntries.add(id);
      return;
    }
    for (const id of module.targets.get(request) ?? []) {
      tasks.push(() => {
        const visit = load(id, counts);
        if (visit && name) ask(visit, name);
      });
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
    tasks.push(() => {
      const { summary, findings } = visit.module;
      for (const reference of findings?.references.get(index) ?? []) {
        if (visit.counts || findings?.clientLines.has(reference.line))
          usage.references.push(reference);
      }
      for (const other of summary.units[index]?.units ?? []) reach(visit, other);
      for (const { request, name } of summary.units[index]?.imports ?? []) {
        follow(visit, request, name);
      }
    });
  }

  for (const { file, exports } of entries) {
    const visit = load(file, !clientOnly);
    if (!visit) continue;
    // Astro names a member of an export, as in `Menu.Item`, by its path.
    for (const name of exports ?? [EVERY_EXPORT]) ask(visit, name.replace(/\..*/, ''));
    if (!exports) for (const index of visit.module.summary.units.keys()) reach(visit, index);
  }
  for (const task of tasks) task();
  return {
    ...usage,
    files: [...files],
    clientEntries: [...clientEntries],
    ...(eagerOnly && { lazyEntries: [...lazyEntries] }),
  };
}

const messages = new WeakMap<Findings, InSourceMessage[]>();

function messagesOf({ id: file, surroundings }: Module, findings: Findings): InSourceMessage[] {
  const known = messages.get(findings);
  if (known) return known;
  const inRoot = relative(surroundings.root, file);
  const library =
    isAbsolute(inRoot) || inRoot.split(sep).some((name) => /^(\.\.|node_modules)$/.test(name));
  const found = findings.definitions.flatMap(({ form, target, paths = [], locale }) =>
    textsOf(target).flatMap(({ path: inner, shape }) =>
      paths.flatMap((outer): InSourceMessage[] => {
        if (shape.kind !== 'text') return [];
        const path = [...outer, ...inner];
        const about = { form, library, file, line: shape.line, ...(locale && { locale }) };
        return [{ key: path.join('.'), path, message: shape.text, ...about }];
      }),
    ),
  );
  messages.set(findings, found);
  return found;
}
