import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { GlossaConfig } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';
import type { NextAdapter } from 'next';
import { discardOnFailure } from './export/discard-on-failure.ts';
import { staticFileOutputs } from './export/static-file-outputs.ts';
import {
  adapterOf,
  CHAINED_ADAPTER,
  loadChainedAdapter,
  withAdapter,
} from './plugin/chained-adapter.ts';
import type { NextSettings } from './plugin/next-settings.ts';

const BUILD = 'phase-production-build';
const DEVELOPMENT = 'phase-development-server';

// Next loads the config and completes the build in one process.
let chained: NextAdapter | undefined;
let site: { folder: string; routing: Routing; settings: GlossaConfig } | undefined;

/**
 * The adapter that `withGlossa` installs. It calls the user's own adapter, if there is one. It loads the
 * compiler only to build, since `next start` may run without development dependencies.
 */
const adapter: NextAdapter = {
  name: 'Glossa',

  getCapabilities: (context) => chained?.getCapabilities?.(context) ?? {},

  async modifyConfig(given, context) {
    const { phase } = context;
    const root =
      context.projectDir ?? (given.configFile ? dirname(given.configFile) : process.cwd());
    const { [CHAINED_ADAPTER]: chainedPath, ...env } = given.env;
    chained = chainedPath ? await loadChainedAdapter(chainedPath, root) : undefined;
    const own = { ...given, env };
    const modified = (await chained?.modifyConfig?.(own, context)) ?? own;
    // A server needs nothing done after its build, and Next builds differently for an adapter.
    const config = withAdapter(
      modified,
      modified.output === 'export' ? adapterOf(given) : chainedPath,
    );
    if ((phase !== BUILD && phase !== DEVELOPMENT) || isReadByAnotherTool(config)) return config;

    const folder = exportFolder(config, root);
    // `next typegen` has the build's phase too.
    if (process.argv.includes('build') && config.output === 'export') discardOnFailure(folder);
    const { configureNext } = await import('./plugin/configure-next.ts');
    const configured = await configureNext(config, root, phase === DEVELOPMENT).catch(explain);
    site = { folder, routing: configured.routing, settings: configured.settings };
    return configured.config;
  },

  async onBuildComplete(context) {
    if (!site) throw new Error('Glossa: the build ended without its config having been loaded.');
    const { folder, routing, settings } = site;
    const { finishExport } = await import('./export/finish-export.ts');
    const manifest = readFileSync(join(context.distDir, 'prerender-manifest.json'), 'utf8');
    let files: string[];
    try {
      files = finishExport(folder, JSON.parse(manifest).routes, routing.options, settings);
    } catch (error) {
      return explain(error);
    }
    const { outputs, config } = context;
    const staticFiles = staticFileOutputs(outputs.staticFiles, files, folder, config.basePath);
    await chained?.onBuildComplete?.({ ...context, outputs: { ...outputs, staticFiles } });
  },
};

export default adapter;

/** Storybook and its like read next.config in the phase of a build, and then bundle by themselves. */
function isReadByAnotherTool({ configFile }: NextSettings): boolean {
  if (!configFile || process.env.TURBOPACK) return false;
  const script = process.argv[1] ?? '';
  return !/[\\/]next[\\/]dist[\\/]/.test(existsSync(script) ? realpathSync(script) : script);
}

/** With `output: 'export'`, a `distDir` of the user's own names the export. */
function exportFolder({ distDir }: NextSettings, root: string): string {
  return resolve(root, distDir === '.next' ? 'out' : distDir);
}

/** Next prints all there is to an error; for a mistake in the project, the message is enough. */
function explain(error: unknown): never {
  if (!(error instanceof Error) || error.name !== 'ProjectError') throw error;
  const plain = new Error(`Glossa: ${error.message}`);
  plain.stack = plain.message;
  throw plain;
}
