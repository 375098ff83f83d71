import { describe } from 'vitest';
import { openWorkshop } from './run-vite.ts';
import { storeSuite } from './store-suite.ts';

const FRAMEWORKS = { react: '19.3.1', 'react-dom': '19.3.1', svelte: '5.61.1' };

describe.each([
  { vite: '6.4.6', '@sveltejs/vite-plugin-svelte': '5.1.1' },
  { vite: '7.3.8', '@sveltejs/vite-plugin-svelte': '6.2.4' },
])('Vite $vite', (versions) => storeSuite(openWorkshop({ ...FRAMEWORKS, ...versions })));
