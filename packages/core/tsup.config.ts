import { join } from 'node:path';
import { dualLibrary } from '../repo/src/tsup.ts';

// `minifySyntax` inlines the named constants, which an app's bundler no longer could.
export default dualLibrary(
  {
    entry: [
      'src/index.ts',
      'src/internal.ts',
      'src/precompile.ts',
      'src/routing.ts',
      'src/router.ts',
      'src/store.ts',
      'src/browser.ts',
      'src/convert.ts',
    ],
    minifySyntax: true,
  },
  // The same source and types once more, with the parser swapped out.
  {
    entry: { runtime: 'src/index.ts' },
    dts: false,
    minifySyntax: true,
    esbuildPlugins: [
      {
        name: 'no-parser',
        setup(build) {
          build.onResolve({ filter: /\/message\/parse\.ts$/ }, ({ resolveDir, path }) => ({
            path: join(resolveDir, path, '../no-parser.ts'),
          }));
        },
      },
    ],
  },
);
