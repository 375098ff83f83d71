export { glossa as default } from './integration/glossa.ts';
export type { GlossaOptions } from './integration/options.ts';
