/** What the Vite plugin makes of `glossa.config.*` and the catalogs. */
declare module 'virtual:glossa' {
  import type { I18n, Locale, Register, TranslatorOptions } from '@glossa/core';
  import type { RoutingOptions } from '@glossa/core/routing';

  type Routes = Register extends { routes: infer Known }
    ? { routes: Known }
    : Pick<RoutingOptions, 'routes'>;

  /** The configured locales. */
  export const locales: readonly Locale[];

  /** The configured default locale. */
  export const defaultLocale: Locale;

  /** Loads each locale's chunk on demand. Give it to a locale store or to `createLocaleHandler`. */
  export const i18n: I18n;

  /** The options for `createRouting`. */
  export const routingOptions: Omit<RoutingOptions, 'locales' | 'routes'> & {
    locales: readonly Locale[];
  } & Routes;

  /** Loads a locale's chunk, or the default locale's for an unknown one, as a provider's props. */
  export function loadMessages(locale: string): Promise<Omit<TranslatorOptions, 'namespace'>>;
}

/** For a single-page app: messages that load with the chunks that use them. */
declare module 'virtual:glossa/store' {
  import type { TranslatorOptions } from '@glossa/core';
  import type { BrowserStore, BrowserStoreOptions } from '@glossa/core/browser';

  /**
   * A browser store with one locale's messages, for the code that has loaded. `onError` is told of
   * failed fetches and of missing messages.
   */
  export function createStore(
    options?: BrowserStoreOptions & Pick<TranslatorOptions, 'onError'>,
  ): BrowserStore;
}
