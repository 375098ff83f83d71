import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LoadedConfig } from '../project/project.ts';
import { listSourceFiles } from '../project/source-files.ts';
import { createSnapshot } from './graph/create-snapshot.ts';
import type { Entry, ScanOptions } from './graph/find-reach.ts';
import type { GraphOptions, SummaryCache } from './graph/module-graph.ts';
import type { Usage } from './usage.ts';

export type ScannerOptions = GraphOptions;

export { TEST_FILE } from './graph/create-snapshot.ts';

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
  let scan = createSnapshot(options, summaries);
  // The graph must be whole before it is walked, so scans take turns.
  let queue: Promise<unknown> = Promise.resolve();

  function toEntry(entry: string | Entry): Entry {
    const { file, exports } =
      typeof entry === 'string' ? { file: entry, exports: undefined } : entry;
    const isVirtual = /^(\0|[\w-]{2,}:)/.test(file);
    return { file: isVirtual ? file : realPath(resolve(options.root, file)), exports };
  }

  return {
    scan(entries, scanOptions = {}) {
      const usage = queue.then(() => scan([entries].flat().map(toEntry), scanOptions));
      queue = usage.catch(() => {});
      return usage;
    },
    invalidate() {
      scan = createSnapshot(options, summaries);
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
