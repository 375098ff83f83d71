import { fileURLToPath } from 'node:url';
import type { NextConfig } from 'next';
import { assertNextVersion, installedNextVersion } from './plugin/assert-next-version.ts';
import { adapterOf, CHAINED_ADAPTER, withAdapter } from './plugin/chained-adapter.ts';

type ConfigFunction = (
  phase: string,
  context: { defaultConfig: NextConfig },
) => NextConfig | Promise<NextConfig>;

/** Adds Glossa to a Next config: an object, a promise of one, or a function of the phase. */
export function withGlossa(config?: NextConfig): NextConfig;
export function withGlossa(config: Promise<NextConfig>): Promise<NextConfig>;
export function withGlossa(config: ConfigFunction): ConfigFunction;
export function withGlossa(
  config: NextConfig | Promise<NextConfig> | ConfigFunction = {},
): NextConfig | Promise<NextConfig> | ConfigFunction {
  // An old Next would ignore the adapter, and so the adapter cannot be the one to check.
  assertNextVersion(installedNextVersion());
  if (typeof config === 'function') {
    return async (phase, context) => addAdapter(await config(phase, context));
  }
  return config instanceof Promise ? config.then(addAdapter) : addAdapter(config);
}

// All work waits for the adapter's `modifyConfig`, which may be asynchronous and sees the config
// after every other plugin. The result here stays an object that those plugins can wrap.
function addAdapter(config: NextConfig): NextConfig {
  const adapterPath = fileURLToPath(new URL('./adapter.js', import.meta.url));
  const given = adapterOf(config);
  if (given === adapterPath) return config;
  const chained = given ?? process.env.NEXT_ADAPTER_PATH;
  const env = chained && { env: { ...config.env, [CHAINED_ADAPTER]: chained } };
  return withAdapter({ ...config, ...env }, adapterPath);
}
