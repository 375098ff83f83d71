import { basename } from 'node:path';
import { library } from '../repo/src/tsup.ts';

// Next must meet these as files of their own: a `'use client'` holds only at the top of one, and
// the loader replaces the contents of the others by file name.
const GENERATED = ['glossa-routing', 'glossa-catalogs', 'glossa-proxy'];
const BOUNDARIES = ['navigation', 'route-provider', ...GENERATED];
const PUBLIC = ['index', 'server', 'proxy', 'testing', 'plugin', 'internal'];
const PRIVATE = [
  'index-server',
  'internal-server',
  'internal-handler',
  'next-request',
  'adapter',
  'loader',
];

const sources = (names: string[]): string[] => names.map((name) => `src/${name}.ts`);

export default library({
  entry: sources([...PUBLIC, ...PRIVATE, ...BOUNDARIES]),
  dts: { entry: sources(PUBLIC) },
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
});
