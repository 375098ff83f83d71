import { readFileSync, statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { Problem } from '../../problem.ts';
import type { Findings } from '../link/findings.ts';
import { followValues } from '../link/follow-values.ts';
import type { Surroundings } from '../link/shape-evaluator.ts';
import { GLOSSA_EXPORTS } from '../link/value.ts';
import { emptySummary, summarize } from '../summary/summarize.ts';
import { FOREIGN_FILE, summarizeForeign } from '../summary/summarize-foreign.ts';
import type { Request, Summary } from '../summary/summary.ts';
import { SOURCE_FILE } from '../syntax/parse-source.ts';
import { createResolver, type ResolverOptions } from './resolver.ts';

export interface GraphOptions extends ResolverOptions {
  /** Gives the JavaScript of a module that `resolve` named and that is no file. */
  load?(id: string): string | null | undefined | Promise<string | null | undefined>;
}

export interface Module {
  id: string;
  isFile: boolean;
  summary: Summary;
  surroundings: Surroundings;
  /** The modules behind each request. */
  targets: Map<Request, string[]>;
  /** What stands in the way of knowing all that a request, or the module itself, uses. */
  gaps: Map<Request | undefined, Problem>;
  findings?: Findings;
}

/** The summaries of files, kept for as long as their text is the same. */
export type SummaryCache = Map<string, { code: string; summary: Summary }>;

export interface ModuleGraph {
  modules: Map<string, Module>;
  /** Reads, resolves and links these modules and all that they import. */
  add(ids: string[]): Promise<void>;
}

/** Values that circle through more modules than this have long stopped being new. */
const MAX_ROUNDS = 20;
const KEPT = 'so every message is kept';

/** A snapshot of the modules on disk, which grows as it is asked about more entries. */
export function createModuleGraph(options: GraphOptions, cache: SummaryCache): ModuleGraph {
  const { root } = options;
  const resolve = createResolver(options);
  const modules = new Map<string, Module>();
  const nothing = new Map();
  const exportsOf: Surroundings['exportsOf'] = (id) =>
    GLOSSA_EXPORTS.get(id) ?? modules.get(id)?.findings?.exports ?? nothing;

  async function read(id: string, isFile: boolean): Promise<Summary> {
    if (isFile && !SOURCE_FILE.test(id) && !FOREIGN_FILE.test(id)) return emptySummary();
    const code = isFile ? readFileSync(id, 'utf8') : await options.load?.(id);
    if (typeof code !== 'string') {
      return { ...emptySummary(), ...(isAbsolute(id) && { failure: { message: 'no such file' } }) };
    }
    const cached = cache.get(id);
    if (cached?.code === code) return cached.summary;
    const summary =
      isFile && FOREIGN_FILE.test(id)
        ? summarizeForeign(code)
        : summarize(code, isFile ? id : 'module.js', root);
    cache.set(id, { code, summary });
    return summary;
  }

  async function open(id: string): Promise<Module> {
    const isFile =
      isAbsolute(id) && !id.includes('\0') && !!statSync(id, { throwIfNoEntry: false })?.isFile();
    const summary = await read(id, isFile);
    const targets: Module['targets'] = new Map();
    const gaps: Module['gaps'] = new Map();
    const about = { severity: 'warning', file: id } as const;
    if (summary.failure) {
      const { message: cause, line } = summary.failure;
      const message = `the file cannot be scanned (${cause}), ${KEPT}`;
      gaps.set(undefined, { ...about, code: 'unscanned-file', message, line });
    }
    for (const request of [
      ...summary.loads,
      ...summary.flows.map(({ origin }) => origin.request),
    ]) {
      if (targets.has(request)) continue;
      const found = await resolve(request, id);
      targets.set(request, found ?? []);
      if (found || request.isUnused) continue;
      const message = `"${request.specifier}" cannot be found, ${KEPT}. If it is an alias, add it to "paths" in tsconfig.json`;
      gaps.set(request, { ...about, code: 'unresolved-import', message, line: request.line });
    }
    const targetsOf = (request: Request): string[] => targets.get(request) ?? [];
    const surroundings = { file: id, root, targetsOf, exportsOf };
    return { id, isFile, summary, surroundings, targets, gaps };
  }

  async function add(ids: string[]): Promise<void> {
    /** Each module after those that it imports, but for cycles. */
    const added: Module[] = [];
    let hasCycle = false;
    const opened = new Set<string>();
    async function visit(id: string): Promise<void> {
      if (GLOSSA_EXPORTS.has(id) || modules.has(id)) return;
      hasCycle ||= opened.has(id);
      if (opened.has(id)) return;
      opened.add(id);
      const module = await open(id);
      for (const target of [...module.targets.values()].flat()) await visit(target);
      modules.set(id, module);
      added.push(module);
    }
    try {
      for (const id of ids) await visit(id);
    } catch (error) {
      for (const { id } of added) modules.delete(id);
      throw error;
    }
    for (let round = 0; link(added) && hasCycle && round < MAX_ROUNDS; round++);
  }

  return { modules, add };
}

/** Follows the values of each module, and tells whether the exports of any have changed. */
function link(modules: Module[]): boolean {
  const signature = ({ findings }: Module): string =>
    JSON.stringify([...(findings?.exports ?? [])]);
  let changed = false;
  for (const module of modules) {
    const before = signature(module);
    module.findings = followValues(module.summary, module.surroundings);
    changed ||= before !== signature(module);
  }
  return changed;
}
