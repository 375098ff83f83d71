export { catalogModule } from './vite/catalog-module.ts';
export { type GlossaOptions, glossa, glossa as default } from './vite/glossa.ts';
export { runtimeAlias } from './vite/runtime-alias.ts';
export { sourceTransform } from './vite/source-transform.ts';
export { watchProject } from './vite/watch-project.ts';
