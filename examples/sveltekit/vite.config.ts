import glossa from '@glossa/compiler/vite';
import adapter from '@sveltejs/adapter-node';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [glossa(), sveltekit({ adapter: adapter() })],
});
