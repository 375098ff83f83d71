import { realpathSync } from 'node:fs';
import { globProject } from '../../project/source-files.ts';
import type { Analysis, Scope } from '../flow/analysis.ts';
import { createAnalysis } from '../flow/create-analysis.ts';
import type { Usage } from '../usage.ts';
import { collectUsage, type Snapshot } from './collect-usage.ts';
import type { Entry, ScanOptions } from './find-reach.ts';
import { createModuleGraph, type GraphOptions, type SummaryCache } from './module-graph.ts';

/** Code whose messages no visitor sees. */
export const TEST_FILE: RegExp = /\.(?:test|test-d|spec|stories)\.\w+$/;

/** All the code that may run, whatever the config's `sources` leave out of `check`. */
const ALL_CODE = [
  '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,svelte,svx,astro,mdx,vue}',
  '!**/*.d.{ts,mts,cts}',
  '!**/{__tests__,__mocks__}/**',
  '!public/**',
];

export type Scan = (entries: Entry[], options: ScanOptions) => Promise<Usage>;

/**
 * Scans the files as they are now. Any module of the project may change a table that another
 * exports, so the first scan that depends on such a table has all of them read.
 */
export function createSnapshot(options: GraphOptions, summaries: SummaryCache): Scan {
  const { root } = options;
  const { program, add } = createModuleGraph(options, summaries);
  const interned = new Map<string, unknown>();
  let whole: { analysis: Analysis; size: number } | undefined;
  let [hasAllFiles, needsAllFiles] = [false, false];

  const everything: Scope = {
    includes: (file) => !TEST_FILE.test(file),
    onExport() {
      needsAllFiles = true;
    },
    isOpen(file) {
      // What no module imports, a framework does.
      const importers = program.importers.get(file);
      const files = [...(importers?.byName.values() ?? [])].flat().map((value) => value.file);
      return !importers?.stars.length && files.every((importer) => TEST_FILE.test(importer));
    },
  };

  const snapshot: Snapshot = {
    root,
    program,
    whole() {
      const { size } = program.modules;
      if (whole?.size !== size) whole = { analysis: createAnalysis(program, everything), size };
      return whole.analysis;
    },
    intern<Item>(item: Item): Item {
      const key = JSON.stringify(item);
      if (!interned.has(key)) interned.set(key, item);
      return interned.get(key) as Item;
    },
  };

  return async (entries, scanOptions) => {
    await add(entries.map(({ file }) => file));
    const usage = collectUsage(snapshot, entries, scanOptions);
    if (hasAllFiles || !needsAllFiles || scanOptions.wholeProject) return usage;
    const { size } = program.modules;
    const files = await globProject(root, ALL_CODE);
    for (const file of files.filter((one) => !TEST_FILE.test(one))) {
      // A file that no page imports must not fail the scan.
      await add([realpathSync(file)]).catch(() => {});
    }
    hasAllFiles = true;
    return program.modules.size === size ? usage : collectUsage(snapshot, entries, scanOptions);
  };
}
