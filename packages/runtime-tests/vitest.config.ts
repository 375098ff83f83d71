import { svelte } from '@sveltejs/vite-plugin-svelte';
import { testConfig } from '../repo/src/vitest.ts';

export default testConfig({ plugins: [svelte({ configFile: false })] });
