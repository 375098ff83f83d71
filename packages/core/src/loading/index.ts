export { createI18n } from './create-i18n.ts';
export { createLocaleStore } from './create-locale-store.ts';
export type { LocaleStore, LocaleStoreOptions } from './store-types.ts';
export { templateLoader } from './template-loader.ts';
export type { I18n, I18nEvent, I18nOptions, Loader } from './types.ts';
