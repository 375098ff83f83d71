export { type GlossaOptions, glossa, glossa as default } from './vite/glossa.ts';
