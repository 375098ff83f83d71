// The parts of a browser store, for a build plugin whose store loads messages in its own way.
// Like `/internal`, it serves Glossa's own packages and may change in any release.

export { type ConnectStore, connectDefaultStore, connectStore } from './browser/connect-store.ts';
export { createListeners } from './loading/listeners.ts';
export { findLocale } from './locale/find-locale.ts';
