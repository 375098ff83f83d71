import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import type { RoutingOptions } from '@glossa/core/routing';
import type { NextAdapter } from 'next';
import { discardOnFailure } from './export/discard-on-failure.ts';
import { finishExport } from './export/finish-export.ts';
import { staticFileOutputs } from './export/static-file-outputs.ts';
import { CHAINED_ADAPTER, loadChainedAdapter } from './plugin/chained-adapter.ts';
import { configureNext } from './plugin/configure-next.ts';
import type { NextSettings } from './plugin/next-settings.ts';

const BUILD = 'phase-production-build';
const DEVELOPMENT = 'phase-development-server';

// Next loads the config and completes the build in one process.
let chained: NextAdapter | undefined;
let site: { folder: string; routing: RoutingOptions } | undefined;

/** The adapter that `withGlossa` installs. It calls the user's own adapter, if there is one. */
const adapter: NextAdapter = {
  name: 'Glossa',

  getCapabilities: (context) => chained?.getCapabilities?.(context) ?? {},

  async modifyConfig(given, context) {
    const { phase, projectDir: root } = context;
    const { [CHAINED_ADAPTER]: chainedPath, ...env } = given.env;
    chained = chainedPath ? await loadChainedAdapter(chainedPath, root) : undefined;
    const own = { ...given, env };
    const config = {
      ...((await chained?.modifyConfig?.(own, context)) ?? own),
      adapterPath: given.adapterPath,
    };
    if (phase !== BUILD && phase !== DEVELOPMENT) return config;

    const folder = exportFolder(config, root);
    // `next typegen` has the build's phase too.
    if (process.argv.includes('build')) discardOnFailure(folder);
    const configured = await configureNext(config, root, phase === DEVELOPMENT).catch(explain);
    site = { folder, routing: configured.routing };
    return configured.config;
  },

  async onBuildComplete(context) {
    if (!site) throw new Error('Glossa: the build ended without its config having been loaded.');
    const { folder, routing } = site;
    const manifest = readFileSync(join(context.distDir, 'prerender-manifest.json'), 'utf8');
    let files: string[];
    try {
      files = finishExport(folder, JSON.parse(manifest).routes, routing);
    } catch (error) {
      return explain(error);
    }
    const { outputs, config } = context;
    const staticFiles = staticFileOutputs(outputs.staticFiles, files, folder, config.basePath);
    await chained?.onBuildComplete?.({ ...context, outputs: { ...outputs, staticFiles } });
  },
};

export default adapter;

/** With `output: 'export'`, a `distDir` of the user's own names the export. */
function exportFolder({ distDir }: NextSettings, root: string): string {
  return resolve(root, distDir === '.next' ? 'out' : distDir);
}

/** Next prints all there is to an error; for a mistake in the project, the message is enough. */
function explain(error: unknown): never {
  if (!(error instanceof ProjectError)) throw error;
  const plain = new Error(`Glossa: ${error.message}`);
  plain.stack = plain.message;
  throw plain;
}
