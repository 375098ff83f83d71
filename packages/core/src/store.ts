// A browser store that is handed its way of matching locales, for a build that has worked one out.
// Like `/internal`, it serves Glossa's own packages and may change in any release.

export { connectStore } from './browser/create-browser-store.ts';
export type { Matching } from './loading/store-types.ts';
export { findLocale } from './locale/find-locale.ts';
