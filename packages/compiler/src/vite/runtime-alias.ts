import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const CORE = '@glossa/core';

/**
 * Gives the browser `@glossa/core/runtime`, which has no parser, in development as in a build.
 * `isOn` is asked at each import.
 */
export function runtimeAlias(isOn: () => boolean = () => true): Plugin {
  return {
    name: 'glossa:runtime',
    enforce: 'pre',

    // Pre-bundling would put the full core into each library that imports it. Left out, these stay
    // imports, which then come through this plugin and through the source transform.
    config: () => ({ optimizeDeps: { exclude: [CORE, '@glossa/react', '@glossa/svelte'] } }),

    resolveId: {
      filter: { id: /^@glossa\/core$/ },
      async handler(id, importer, options) {
        const isBrowser = this.environment.config.consumer === 'client';
        const target = isBrowser && isOn() ? `${CORE}/runtime` : id;
        // Under pnpm, a pre-bundled library or a virtual module may not see a peer of the app's.
        const fromHere = fileURLToPath(import.meta.url);
        return (
          (await this.resolve(target, importer, options)) ?? this.resolve(target, fromHere, options)
        );
      },
    },
  };
}
