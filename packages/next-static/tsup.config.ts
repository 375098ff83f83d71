import { basename } from 'node:path';
import { dualLibrary, library } from '../repo/src/tsup.ts';

// Next must meet these as files of their own: a `'use client'` holds only at the top of one, and
// the loader replaces the contents of the others by file name.
const GENERATED = ['glossa-routing', 'glossa-catalogs', 'glossa-formatters', 'glossa-proxy'];
const BOUNDARIES = ['navigation', 'route-provider', 'client-root', ...GENERATED];
const PUBLIC = ['index', 'server', 'proxy', 'testing', 'internal'];
const PRIVATE = ['index-server', 'internal-server', 'internal-handler', 'next-request'];

const sources = (names: string[]): string[] => names.map((name) => `src/${name}.ts`);

export default [
  // Jest loads an app's components as CommonJS.
  ...dualLibrary({
    entry: sources([...PUBLIC, ...PRIVATE, ...BOUNDARIES]),
    dts: { entry: sources([...PUBLIC, 'plugin', 'internal-handler']) },
    esbuildPlugins: [
      {
        name: 'boundaries',
        setup(build) {
          const filter = new RegExp(`^\\.\\.?/(${BOUNDARIES.join('|')})\\.ts$`);
          build.onResolve({ filter }, ({ path, kind }) =>
            kind === 'entry-point'
              ? undefined
              : { path: `./${basename(path, '.ts')}.js`, external: true },
          );
        },
      },
    ],
  }),
  library({ entry: sources(['plugin', 'adapter', 'loader']), dts: false, clean: false }),
];
