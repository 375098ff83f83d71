import { type BuildOptions, build } from 'esbuild';
import { PACKAGE } from './scratch.ts';

/** What each library's own build plugin or guide swaps in for precompiled messages. */
export const WITHOUT_PARSERS: Record<string, string> = {
  '@glossa/core': '@glossa/core/runtime',
  'use-intl/format-message': 'use-intl/format-message/format-only',
  '@formatjs/icu-messageformat-parser': '@formatjs/icu-messageformat-parser/no-parser.js',
};

/** A minified production build of some code, without React, for `evaluate`. */
export async function bundle(contents: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: PACKAGE },
    absWorkingDir: PACKAGE,
    alias: WITHOUT_PARSERS,
    external: ['react'],
    bundle: true,
    minify: true,
    charset: 'utf8',
    format: 'cjs',
    legalComments: 'none',
    ...options,
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}
