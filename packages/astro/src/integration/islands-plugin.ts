import { createHash } from 'node:crypto';
import { isAbsolute, relative } from 'node:path';
import { createScanner, formatProblem } from '@glossa/compiler';
import { IN_SOURCE_HINT } from '@glossa/compiler/internal';
import type { AstroIntegrationLogger } from 'astro';
import MagicString from 'magic-string';
import type { Plugin, ResolveFn } from 'vite';
import { checkOwnMessages } from './check-own-messages.ts';
import { toPosix } from './find-pages.ts';
import { islandModule } from './island-module.ts';
import type { PageRoutes } from './page-routes.ts';
import type { ProjectStore } from './project-store.ts';
import { refreshModules } from './refresh-modules.ts';
import { runtimeFile } from './runtime-file.ts';
import type { Node } from './syntax-tree.ts';
import { wrapIslands } from './wrap-islands.ts';
import { wrapStaticPaths } from './wrap-static-paths.ts';

const ISLAND_ID = 'virtual:glossa-astro/island/';

interface KnownIsland {
  file: string;
  name: string;
  /** As last loaded. */
  files?: Set<string>;
  code?: string;
}

/** Hooks into compiled pages and components: each island's messages, and `getStaticPaths`. */
export function islandsPlugin(
  store: ProjectStore,
  routes: PageRoutes,
  logger: AstroIntegrationLogger,
): Plugin {
  const islands = new Map<string, KnownIsland>();
  const warned = new Set<string>();
  let scanner: ReturnType<typeof createScanner>;
  let resolveFile: ResolveFn;

  async function scan(island: KnownIsland): Promise<string> {
    const usage = await scanner.scan([{ file: island.file, exports: [island.name] }]);
    for (const text of usage.problems.map((problem) =>
      formatProblem(problem, store.project.root),
    )) {
      if (!warned.has(text)) logger.warn(text);
      warned.add(text);
    }
    island.files = new Set(usage.files.map(toPosix));
    island.code = islandModule(store.project, usage);
    return island.code;
  }

  return {
    name: 'glossa:islands',
    enforce: 'post',

    configResolved(config) {
      resolveFile = config.createResolver();
      scanner = createScanner({
        root: store.project.root,
        alias: config.resolve.alias,
        resolve: (specifier, importer) =>
          specifier.startsWith('astro:') ? false : resolveFile(specifier, importer),
      });
    },

    resolveId: { filter: { id: new RegExp(`^${ISLAND_ID}`) }, handler: (id) => `\0${id}` },

    load: {
      filter: { id: new RegExp(`^\0${ISLAND_ID}`) },
      handler: (id) => scan(islands.get(id.slice(1)) as KnownIsland),
    },

    transform: {
      filter: { id: /\.(astro|mdx)$/, code: [/:component-path|getStaticPaths/, IN_SOURCE_HINT] },
      async handler(source, id) {
        if (this.environment.name === 'client') return undefined;
        if (id.endsWith('.astro') && IN_SOURCE_HINT.test(source))
          checkOwnMessages(await scanner.scan(id), store.project.root);
        const program = this.parse(source) as unknown as Node;
        const code = new MagicString(source);
        const served = routes.plan.byFile.get(id);
        if (served) wrapStaticPaths(program, code, served, runtimeFile('localize-static-paths'));

        await wrapIslands(program, code, runtimeFile('render-islands'), async (path, name) => {
          const resolved = (await this.resolve(path, id))?.id;
          // A package that the server loads by name has to be found as the browser would.
          const file =
            resolved && isAbsolute(resolved)
              ? resolved.replace(/\?.*/, '')
              : ((await resolveFile(path, id)) ?? path);
          const hash = createHash('sha256').update(`${relative(store.project.root, file)}#${name}`);
          const islandId = ISLAND_ID + hash.digest('hex').slice(0, 16);
          if (!islands.has(islandId)) islands.set(islandId, { file, name });
          return islandId;
        });
        return code.hasChanged()
          ? { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) }
          : undefined;
      },
    },

    async hotUpdate({ file, server }) {
      if (this.environment.name !== 'client') return undefined;
      scanner.invalidate();
      let hasChanged = false;
      for (const island of islands.values()) {
        const before = island.code;
        if (island.files?.has(file) && (await scan(island)) !== before) hasChanged = true;
      }
      if (!hasChanged) return undefined;
      // The edit needs messages that the open page does not have, so a hot update will not do.
      refreshModules(server);
      return [];
    },
  };
}
