import { library } from '../repo/src/tsup.ts';

export default library({
  entry: ['src/index.ts', 'src/client.ts'],
  esbuildPlugins: [
    {
      // A directive holds only at the top of an entry, so index.js must import client.js itself.
      name: 'client-boundary',
      setup(build) {
        build.onResolve({ filter: /^\.\/client\.ts$/ }, () => ({
          path: './client.js',
          external: true,
        }));
      },
    },
  ],
});
