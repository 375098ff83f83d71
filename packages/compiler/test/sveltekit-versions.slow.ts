import { describe } from 'vitest';
import { kitServerSuite } from './kit-server-suite.ts';
import { kitStaticSuite } from './kit-static-suite.ts';
import { openWorkshop } from './run-vite.ts';

describe('SvelteKit 2', () => {
  const workshop = openWorkshop({
    '@sveltejs/kit': '2.70.4',
    '@sveltejs/adapter-static': '3.0.11',
    '@sveltejs/vite-plugin-svelte': '6.2.4',
    svelte: '5.61.1',
    vite: '7.3.8',
  });
  kitServerSuite(workshop);
  kitStaticSuite(workshop);
});
