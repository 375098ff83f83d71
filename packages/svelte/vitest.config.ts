import { svelte } from '@sveltejs/vite-plugin-svelte';
import { testConfig } from '../repo/src/vitest.ts';

const { test: shared } = testConfig();

// The same components are compiled once for the browser and once for the server.
export default {
  test: {
    projects: [
      {
        plugins: [svelte()],
        resolve: { conditions: ['browser'] },
        test: {
          ...shared,
          name: 'browser',
          environment: 'jsdom',
          include: ['test/*.test.ts'],
          exclude: ['test/*server.test.ts'],
          server: { deps: { inline: [/@testing-library\/svelte/] } },
        },
      },
      {
        plugins: [svelte()],
        test: { ...shared, name: 'server', include: ['test/*server.test.ts'] },
      },
    ],
  },
};
