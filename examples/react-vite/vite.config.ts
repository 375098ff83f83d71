import glossa from '@glossa/compiler/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [glossa()] });
