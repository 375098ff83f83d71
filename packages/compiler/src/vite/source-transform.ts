import type { Plugin } from 'vite';
import type { Build } from '../build/create-build.ts';
import { IN_SOURCE_HINT } from '../scan/transform/transform-source.ts';
import { isGlossaFile } from './is-glossa-file.ts';
import { toViteError } from './vite-error.ts';

/** The imports of a file as an asset or as text, and the styles of a component. */
const NOT_CODE = /[?&](?:raw|url|type=style)\b/;

/**
 * Precompiles the messages that are written in code. In the browser it takes their text out, unless
 * `keepsText` says otherwise for a file, so the page's messages must include it.
 */
export function sourceTransform(
  getBuild: () => Build,
  keepsText: (file: string) => boolean | Promise<boolean> = () => false,
): Plugin {
  return {
    name: 'glossa:source',
    enforce: 'pre',
    transform: {
      // Before JSX and Svelte are compiled, wherever their plugins stand in the list.
      order: 'pre',
      filter: { id: { exclude: NOT_CODE }, code: IN_SOURCE_HINT },
      async handler(code, id) {
        const { consumer, cacheDir } = this.environment.config;
        const file = id.replace(/\?.*/, '');
        if (isGlossaFile(file)) return undefined;
        // A pre-bundled library is not the file that was scanned.
        const keepText =
          consumer === 'server' || file.startsWith(cacheDir) || (await keepsText(file));
        try {
          const result = getBuild().transform(code, id, keepText);
          for (const path of result?.dependencies ?? []) this.addWatchFile(path);
          return result && { code: result.code, map: result.map.toString() };
        } catch (error) {
          throw toViteError(error);
        }
      },
    },
  };
}
