import { createError } from '../error.ts';
import { createUntypedStore, readStoreParameters } from '../loading/create-locale-store.ts';
import type { LocaleStore, LocaleStoreOptions, StoreParameters } from '../loading/store-types.ts';
import type { DetectionStrategy } from '../locale/detect-locale.ts';
import { findLocale } from '../locale/find-locale.ts';
import { DEFAULT_NAME, navigatorLanguages } from '../locale/strategies.ts';
import type { Locale, SchemaOf } from '../types/schema.ts';
import { cookiePersistence, localStoragePersistence } from './persistence.ts';
import { setDocumentLocale } from './set-document-locale.ts';

type Place = 'localStorage' | 'cookie';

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

function placesOf(persist: BrowserStoreOptions['persist'] = true): Place[] {
  const places = [persist === true ? 'localStorage' : persist || []].flat() as Place[];
  if (places.every((place) => place === 'localStorage' || place === 'cookie')) return places;
  throw createError('invalid-config', `"persist" is ${places}. Use localStorage, cookie or false.`);
}

/** Ties a store to the page. `create` is given each strategy that reads the page as a function. */
export function connectStore(
  options: BrowserStoreOptions,
  create: (options: LocaleStoreOptions) => LocaleStore,
  isLoaded?: (locale: string) => boolean,
): BrowserStore {
  const { storageKey = DEFAULT_NAME, cookieName = DEFAULT_NAME, element } = options;
  const places = placesOf(options.persist);
  const kept = {
    localStorage: localStoragePersistence(storageKey),
    cookie: cookiePersistence(cookieName),
  };
  const readers = new Map([
    ['localStorage', kept.localStorage.read],
    ['cookie', kept.cookie.read],
    ['html', () => document.documentElement.lang],
    ['navigator', navigatorLanguages],
    // A page cannot see its Accept-Language header, but this is the same list.
    ['header', navigatorLanguages],
    ['accept-language', navigatorLanguages],
  ]);
  const strategies = options.detect ?? [...places, 'navigator', 'html'];
  const detect = strategies.map((name): DetectionStrategy => {
    const read = readers.get(name as string);
    return read ? { name: name as string, read } : name;
  });
  const request = { url: location.href };
  const store = create({ ...options, detect, request });
  const { setLocale } = store;

  const label = (): void => {
    if (element !== false) setDocumentLocale(store.locale, element);
  };
  const stopLabelling = store.subscribe(label);
  if (isLoaded?.(store.locale)) label();

  function followOtherTab({ key, newValue }: StorageEvent): void {
    // A page whose address or server chose the locale keeps it.
    const isPinned = ['url', 'domain', 'query', 'initial'].includes(store.strategy);
    const locale = key === storageKey && newValue && findLocale(newValue, store.locales);
    if (locale && !isPinned) setLocale(locale).catch(console.error);
  }
  if (places.includes('localStorage')) window.addEventListener('storage', followOtherTab);

  return Object.assign(store, {
    async setLocale(locale: string): Promise<boolean> {
      const hasSwitched = await setLocale(locale);
      // Only a choice is kept. A detected locale should follow the browser's settings.
      if (hasSwitched) for (const place of places) kept[place].write(store.locale);
      return hasSwitched;
    },
    dispose(): void {
      stopLabelling();
      window.removeEventListener('storage', followOtherTab);
    },
  });
}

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
