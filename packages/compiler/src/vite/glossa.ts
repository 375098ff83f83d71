import { resolve } from 'node:path';
import type { GlossaConfig } from '@glossa/core';
import type { Plugin } from 'vite';
import { createBuild } from '../build/create-build.ts';
import { formattersCode } from '../build/formatters-code.ts';
import { localeChunk } from '../build/locale-chunk.ts';
import { loadProject } from '../project/load-project.ts';
import { isProjectFile } from '../project/watch.ts';
import { SOURCE_FILE } from '../scan/syntax/parse-source.ts';
import { catalogImports } from './catalog-imports.ts';
import { readInlineScripts } from './chunk-usage.ts';
import { CHUNK_PREFIX, ENTRY_ID, entryModule, FORMATTERS_ID } from './entry-module.ts';
import { addEntries } from './kit/add-entries.ts';
import { type KitOptions, kitPlugins } from './kit/kit-plugins.ts';
import { type Kit, kitDefaults, readKit } from './kit/read-kit.ts';
import { legacySvelte } from './legacy-svelte.ts';
import { PluginState } from './plugin-state.ts';
import { runtimeAlias } from './runtime-alias.ts';
import { sourceTransform } from './source-transform.ts';
import { storePlugin } from './store-plugin.ts';
import { throwForVite } from './vite-error.ts';
import { showError, watchProject } from './watch-project.ts';

/** Settings that win over `glossa.config.*`. With `locales` among them, no file is needed. */
export interface GlossaOptions extends Partial<GlossaConfig>, KitOptions {
  /** The config file, if it is not `glossa.config.*` in Vite's root. */
  configFile?: string;
  /**
   * Whether source text that is written in the code stays there in a build. By default it moves into
   * the locale chunks, unless the app has translators that do not get their messages from those.
   */
  keepText?: boolean;
}

/** The Vite plugin: precompiled messages that travel with their code, types, and hot updates. */
export function glossa(options: GlossaOptions = {}): Plugin[] {
  const { configFile, keepText, localizeLinks, middlewareUrl, ...overrides } = options;
  let state: PluginState;
  let kit: Kit | undefined;

  const catalogs: Plugin = {
    name: 'glossa',
    enforce: 'pre',

    async configResolved(config) {
      const { root, base, command, logger } = config;
      kit = await readKit(config);
      const defaults = (): Partial<GlossaConfig> =>
        kit ? kitDefaults(kit) : /^\/./.test(base) ? { base } : {};
      const build = await createBuild({
        load: () => loadProject({ root, configFile, config: overrides, defaults: defaults() }),
        dev: command === 'serve',
        warn: (text) => logger.warn(text),
      }).catch(throwForVite);
      build.resolveWith({ alias: config.resolve.alias, load: readInlineScripts });
      if (kit && !build.dev) addEntries(kit, build.project.config);
      state = new PluginState(config, build, keepText);
    },

    async buildStart() {
      if (state.build.dev) return;
      for (const file of state.build.project.files) this.addWatchFile(file);
      await state.project();
    },

    watchChange(file) {
      if (state.build.dev) return;
      state.forgetSources();
      // The next `buildStart` reports a failure.
      if (isProjectFile(state.build.project, file)) state.build.reload().catch(() => {});
    },

    async handleHotUpdate({ file, read, server }) {
      const isCode = SOURCE_FILE.test(file) || /\.(?:html|mdx?|svx|vue)$/.test(file);
      if (isCode && !isProjectFile(state.build.project, file)) {
        await state.sourceChanged(server, file, await read());
      }
    },

    async configureServer(server) {
      watchProject(
        server,
        () => state.build.project,
        () => state.projectChanged(server),
      );
      await state.build.valid().catch((error) => showError(server, error));
    },

    resolveId: {
      filter: { id: new RegExp(`^${ENTRY_ID}(/|$)`) },
      handler: (id) => `\0${id}`,
    },

    load(id) {
      if (id === `\0${ENTRY_ID}`) {
        const isHot = state.build.dev && this.environment.config.consumer === 'client';
        state.hasLivePage ||= isHot;
        return entryModule(state.build.project.config, isHot);
      }
      if (id === `\0${FORMATTERS_ID}`) {
        const code = (): string => `${formattersCode(state.build.project)}export { formatters };`;
        return state.serve(id, async () => code());
      }
      if (!id.startsWith(`\0${CHUNK_PREFIX}`)) return undefined;
      const locale = id.slice(CHUNK_PREFIX.length + 1);
      return state.serve(id, async () =>
        localeChunk(await state.project(), locale, (await state.textPlan()).usage),
      );
    },
  };

  return [
    catalogs,
    catalogImports(
      () => state.build.project,
      () => state.project(),
    ),
    runtimeAlias(() => state.build.project.config.precompile && !state.isTest),
    sourceTransform(
      () => state.build,
      async (file) => !(await state.textPlan()).files.has(resolve(file)),
    ),
    legacySvelte(),
    storePlugin(() => state),
    ...kitPlugins(
      () => state,
      () => kit,
      { localizeLinks, middlewareUrl },
    ),
  ];
}
