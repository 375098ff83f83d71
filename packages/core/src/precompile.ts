export { nest } from './catalog/nest.ts';
export { type PrecompileOptions, precompile } from './catalog/precompile.ts';
