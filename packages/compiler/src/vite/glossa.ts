import { resolve } from 'node:path';
import type { GlossaConfig } from '@glossa/core';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { type Build, createBuild } from '../build/create-build.ts';
import { localeChunk } from '../build/locale-chunk.ts';
import { planText, SOURCE_TEXT, type TextPlan } from '../build/plan-text.ts';
import { loadProject } from '../project/load-project.ts';
import type { Project } from '../project/project.ts';
import { isProjectFile } from '../project/watch.ts';
import { SOURCE_FILE } from '../scan/syntax/parse-source.ts';
import { catalogImports } from './catalog-imports.ts';
import { CHUNK_PREFIX, ENTRY_ID, entryModule } from './entry-module.ts';
import { runtimeAlias } from './runtime-alias.ts';
import { sourceTransform } from './source-transform.ts';
import { throwForVite } from './vite-error.ts';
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
  let build: Build;
  let plan: Promise<TextPlan> | undefined;
  /** The code last served for each chunk. */
  const served = new Map<string, string>();
  /** A browser never tries a failed import again, so such a page can only be reloaded. */
  let hasRefusedModule = false;

  /** Tests give components messages of their own, as source text. */
  const isTest = (): boolean => vite.plugins.some(({ name }) => name.startsWith('vitest'));

  function textPlan(): Promise<TextPlan> {
    const keeps = vite.command === 'serve' || keepText;
    plan ??= planText(build.project, build.scanner, keeps);
    return plan;
  }

  const validProject = (): Promise<Project> => build.valid().catch(throwForVite);

  function servedProject(): Promise<Project> {
    return validProject().catch((error) => {
      hasRefusedModule = true;
      throw error;
    });
  }

  async function chunk(locale: string): Promise<string> {
    const code = localeChunk(await servedProject(), locale, (await textPlan()).usage);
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
    const before = JSON.stringify(build.project.config);
    const environments = Object.values(server.environments);
    const wasBroken = build.valid().then(
      () => false,
      () => true,
    );
    await build.reload();
    const { config } = await validProject();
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
      const defaults = /^\/./.test(base) ? { base } : {};
      build = await createBuild({
        load: () => loadProject({ root, configFile, config: overrides, defaults }),
        dev: command === 'serve',
        warn: (text) => logger.warn(text),
      }).catch(throwForVite);
      build.resolveWith({ alias: config.resolve.alias });
    },

    async buildStart() {
      if (vite.command === 'serve') return;
      for (const file of build.project.files) this.addWatchFile(file);
      await validProject();
    },

    watchChange(file) {
      if (vite.command === 'serve') return;
      plan = undefined;
      // The next `buildStart` reports a failure.
      if (isProjectFile(build.project, file)) build.reload().catch(() => {});
    },

    async handleHotUpdate({ file, read, server }) {
      if (!plan || !SOURCE_FILE.test(file) || isProjectFile(build.project, file)) return;
      // Only an app that uses `sourceText` has text from its code in the chunks.
      if (!(await plan).usage && !SOURCE_TEXT.test(await read())) return;
      plan = undefined;
      await updateChunks(server).catch(throwForVite);
    },

    async configureServer(server) {
      watchProject(
        server,
        () => build.project,
        () => update(server),
      );
      await build.valid().catch((error) => showError(server, error));
    },

    resolveId: {
      filter: { id: new RegExp(`^(${ENTRY_ID}$|${CHUNK_PREFIX})`) },
      handler: (id) => `\0${id}`,
    },

    async load(id) {
      if (id === `\0${ENTRY_ID}`) {
        const { mode, config } = this.environment;
        return entryModule(build.project.config, mode === 'dev' && config.consumer === 'client');
      }
      return id.startsWith(`\0${CHUNK_PREFIX}`)
        ? chunk(id.slice(CHUNK_PREFIX.length + 1))
        : undefined;
    },
  };

  return [
    catalogs,
    catalogImports(() => build.project, servedProject),
    runtimeAlias(() => build.project.config.precompile && !isTest()),
    sourceTransform(
      () => build,
      async (file) => !(await textPlan()).files.has(resolve(file)),
    ),
  ];
}
