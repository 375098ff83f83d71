import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { KitRoutes } from '../../build/kit-routes.ts';
import { ProjectError } from '../../project/project-error.ts';
import { RUNTIME_ID } from './kit-modules.ts';
import type { Kit } from './read-kit.ts';
import { ROOT_LAYOUT, type RouteSplit } from './split-routes.ts';

export const UNKNOWN_KIT: string =
  "This version of SvelteKit loads its pages in a way that Glossa doesn't know, so they would get no messages. Update Glossa, or go back to an earlier SvelteKit.";

/** Whether a module is the one in which SvelteKit lists a loader for each layout and page. */
export function isLoaderList({ outDir }: Kit, id: string): boolean {
  return /^generated[\\/](?:.*[\\/])?client[\w-]*[\\/]app\.js$/.test(relative(outDir, id));
}

/**
 * Hands SvelteKit's loaders to the browser's run time. No public hook can hold up the first render
 * of a fallback page or join a preload, other than a root `load` that runs on every navigation.
 */
export function connectLoaders(
  code: string,
  id: string,
  { nodes }: KitRoutes,
  { filesOf, byRoute }: RouteSplit,
): string {
  const count = code.match(/import\(['"]\.\/nodes\/\d+/g)?.length;
  if (!count || !/export const nodes = \[/.test(code)) throw new ProjectError(UNKNOWN_KIT);
  const nodeOf = new Map(nodes.flatMap((node) => node.files.map((file) => [file, node.id])));
  const byLoader = Array.from({ length: count }, (_, index) => {
    const file = join(dirname(id), 'nodes', `${index}.js`);
    if (!existsSync(file)) throw new ProjectError(UNKNOWN_KIT);
    const [, source = ''] = /from "(.*?)"/.exec(readFileSync(file, 'utf8')) ?? [];
    const node = index === 0 ? ROOT_LAYOUT : nodeOf.get(resolve(dirname(file), source));
    return filesOf.get(node ?? '') ?? [];
  });
  const tables = [byLoader, Object.fromEntries(byRoute)].map((table) => JSON.stringify(table));
  return `${code}
import { connect as __glossaConnect } from '${RUNTIME_ID}';
__glossaConnect(nodes, ${tables.join(', ')});
`;
}
