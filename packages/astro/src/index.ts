export { glossa as default } from './integration/glossa.ts';
export type { GlossaOptions, MessagesLoader } from './integration/options.ts';
