import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { NextAdapter, NextConfig } from 'next';
import { isEarlyNext } from './assert-next-version.ts';

/** The key in the config's `env` that carries the user's adapter from `withGlossa` to ours. */
export const CHAINED_ADAPTER = 'GLOSSA_CHAINED_ADAPTER';

type Slots = Pick<NextConfig, 'adapterPath'> & { experimental?: object | undefined };

/** The adapter in a config. Early versions of Next keep it under `experimental`. */
export function adapterOf(config: Slots): string | undefined {
  return config.adapterPath ?? (config.experimental as Slots | undefined)?.adapterPath;
}

/** A config with another adapter, or with none, where the installed Next looks for it. */
export function withAdapter<Config extends Slots>(
  config: Config,
  adapterPath: string | undefined,
): Config {
  const { adapterPath: _, ...rest } = config;
  const { adapterPath: older, ...experimental }: Slots = config.experimental ?? {};
  if (isEarlyNext()) return { ...rest, experimental: { ...experimental, adapterPath } } as Config;
  return { ...config, ...(older && { experimental }), adapterPath };
}

/** Loads the adapter that held Next's single `adapterPath` slot before ours. */
export async function loadChainedAdapter(path: string, root: string): Promise<NextAdapter> {
  const file = createRequire(join(root, 'package.json')).resolve(path);
  const loaded = await import(pathToFileURL(file).href);
  // CommonJS compiled from a module has its default export one level further down.
  return loaded.default?.default ?? loaded.default ?? loaded;
}
