import type { Options } from 'tsup';
import { dualLibrary } from '../repo/src/tsup.ts';

// A directive holds only at the top of an entry, so index.js must import client.js itself.
const clientBoundary: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'client-boundary',
  setup(build) {
    build.onResolve({ filter: /^\.\/client\.ts$/ }, () => ({
      path: './client.js',
      external: true,
    }));
  },
};

export default dualLibrary(
  {
    entry: ['src/index.ts', 'src/internal.ts', 'src/client.ts'],
    minifySyntax: true,
    define: { REACT_NATIVE: 'false' },
    esbuildPlugins: [clientBoundary],
  },
  {
    entry: { native: 'src/index.ts' },
    dts: false,
    minifySyntax: true,
    define: { REACT_NATIVE: 'true' },
  },
);
