import react from '@astrojs/react';
import sitemap from '@astrojs/sitemap';
import svelte from '@astrojs/svelte';
import glossa from '@glossa/astro';
import { defineConfig } from 'astro/config';

export default defineConfig({
  site: 'https://nightjar.example',
  integrations: [glossa(), react(), svelte(), sitemap()],
});
