import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A layout, a page or an error page: the unit in which SvelteKit loads code. */
export interface KitNode {
  /** Its folder and kind, such as `/(shop)/cart/+page`. */
  id: string;
  /** The component and the universal `load`, which the browser gets. */
  files: string[];
  /** Its `+page.server.*` or `+layout.server.*`. */
  serverFiles: string[];
}

export interface KitPage {
  /** SvelteKit's route id, such as `/(shop)/teas/[slug]`. */
  id: string;
  /** From the root layout down to the page itself. */
  branch: KitNode[];
  /** The error pages that may be shown in its place. */
  errors: KitNode[];
}

export interface KitRoutes {
  pages: KitPage[];
  /** The route ids that have a `+server.*`. */
  endpoints: string[];
  nodes: KitNode[];
}

/** `+page@(shop).svelte` has the kind `page`, and keeps the layouts down to `(shop)`. */
const ROUTE_FILE = /^\+(page|layout|error|server)(?:@(.*?))?(\.server)?\.(?:svelte\.\w+|\w+)$/;

/** What a folder inherits from one above it. */
interface Level {
  folder: string;
  branch: KitNode[];
  errors: KitNode[];
}

/** Reads SvelteKit's routes from their folder. */
export function readKitRoutes(routesFolder: string): KitRoutes {
  const routes: KitRoutes = { pages: [], endpoints: [], nodes: [] };

  function visit(id: string, folder: string, above: Level[]): void {
    const entries = readdirSync(join(routesFolder, id), { withFileTypes: true });
    const nodes = new Map<string, KitNode>();
    const resets = new Map<string, string>();
    for (const { name } of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [, kind, reset, isServer] = ROUTE_FILE.exec(name) ?? [];
      if (kind === 'server') routes.endpoints.push(id || '/');
      if (!kind || kind === 'server') continue;
      const node = nodes.get(kind) ?? { id: `${id}/+${kind}`, files: [], serverFiles: [] };
      node[isServer ? 'serverFiles' : 'files'].push(join(routesFolder, id, name));
      nodes.set(kind, node);
      if (reset !== undefined) resets.set(kind, reset);
    }
    routes.nodes.push(...nodes.values());

    const parentOf = (kind: string, levels: Level[]): Omit<Level, 'folder'> =>
      levels.findLast((level) => !resets.has(kind) || level.folder === resets.get(kind)) ?? {
        branch: [],
        errors: [],
      };
    const extend = (list: KitNode[], kind: string): KitNode[] => list.concat(nodes.get(kind) ?? []);
    const parent = parentOf('layout', above);
    const levels = above.concat({
      folder,
      branch: extend(parent.branch, 'layout'),
      errors: extend(parent.errors, 'error'),
    });
    if (nodes.has('page')) {
      const { branch, errors } = parentOf('page', levels);
      routes.pages.push({ id: id || '/', branch: extend(branch, 'page'), errors });
    }
    for (const entry of entries) {
      const isFolder = existsSync(`${join(routesFolder, id, entry.name)}/.`) && !entry.isFile();
      if (isFolder) visit(`${id}/${entry.name}`, entry.name, levels);
    }
  }

  if (existsSync(routesFolder)) visit('', '', []);
  return routes;
}

/** A page option such as `prerender`, as the last node that sets it to a literal has it. */
export function readPageOption(branch: KitNode[], name: string): string | undefined {
  const option = new RegExp(`^\\s*export const ${name}\\b[^=]*=\\s*['"]?(\\w+)`, 'm');
  return branch
    .flatMap(({ files, serverFiles }) => [...serverFiles, ...files])
    .filter((file) => /\.[jt]s$/.test(file))
    .map((file) => option.exec(readFileSync(file, 'utf8'))?.[1])
    .findLast(Boolean);
}
