import type { Plugin } from 'vite';
import { runtimeFile } from './runtime-file.ts';

/** Modules that read the page's locale and messages. */
const READERS = /["']@glossa\/(?:react|svelte|astro\/routing)["']/;

/**
 * Puts the code that reads a page's messages into the islands' own bundles. As a script of its own
 * it would cost a request, and delay every hydration.
 */
export function browserPlugin(): Plugin {
  return {
    name: 'glossa:browser',
    enforce: 'post',
    applyToEnvironment: ({ name }) => name === 'client',

    resolveId: {
      order: 'pre',
      filter: { id: /^@glossa\/astro\/(routing|server|middleware)$/ },
      handler(id, importer, options) {
        if (id.endsWith('/routing')) return runtimeFile('routing-browser');
        // The dependency scanner reads frontmatter too.
        if ((options as { scan?: boolean }).scan) return { id, external: true };
        return this.error(
          `${importer} runs in the browser, but imports ${id}. In an island, translate with @glossa/react or @glossa/svelte.`,
        );
      },
    },

    transform: {
      filter: { id: { exclude: /\.(css|json)$|[?&]type=style/ }, code: READERS },
      // Imports are hoisted, and a last line moves nothing in the source map.
      handler: (code) => ({
        code: `${code}\nimport ${JSON.stringify(runtimeFile('browser'))};`,
        map: null,
      }),
    },
  };
}
