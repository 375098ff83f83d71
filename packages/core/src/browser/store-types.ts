import type { LocaleStore, LocaleStoreOptions } from '../loading/store-types.ts';
import type { Locale, SchemaOf } from '../types/schema.ts';

export type Place = 'localStorage' | 'cookie';

/** The options of `createBrowserStore`. */
export interface BrowserStoreOptions extends Omit<LocaleStoreOptions, 'detect' | 'request'> {
  /** Tried in order. By default: where the choice is kept, `navigator`, `html`. */
  detect?: LocaleStoreOptions['detect'];
  /** Where `setLocale` keeps the choice. The default is `localStorage`. */
  persist?: Place | readonly Place[] | boolean;
  /** The key in `localStorage`. The default is `locale`. */
  storageKey?: string;
  /** What gets `lang` and `dir`: `<html>` by default, or nothing with `false`. */
  element?: HTMLElement | false;
}

/** A locale store that is tied to the page. */
export interface BrowserStore<Schema = SchemaOf, Supported extends string = Locale>
  extends LocaleStore<Schema, Supported> {
  /** Stops following other tabs and updating `lang` and `dir`. */
  dispose(): void;
}
