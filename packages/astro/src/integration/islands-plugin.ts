import { createHash } from 'node:crypto';
import { isAbsolute, relative } from 'node:path';
import {
  type Build,
  compileInSource,
  IN_SOURCE_HINT,
  sliceModule,
} from '@glossa/compiler/internal';
import MagicString from 'magic-string';
import type { Plugin, ResolveFn } from 'vite';
import { refreshModules } from '../astro-internals/refresh-modules.ts';
import { wrapIslands } from '../astro-internals/wrap-islands.ts';
import { toPosix } from './find-pages.ts';
import { runtimeFile } from './runtime-file.ts';
import type { Node } from './syntax-tree.ts';

const ISLAND_ID = 'virtual:glossa-astro/island/';

interface KnownIsland {
  file: string;
  name: string;
  /** As last loaded. */
  files?: Set<string>;
  code?: string;
}

/** Makes compiled pages and components render each island's messages. */
export function islandsPlugin(build: Build): Plugin {
  const islands = new Map<string, KnownIsland>();
  let resolveFile: ResolveFn;

  async function scan(island: KnownIsland): Promise<string> {
    const usage = await build.scan([{ file: island.file, exports: [island.name] }]);
    island.files = new Set(usage.files.map(toPosix));
    island.code = sliceModule(build.project, usage);
    return island.code;
  }

  /** Throws for a broken message in an `.astro` file, which the source transform leaves as it is. */
  async function checkOwnMessages(file: string): Promise<void> {
    for (const text of (await build.scanner.scan(file)).messages) {
      if (text.file.endsWith('.astro')) compileInSource(build.project, text);
    }
  }

  return {
    name: 'glossa:islands',
    enforce: 'post',

    configResolved(config) {
      resolveFile = config.createResolver();
      build.resolveWith({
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
      filter: { id: /\.(astro|mdx)$/, code: [/:component-path/, IN_SOURCE_HINT] },
      async handler(source, id) {
        if (this.environment.name === 'client') return undefined;
        if (id.endsWith('.astro') && IN_SOURCE_HINT.test(source)) await checkOwnMessages(id);
        const program = this.parse(source) as unknown as Node;
        const code = new MagicString(source);
        await wrapIslands(program, code, runtimeFile('render-islands'), async (path, name) => {
          const resolved = (await this.resolve(path, id))?.id;
          // A package that the server loads by name has to be found as the browser would.
          const file =
            resolved && isAbsolute(resolved)
              ? resolved.replace(/\?.*/, '')
              : ((await resolveFile(path, id)) ?? path);
          const hash = createHash('sha256').update(`${relative(build.project.root, file)}#${name}`);
          const islandId = ISLAND_ID + hash.digest('hex').slice(0, 16);
          if (!islands.has(islandId)) islands.set(islandId, { file, name });
          return islandId;
        });
        if (!code.hasChanged()) return undefined;
        const { command, build: output } = this.environment.config;
        const hasMap = command === 'serve' || output.sourcemap;
        return {
          code: code.toString(),
          map: hasMap ? code.generateMap({ hires: 'boundary' }) : null,
        };
      },
    },

    async hotUpdate({ file, server }) {
      if (this.environment.name !== 'client') return undefined;
      build.scanner.invalidate();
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
