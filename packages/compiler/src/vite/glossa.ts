import { resolve } from 'node:path';
import type { GlossaConfig } from '@glossa/core';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { catalogFileAt, importedCatalog } from '../build/imported-catalog.ts';
import { localeChunk } from '../build/locale-chunk.ts';
import { planText, SOURCE_TEXT, type TextPlan } from '../build/plan-text.ts';
import type { Project } from '../project/project.ts';
import { isProjectFile } from '../project/watch.ts';
import { createScanner, type Scanner } from '../scan/create-scanner.ts';
import { SOURCE_FILE } from '../scan/syntax/parse-source.ts';
import { CHUNK_PREFIX, ENTRY_ID, entryModule } from './entry-module.ts';
import { createProjectState, type ProjectState } from './project-state.ts';
import { runtimeAlias } from './runtime-alias.ts';
import { sourceTransform } from './source-transform.ts';
import { toViteError } from './vite-error.ts';
import { showError, watchProject } from './watch-project.ts';

/** Settings that win over `glossa.config.*`. With `locales` among them, no file is needed. */
export interface GlossaOptions extends Partial<GlossaConfig> {
  /** The config file, if it is not `glossa.config.*` in Vite's root. */
  configFile?: string;
  /**
   * Whether source text that is written in the code stays there in a build. By default it moves into
   * the locale chunks, unless the app has translators that do not get their messages from those.
   */
  keepText?: boolean;
}

/** The Vite plugin: precompiled messages as a chunk per locale, types, and hot updates. */
export function glossa({ configFile, keepText, ...overrides }: GlossaOptions = {}): Plugin[] {
  let vite: ResolvedConfig;
  let state: ProjectState;
  let scanner: Scanner | undefined;
  let plan: Promise<TextPlan> | undefined;
  /** The code last served for each chunk. */
  const served = new Map<string, string>();
  /** A browser never tries a failed import again, so such a page can only be reloaded. */
  let hasRefusedModule = false;

  /** Tests give components messages of their own, as source text. */
  const isTest = (): boolean => vite.plugins.some(({ name }) => name.startsWith('vitest'));

  function textPlan(): Promise<TextPlan> {
    const keeps = vite.command === 'serve' || keepText;
    scanner ??= createScanner({ root: state.latest.root, alias: vite.resolve.alias });
    plan ??= planText(state.latest, scanner, keeps);
    return plan;
  }

  async function validProject(): Promise<Project> {
    try {
      return await state.valid();
    } catch (error) {
      hasRefusedModule = true;
      throw error;
    }
  }

  async function chunk(locale: string): Promise<string> {
    const code = localeChunk(await validProject(), locale, (await textPlan()).usage);
    served.set(locale, code);
    return code;
  }

  async function updateChunks(server: ViteDevServer, evenIfSame = false): Promise<void> {
    for (const [locale, code] of [...served]) {
      if (!evenIfSame && code === (await chunk(locale))) continue;
      for (const environment of Object.values(server.environments)) {
        const module = environment.moduleGraph.getModuleById(`\0${CHUNK_PREFIX}${locale}`);
        if (module) await environment.reloadModule(module);
      }
    }
  }

  async function update(server: ViteDevServer): Promise<void> {
    const before = JSON.stringify(state.latest.config);
    const environments = Object.values(server.environments);
    const wasBroken = state.valid().then(
      () => false,
      () => true,
    );
    const { config } = await state.reload();
    // Only an update closes the overlay, so one is due even if no message differs.
    const isDue = await wasBroken;
    if (hasRefusedModule || JSON.stringify(config) !== before || (isDue && served.size === 0)) {
      hasRefusedModule = false;
      plan = undefined;
      served.clear();
      for (const { moduleGraph } of environments) moduleGraph.invalidateAll();
      for (const { hot } of environments) hot.send({ type: 'full-reload' });
      return;
    }
    await updateChunks(server, isDue);
    // A page that gets its messages from the server has no module to update.
    const entry = server.environments.client.moduleGraph.getModuleById(`\0${ENTRY_ID}`);
    if (!entry && served.size > 0) server.ws.send({ type: 'full-reload' });
  }

  const catalogs: Plugin = {
    name: 'glossa',
    enforce: 'pre',

    async configResolved(config) {
      vite = config;
      const { root, base, command, logger } = config;
      state = await createProjectState(
        { root, configFile, config: overrides, defaults: /^\/./.test(base) ? { base } : {} },
        { dev: command === 'serve', warn: (text) => logger.warn(text) },
      ).catch((error) => Promise.reject(toViteError(error)));
    },

    async buildStart() {
      if (vite.command === 'serve') return;
      for (const file of state.latest.files) this.addWatchFile(file);
      await state.valid();
    },

    watchChange(file) {
      if (vite.command === 'serve') return;
      plan = undefined;
      // The next `buildStart` reports a failure.
      if (isProjectFile(state.latest, file)) state.reload().catch(() => {});
    },

    async handleHotUpdate({ file, read, server }) {
      if (!plan || !SOURCE_FILE.test(file) || isProjectFile(state.latest, file)) return;
      // Only an app that uses `sourceText` has text from its code in the chunks.
      if (!(await plan).usage && !SOURCE_TEXT.test(await read())) return;
      plan = undefined;
      await updateChunks(server).catch((error) => Promise.reject(toViteError(error)));
    },

    async configureServer(server) {
      watchProject(
        server,
        () => state.latest,
        () => update(server),
      );
      await state.valid().catch((error) => showError(server, error));
    },

    resolveId: {
      filter: { id: new RegExp(`^(${ENTRY_ID}$|${CHUNK_PREFIX})`) },
      handler: (id) => `\0${id}`,
    },

    async load(id) {
      if (id === `\0${ENTRY_ID}`) {
        const { mode, config } = this.environment;
        return entryModule(state.latest.config, mode === 'dev' && config.consumer === 'client');
      }
      if (id.startsWith(`\0${CHUNK_PREFIX}`)) return chunk(id.slice(CHUNK_PREFIX.length + 1));
      if (/[\0?]/.test(id) || !catalogFileAt(state.latest, resolve(id))) return undefined;
      const project = await validProject();
      const file = catalogFileAt(project, resolve(id));
      return file && importedCatalog(project, file);
    },
  };

  return [
    catalogs,
    runtimeAlias(() => state.latest.config.precompile && !isTest()),
    sourceTransform(
      () => state.latest,
      async (file) => !(await textPlan()).files.has(resolve(file)),
    ),
  ];
}
