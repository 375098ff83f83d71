// What the Vite plugin of the same version writes into a SvelteKit app. It may change in any release.

export { links, spreadLink, unlocalize } from './kit/links.ts';
export { redirect, wrapActions, wrapLoad } from './kit/loads.ts';
export { goto } from './kit/navigation.ts';
export { connect } from './kit/page-locale.svelte.ts';
