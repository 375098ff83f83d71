export { installPassiveLocalization } from './authoring/install-passive-localization.ts';
export {
  type BrowserStore,
  type BrowserStoreOptions,
  createBrowserStore,
} from './browser/create-browser-store.ts';
export { discoverCatalogs } from './browser/discover-catalogs.ts';
export { setDocumentLocale } from './browser/set-document-locale.ts';
