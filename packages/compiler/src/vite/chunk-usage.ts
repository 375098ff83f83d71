import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Rollup } from 'vite';
import type { Build } from '../build/create-build.ts';
import type { LoadPoint } from '../build/split-messages.ts';
import { SOURCE_FILE } from '../scan/syntax/parse-source.ts';
import { mergeUsage, type Usage } from '../scan/usage.ts';
import { isGlossaFile } from './is-glossa-file.ts';

type Chunk = Rollup.RenderedChunk;
type Graph = Pick<Rollup.PluginContext, 'getModuleInfo'>;

const HTML_PREFIX = '\0html:';
const MODULE_SCRIPT = /<script\b[^>]*\btype=["']?module\b[^>]*>(.*?)<\/script>/gis;

/** The scanner's id for the inline scripts of an HTML file. */
export const inlineScriptsOf = (file: string): string => HTML_PREFIX + file;

export function readInlineScripts(id: string): string | undefined {
  const file = id.slice(HTML_PREFIX.length);
  if (!id.startsWith(HTML_PREFIX) || !existsSync(file)) return undefined;
  const scripts = readFileSync(file, 'utf8').matchAll(MODULE_SCRIPT);
  return Array.from(scripts, ([, code]) => code).join('\n');
}

/** What the scanner calls a module of the bundle, if it can read it. */
function scannedId(id: string): string | undefined {
  const file = id.replace(/\?.*/, '');
  if (!isAbsolute(file) || /[?&](?:raw|url|(?:shared)?worker)\b/.test(id)) return undefined;
  if (file.endsWith('.html')) return inlineScriptsOf(file);
  const isCode = SOURCE_FILE.test(file) || /\.(?:mdx|vue)$/.test(file);
  return isCode && existsSync(file) ? resolve(file) : undefined;
}

const isLibrary = (file: string): boolean =>
  /[\\/]node_modules[\\/]/.test(file) || isGlossaFile(file);

/** All that can be reached from `start`, nearest first. */
export function reach<Item>(start: Item, next: (item: Item) => readonly Item[]): Set<Item> {
  const found = new Set([start]);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/**
 * What a module uses together with its static imports. Where the bundler found code that the scanner
 * did not, behind a generated module or an import that a plugin added, that is scanned too.
 */
async function moduleUsage(
  build: Build,
  graph: Graph,
  id: string,
  known: Set<string>,
): Promise<Usage> {
  const bundled = reach(id, (each) => graph.getModuleInfo(each)?.importedIds ?? []);
  const entries: string[] = [];
  let usage = mergeUsage();
  let read = new Set<string>();
  for (const file of [...bundled].flatMap((each) => scannedId(each) ?? [])) {
    if (!known.has(file) || read.has(file) || entries.includes(file)) continue;
    entries.push(file);
    usage = await build.scan(entries, { eagerOnly: true });
    read = new Set(usage.files);
  }
  return usage;
}

/** For each chunk that is loaded by name, the others that every way to it leads through. */
function findEarlier(starts: Chunk[], loads: (chunk: Chunk) => Chunk[]): Map<Chunk, Chunk[]> {
  const earlier = new Map(
    starts.filter(({ isEntry }) => isEntry).map((one) => [one, [] as Chunk[]]),
  );
  const queue = [...earlier.keys()];
  for (const chunk of queue) {
    const before = [chunk, ...(earlier.get(chunk) ?? [])];
    for (const next of loads(chunk)) {
      const known = earlier.get(next);
      const common = (known ?? before).filter((one) => one !== next && before.includes(one));
      if (common.length === known?.length) continue;
      earlier.set(next, common);
      queue.push(next);
    }
  }
  return earlier;
}

/** The entries and the lazy chunks of a bundle, each with the messages that its code can show. */
export async function findLoadPoints(
  build: Build,
  graph: Graph,
  chunks: Record<string, Chunk>,
): Promise<LoadPoint[]> {
  const named = (names: string[]): Chunk[] => names.flatMap((name) => chunks[name] ?? []);
  const all = Object.values(chunks);
  const lazy = new Set(named(all.flatMap(({ dynamicImports }) => dynamicImports)));
  const starts = all.filter((chunk) => chunk.isEntry || lazy.has(chunk));
  const loadedWith = new Map(
    starts.map((chunk) => [chunk, [...reach(chunk, ({ imports }) => named(imports))]]),
  );
  const earlier = findEarlier(starts, (chunk) =>
    named((loadedWith.get(chunk) ?? []).flatMap(({ dynamicImports }) => dynamicImports)),
  );

  const modulesOf = ({ moduleIds, facadeModuleId }: Chunk): string[] =>
    moduleIds.concat(facadeModuleId ?? []);
  const files = all.flatMap(modulesOf).flatMap((id) => scannedId(id) ?? []);
  const own = [...new Set(files.filter((file) => !isLibrary(file)))];
  const whole = await build.scanner.scan(own, { wholeProject: true });
  const known = new Set([...own, ...whole.files]);
  const usages = new Map<string, Usage>();
  for (const id of new Set(all.flatMap(modulesOf))) {
    const info = graph.getModuleInfo(id);
    if (!info?.isEntry && !info?.dynamicImporters.length) continue;
    const usage = await moduleUsage(build, graph, id, known);
    // As in `props.store.t('key')`, where only the name says that `t` translates.
    const read = new Set(usage.files);
    const loose = whole.references.filter(({ kind, file }) => kind === 'loose' && read.has(file));
    usages.set(id, { ...usage, references: [...usage.references, ...loose] });
  }

  const points = starts.map((chunk): LoadPoint & { order: string } => {
    const before = earlier.get(chunk) ?? [];
    const present = new Set(before.flatMap((other) => loadedWith.get(other) ?? []));
    const added = (loadedWith.get(chunk) ?? []).filter((other) => !present.has(other));
    const usage = mergeUsage(...added.flatMap(modulesOf).flatMap((id) => usages.get(id) ?? []));
    const order = `${chunk.isEntry ? 0 : 1} ${chunk.facadeModuleId ?? chunk.name}`;
    return { id: chunk.fileName, usage, after: before.map(({ fileName }) => fileName), order };
  });
  return points.sort((a, b) => (a.order < b.order ? -1 : 1));
}
