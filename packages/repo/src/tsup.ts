import { rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Options } from 'tsup';

/** The build settings that every published package shares. */
export function library(options: Options): Options {
  return {
    format: 'esm',
    target: 'es2022',
    dts: true,
    clean: true,
    // workerd resolves `node:async_hooks` but not a bare `async_hooks`.
    removeNodeProtocol: false,
    ...options,
  };
}

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

const OWN_IMPORT = /(require\("\.{1,2}\/[^"]+)\.js"\)/g;

/**
 * One set of declarations serves both formats, so that `Register` is one interface. Under
 * `module: node16`, TypeScript objects to a CommonJS file that names an ES module, and then reads it.
 */
function commonJsTypes(script: string): string {
  return `// @ts-ignore These are types alone; the code is in the .cjs file.\nexport * from './${basename(script)}';\n`;
}

/** Writes each built file once more as CommonJS. Entries then share their chunks, and so their state. */
const commonJs = (hasTypes: boolean): Plugin => ({
  name: 'commonjs',
  setup(build) {
    build.onEnd(async ({ outputFiles = [], metafile }) => {
      const add = (path: string, text: string): void => {
        outputFiles.push({ path, text, contents: Buffer.from(text), hash: '' });
      };
      const sources: unknown[] = Object.values(build.initialOptions.entryPoints ?? {});
      const entries = new Set(
        Object.entries(metafile?.outputs ?? {})
          .filter(([, { entryPoint }]) => sources.includes(entryPoint))
          .map(([name]) => resolve(name)),
      );
      for (const { path, text } of outputFiles.filter((file) => file.path.endsWith('.js'))) {
        const { code } = await build.esbuild.transform(text, {
          format: 'cjs',
          platform: 'node',
          // Jest has no `import()`.
          supported: { 'dynamic-import': false },
        });
        add(path.replace(/js$/, 'cjs'), code.replace(OWN_IMPORT, '$1.cjs")'));
        if (hasTypes && entries.has(path)) add(path.replace(/js$/, 'd.cts'), commonJsTypes(path));
      }
    });
  },
});

/** The builds of a package that CommonJS can load too. They write to one folder, which this empties. */
export function dualLibrary(...builds: Options[]): Options[] {
  rmSync('dist', { recursive: true, force: true });
  return builds.map(({ esbuildPlugins = [], ...options }) =>
    library({
      ...options,
      clean: false,
      esbuildPlugins: [...esbuildPlugins, commonJs(options.dts !== false)],
    }),
  );
}
