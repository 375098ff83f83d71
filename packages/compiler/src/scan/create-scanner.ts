import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LoadedConfig } from '../project/project.ts';
import { listSourceFiles } from '../project/source-files.ts';
import { collectUsage, type Entry, type ScanOptions } from './graph/collect-usage.ts';
import { looseReferences } from './graph/loose-references.ts';
import { createModuleGraph, type GraphOptions, type SummaryCache } from './graph/module-graph.ts';
import type { Usage } from './usage.ts';

export type ScannerOptions = GraphOptions;

/** Code whose messages no visitor sees. */
export const TEST_FILE: RegExp = /\.(?:test|test-d|spec|stories)\.\w+$/;

/** Tells which messages code can show. Keep one for a whole build: it parses each file once. */
export interface Scanner {
  /** The usage of modules, or of some of their exports, and of all that those import. */
  scan(
    entries: string | Entry | readonly (string | Entry)[],
    options?: ScanOptions,
  ): Promise<Usage>;
  /** Call it after files have changed. Only those whose text differs are parsed again. */
  invalidate(): void;
}

/** Makes a scanner for the code of one project. */
export function createScanner(given: ScannerOptions): Scanner {
  const options = { ...given, root: realPath(resolve(given.root)) };
  const summaries: SummaryCache = new Map();
  let graph = createModuleGraph(options, summaries);
  // The graph must be whole before it is walked, so scans take turns.
  let queue: Promise<unknown> = Promise.resolve();

  async function run(entries: Entry[], scanOptions: ScanOptions): Promise<Usage> {
    const { modules, add } = graph;
    await add(entries.map(({ file }) => file));
    const usage = collectUsage(modules, entries, scanOptions);
    if (!scanOptions.wholeProject) return usage;
    const loose = looseReferences(entries.flatMap(({ file }) => modules.get(file) ?? []));
    return { ...usage, references: [...usage.references, ...loose] };
  }

  function toEntry(entry: string | Entry): Entry {
    const { file, exports } =
      typeof entry === 'string' ? { file: entry, exports: undefined } : entry;
    const isVirtual = /^(\0|[\w-]{2,}:)/.test(file);
    return { file: isVirtual ? file : realPath(resolve(options.root, file)), exports };
  }

  return {
    scan(entries, scanOptions = {}) {
      const usage = queue.then(() => run([entries].flat().map(toEntry), scanOptions));
      queue = usage.catch(() => {});
      return usage;
    },
    invalidate() {
      graph = createModuleGraph(options, summaries);
    },
  };
}

/** The usage of all the source files of a project. */
export async function scanProject(project: LoadedConfig): Promise<Usage> {
  const scanner = createScanner({ root: project.root });
  return scanner.scan(await listSourceFiles(project), { wholeProject: true });
}

function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}
