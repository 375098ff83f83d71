import { readFileSync, statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { Problem } from '../../problem.ts';
import { COLOCATED_SUFFIX } from '../../project/find-catalogs.ts';
import { createProgram, type LinkedModule, type Program } from '../flow/program.ts';
import { GLOSSA_EXPORTS } from '../link/value.ts';
import type { Request } from '../summary/expression.ts';
import { summarize } from '../summary/summarize.ts';
import { FOREIGN_FILE, summarizeForeign } from '../summary/summarize-foreign.ts';
import { emptySummary, type Summary } from '../summary/summary.ts';
import { SOURCE_FILE } from '../syntax/parse-source.ts';
import { createResolver, type ResolverOptions } from './resolver.ts';

export interface GraphOptions extends ResolverOptions {
  /** Gives the text of a file in place of what is on disk, as for an edit that is not saved yet. */
  read?(file: string): string | undefined;
  /** Gives the JavaScript of a module that `resolve` named and that is no file. */
  load?(id: string): string | null | undefined | Promise<string | null | undefined>;
}

export interface Module extends LinkedModule {
  isFile: boolean;
  /** What stands in the way of knowing all that a request, or the module itself, uses. */
  gaps: Map<Request | undefined, Problem>;
}

/** The summaries of files, kept for as long as their text is the same. */
export type SummaryCache = Map<string, { code: string; summary: Summary }>;

export interface ModuleGraph {
  program: Program<Module>;
  /** Reads, resolves and links these modules and all that they import. */
  add(ids: string[]): Promise<void>;
}

/** A small JSON file may be a table of keys. A large one is data, and slow to read as code. */
const MAX_JSON_BYTES = 20_000;
const KEPT = 'so every message is kept';

/** A snapshot of the modules on disk, which grows as it is asked about more entries. */
export function createModuleGraph(options: GraphOptions, cache: SummaryCache): ModuleGraph {
  const { root } = options;
  const resolve = createResolver(options);
  const program = createProgram<Module>(GLOSSA_EXPORTS);

  function parse(code: string, id: string, isFile: boolean): Summary {
    if (!isFile) return summarize(code, id, root, 'module.js');
    if (FOREIGN_FILE.test(id)) return summarizeForeign(code, id);
    if (SOURCE_FILE.test(id)) return summarize(code, id, root);
    const summary = summarize(`export default ${code}`, id, root, 'data.js');
    return summary.failure ? emptySummary() : summary;
  }

  async function read(id: string, size: number | undefined): Promise<Summary> {
    const isFile = size !== undefined;
    const isTable =
      isFile && size < MAX_JSON_BYTES && id.endsWith('.json') && !id.endsWith(COLOCATED_SUFFIX);
    if (isFile && !SOURCE_FILE.test(id) && !FOREIGN_FILE.test(id) && !isTable)
      return emptySummary();
    const code = isFile
      ? (options.read?.(id) ?? readFileSync(id, 'utf8'))
      : await options.load?.(id);
    if (typeof code !== 'string') {
      return { ...emptySummary(), ...(isAbsolute(id) && { failure: { message: 'no such file' } }) };
    }
    const cached = cache.get(id);
    if (cached?.code === code) return cached.summary;
    const summary = parse(code, id, isFile);
    cache.set(id, { code, summary });
    return summary;
  }

  async function open(id: string): Promise<Module> {
    const isPath = isAbsolute(id) && !id.includes('\0');
    const stats = isPath ? statSync(id, { throwIfNoEntry: false }) : undefined;
    const size = stats?.isFile() ? stats.size : undefined;
    const summary = await read(id, size);
    const targets: Module['targets'] = new Map();
    const gaps: Module['gaps'] = new Map();
    const about = { severity: 'warning', file: id } as const;
    if (summary.failure) {
      const { message: cause, line } = summary.failure;
      const message = `the file cannot be scanned (${cause}), ${KEPT}`;
      gaps.set(undefined, { ...about, code: 'unscanned-file', message, line });
    }
    for (const request of [...summary.loads, ...summary.imported.map((value) => value.request)]) {
      if (targets.has(request)) continue;
      const found = await resolve(request, id);
      targets.set(request, found ?? []);
      if (found || request.isUnused) continue;
      const message = `"${request.specifier}" cannot be found, ${KEPT}. If it is an alias, add it to "paths" in tsconfig.json`;
      gaps.set(request, { ...about, code: 'unresolved-import', message, line: request.line });
    }
    return { id, isFile: size !== undefined, summary, targets, gaps };
  }

  async function add(ids: string[]): Promise<void> {
    const wanted = new Set(ids);
    const opened: Module[] = [];
    for (const id of wanted) {
      if (GLOSSA_EXPORTS.has(id) || program.modules.has(id)) continue;
      const module = await open(id);
      opened.push(module);
      for (const target of [...module.targets.values()].flat()) wanted.add(target);
    }
    // Not before all could be read: the graph must never hold a module without its imports.
    opened.forEach(program.add);
  }

  return { program, add };
}
