export { installPassiveLocalization } from './authoring/install-passive-localization.ts';
export { createBrowserStore } from './browser/create-browser-store.ts';
export { discoverCatalogs } from './browser/discover-catalogs.ts';
export { setDocumentLocale } from './browser/set-document-locale.ts';
export type { BrowserStore, BrowserStoreOptions } from './browser/store-types.ts';
