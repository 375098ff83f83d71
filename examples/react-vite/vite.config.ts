import glossa from '@glossa/compiler/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [glossa(), react()] });
