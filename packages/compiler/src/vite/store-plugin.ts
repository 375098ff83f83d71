import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import MagicString from 'magic-string';
import { parseSync } from 'oxc-parser';
import type { Plugin, Rollup } from 'vite';
import { dataModule } from '../build/data-module.ts';
import { applyTextPlan } from '../build/plan-text.ts';
import { type LoadPoint, splitMessages, writeMessageFiles } from '../build/split-messages.ts';
import { scriptJson } from '../compile/script-json.ts';
import { listSourceFiles } from '../project/source-files.ts';
import { TEST_FILE } from '../scan/create-scanner.ts';
import { mergeUsage } from '../scan/usage.ts';
import { findLoadPoints, inlineScriptsOf, reach } from './chunk-usage.ts';
import { findKitPlugin } from './kit/read-kit.ts';
import type { PluginState } from './plugin-state.ts';
import {
  APP_ID,
  builtApp,
  hotApp,
  MANIFEST,
  MESSAGES_FOLDER,
  STORE_ID,
  storeIdFor,
  storeModule,
  USED_PREFIX,
  wholeStore,
} from './store-module.ts';
import { throwForVite } from './vite-error.ts';

type Chunks = Record<string, Rollup.RenderedChunk>;

/** The message files of one bundle. */
interface Plan extends ReturnType<typeof writeMessageFiles> {
  /** The folder of the chunk that has the store. */
  home: string;
  /** By a chunk's file name, before its hash is known. */
  filesOf: Map<string, number[]>;
  /** The same for entries, by their module. */
  entryFiles: Map<string | null, number[]>;
  /** Whether every entry that leads to the store is an HTML file. */
  isForPages: boolean;
}

/** A name of the app's own, since two apps may share a page. */
function appName(root: string): string {
  const file = join(root, 'package.json');
  const { name = '' } = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  return `__glossa${createHash('sha256').update(name).digest('hex').slice(0, 4)}`;
}

async function usedModule(state: PluginState, locale: string): Promise<string> {
  const project = await state.project();
  const { byLocale } = await state.cached('store', async () => {
    const sources = (await listSourceFiles(project)).filter((file) => !TEST_FILE.test(file));
    const entries = [...sources, inlineScriptsOf(join(state.vite.root, 'index.html'))];
    const scanned = await state.build.scan(entries, { wholeProject: true });
    const usage = applyTextPlan(scanned, await state.textPlan());
    return splitMessages(project, [{ id: '', usage, after: [] }], { isStable: true });
  });
  return dataModule(project, { default: byLocale.get(locale) });
}

async function planBundle(
  state: PluginState,
  graph: Rollup.PluginContext,
  chunks: Chunks,
): Promise<Plan | undefined> {
  const all = Object.values(chunks);
  const store = all.find(({ moduleIds }) => moduleIds.includes(`\0${APP_ID}`));
  if (!store) return undefined;
  const textPlan = await state.textPlan();
  let points = (await findLoadPoints(state.build, graph, chunks)).map(
    (point): LoadPoint => ({ ...point, usage: applyTextPlan(point.usage, textPlan) }),
  );
  // Only an `import()` can be made to wait, and code for old browsers has none.
  const isWhole = state.vite.plugins.some(({ name }) => name.startsWith('vite:legacy'));
  if (isWhole) {
    points = [{ id: '', usage: mergeUsage(...points.map(({ usage }) => usage)), after: [] }];
  }
  const split = splitMessages(await state.project(), points);
  const { filesOf } = split;
  const entries = all.filter(({ isEntry }) => isEntry);
  const leadsToStore = ({ fileName }: Rollup.RenderedChunk): boolean =>
    reach(fileName, (name) => chunks[name]?.imports.concat(chunks[name].dynamicImports) ?? []).has(
      store.fileName,
    );
  return {
    ...writeMessageFiles(split),
    isForPages: entries.filter(leadsToStore).every((one) => one.facadeModuleId?.endsWith('.html')),
    home: posix.dirname(store.fileName),
    filesOf,
    entryFiles: new Map(
      entries.map((one) => [one.facadeModuleId, filesOf.get(isWhole ? '' : one.fileName) ?? []]),
    ),
  };
}

/** Makes each `import()` of a chunk with messages ask for them first. See `holdImports`. */
function holdBack(output: MagicString, fileName: string, plan: Plan, name: string): void {
  const code = output.original;
  for (const { start, end, moduleRequest } of parseSync('chunk.js', code).module.dynamicImports) {
    const specifier = code.slice(moduleRequest.start + 1, moduleRequest.end - 1);
    const target = posix.join(posix.dirname(fileName), specifier);
    const files = plan.filesOf.get(target);
    if (!files?.length) continue;
    const url = JSON.stringify(`./${posix.relative(plan.home, target)}`);
    const wait = `(self.${name}=self.${name}||[]).push([${files}],${url})`;
    output.appendLeft(start, `Promise.resolve(${wait}).then(()=>`).prependRight(end, ')');
  }
}

/** Serves `virtual:glossa/store`, and gives each chunk of a build its own message files. */
export function storePlugin(getState: () => PluginState): Plugin {
  /** By environment, since those of one build may run side by side. */
  const plans = new Map<string, Promise<Plan | undefined>>();
  /** That of the browser's bundle, for its HTML files. */
  let pagePlan: Plan | undefined;
  const name = (): string => getState().cached('name', () => appName(getState().vite.root));
  // An element's id is a global too, so it must differ.
  const scriptId = (): string => name().slice(2);

  /**
   * The hashes of the message files go into the HTML, so that no chunk changes with a translation.
   * Where a back end writes the HTML, they have to be in the code.
   */
  function manifestCode({ entryFiles, hashes, isForPages }: Plan): string {
    return isForPages
      ? `JSON.parse(document.getElementById("${scriptId()}").textContent)`
      : JSON.stringify([hashes, [...new Set([...entryFiles.values()].flat())]]);
  }

  const plugin: Plugin = {
    name: 'glossa:store',

    configResolved: {
      order: 'pre',
      handler(config) {
        // SvelteKit has no HTML entries, and warns of each plugin with this hook.
        if (findKitPlugin(config)) delete plugin.transformIndexHtml;
      },
    },

    resolveId: {
      order: 'pre',
      filter: { id: new RegExp(`^${STORE_ID}$`) },
      handler(_id, importer = '') {
        const file = importer.replace(/\?.*/, '');
        const isReadable = !file.includes('\0') && existsSync(file);
        return `\0${storeIdFor(isReadable ? readFileSync(file, 'utf8') : '')}`;
      },
    },

    load: {
      filter: { id: new RegExp(`^\0${STORE_ID}`) },
      handler(id) {
        const state = getState();
        const { config } = state.build.project;
        if (id.startsWith(`\0${USED_PREFIX}`)) {
          return state.serve(id, () => usedModule(state, id.slice(USED_PREFIX.length + 1)));
        }
        const { consumer, build } = this.environment.config;
        if (consumer === 'server' || build.lib || state.isTest) return wholeStore(config);
        if (id !== `\0${APP_ID}`) return storeModule(config, id);
        if (!state.build.dev) return builtApp(config, name());
        state.hasLivePage = true;
        state.followsCode = true;
        return hotApp(config);
      },
    },

    renderStart() {
      plans.delete(this.environment.name);
    },

    async renderChunk(code, { fileName }, _options, { chunks }) {
      const { name: environment, config } = this.environment;
      if (config.consumer === 'server' || config.build.lib || getState().isTest) return undefined;
      if (!plans.has(environment)) {
        plans.set(environment, planBundle(getState(), this, chunks).catch(throwForVite));
      }
      const plan = await plans.get(environment);
      if (!plan) return undefined;
      pagePlan = plan;
      const output = new MagicString(code);
      if (code.includes('import(')) holdBack(output, fileName, plan, name());
      output.replace(MANIFEST, () => manifestCode(plan));
      if (!output.hasChanged()) return undefined;
      const map = config.build.sourcemap ? output.generateMap({ hires: 'boundary' }) : undefined;
      return { code: output.toString(), map: map?.toString() ?? null };
    },

    async generateBundle() {
      const plan = await plans.get(this.environment.name);
      for (const [path, source] of plan?.modules ?? []) {
        const fileName = posix.join(plan?.home ?? '', MESSAGES_FOLDER, path);
        this.emitFile({ type: 'asset', fileName, source });
      }
    },

    transformIndexHtml: {
      order: 'post',
      handler(_html, { chunk }) {
        const files = chunk && pagePlan?.entryFiles.get(chunk.facadeModuleId);
        if (!files) return undefined;
        const attrs = { type: 'application/json', id: scriptId() };
        const children = scriptJson([pagePlan?.hashes, files]);
        return [{ tag: 'script', attrs, children, injectTo: 'head' }];
      },
    },
  };
  return plugin;
}
