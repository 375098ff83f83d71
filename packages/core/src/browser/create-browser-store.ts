import { createUntypedStore, readStoreParameters } from '../loading/create-locale-store.ts';
import type { StoreParameters } from '../loading/store-types.ts';
import { connectStore } from './connect-store.ts';
import type { BrowserStore, BrowserStoreOptions } from './store-types.ts';

/**
 * A locale store that detects the locale in the browser, remembers the visitor's choice, and keeps
 * `<html lang dir>` right. Where there is no page, as in server rendering, it is a plain store.
 */
export function createBrowserStore<Schema, Supported extends string>(
  ...parameters: StoreParameters<Schema, Supported, BrowserStoreOptions>
): BrowserStore<Schema, Supported> {
  const [i18n, options] = readStoreParameters<BrowserStoreOptions>(parameters);
  const store: unknown =
    typeof document === 'undefined'
      ? Object.assign(createUntypedStore(i18n, { ...options, detect: [] }), {
          dispose() {},
        })
      : connectStore(
          options,
          (given) => createUntypedStore(i18n, given),
          (locale) => i18n.isLoaded(locale, options.namespaces),
        );
  return store as BrowserStore<Schema, Supported>;
}
