import type { Workload } from '../workload/workload.ts';
import { bundle } from './bundle.ts';
import { LIBRARIES, type Library } from './libraries.ts';
import { scratchFolder, write } from './scratch.ts';

export interface BuiltRunner {
  library: string;
  file: string;
  warmUp: number;
  /** The workloads that the library can express. */
  workloads: Workload[];
}

async function buildRunner(library: Library, all: Workload[], name: string): Promise<BuiltRunner> {
  const folder = scratchFolder(name, library.runner);
  const possible = all.filter(({ output }) => library.outputs.includes(output));
  const modules = new Map<string, string>();
  for (const catalog of new Set(possible.map((workload) => workload.catalog))) {
    const code = await library.compile(catalog, folder);
    if (code) modules.set(catalog.name, write(folder, `${catalog.name}.js`, code));
  }
  const workloads = possible.filter(({ catalog }) => modules.has(catalog.name));
  const runner = JSON.stringify(`./src/runners/${library.runner}.ts`);
  const exported = new Set<string>(workloads.map(({ output }) => output));
  if (library.binds) exported.add('bind');
  const entry = [
    `export { ${[...exported]} } from ${runner};`,
    ...[...modules.values()].map((file, at) => `import c${at} from ${JSON.stringify(file)};`),
    `export const catalogs = { ${[...modules.keys()].map((key, at) => `'${key}': c${at}`)} };`,
  ];
  const file = write(folder, 'runner.cjs', await bundle(entry.join('\n')));
  return { library: library.name, file, warmUp: library.warmUp ?? 1, workloads };
}

/** Bundles each library with the catalogs of these workloads, and only the code that they need. */
export async function buildRunners(name: string, workloads: Workload[]): Promise<BuiltRunner[]> {
  const runners: BuiltRunner[] = [];
  for (const library of LIBRARIES) runners.push(await buildRunner(library, workloads, name));
  return runners.filter((runner) => runner.workloads.length > 0);
}
