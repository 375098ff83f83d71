import { createError } from '../error.ts';
import type { LocaleStore, LocaleStoreOptions } from '../loading/store-types.ts';
import type { DetectionStrategy } from '../locale/detect-locale.ts';
import { findLocale } from '../locale/find-locale.ts';
import { DEFAULT_NAME, navigatorLanguages } from '../locale/strategies.ts';
import { cookiePersistence, localStoragePersistence, type Persistence } from './persistence.ts';
import { setDocumentLocale } from './set-document-locale.ts';
import type { BrowserStore, BrowserStoreOptions, Place } from './store-types.ts';

/** Ties a store to the page. `create` is given each strategy that reads the page as a function. */
export type ConnectStore = (
  options: BrowserStoreOptions,
  create: (options: LocaleStoreOptions) => LocaleStore,
  isLoaded: (locale: string) => boolean,
) => BrowserStore;

const pageLanguage = (): string => document.documentElement.lang;

function placesOf(persist: BrowserStoreOptions['persist'] = true): Place[] {
  const places = [persist === true ? 'localStorage' : persist || []].flat() as Place[];
  if (places.every((place) => place === 'localStorage' || place === 'cookie')) return places;
  throw createError('invalid-config', `"persist" is ${places}. Use localStorage, cookie or false.`);
}

/** Keeps the page's `lang` and `dir`, the visitor's choice and other tabs in step with a store. */
function followStore(
  store: LocaleStore,
  { storageKey = DEFAULT_NAME, element }: BrowserStoreOptions,
  kept: Partial<Record<Place, Persistence>>,
  isLoaded: (locale: string) => boolean,
): BrowserStore {
  const { setLocale } = store;
  const label = (): void => {
    if (element !== false) setDocumentLocale(store.locale, element);
  };
  const stopLabelling = store.subscribe(label);
  if (isLoaded(store.locale)) label();

  function followOtherTab({ key, newValue }: StorageEvent): void {
    // A page whose address or server chose the locale keeps it.
    const isPinned = ['url', 'domain', 'query', 'initial'].includes(store.strategy);
    const locale = key === storageKey && newValue && findLocale(newValue, store.locales);
    if (locale && !isPinned) setLocale(locale).catch(console.error);
  }
  if (kept.localStorage) window.addEventListener('storage', followOtherTab);

  return Object.assign(store, {
    async setLocale(locale: string): Promise<boolean> {
      const hasSwitched = await setLocale(locale);
      // Only a choice is kept. A detected locale should follow the browser's settings.
      if (hasSwitched) for (const place of Object.values(kept)) place.write(store.locale);
      return hasSwitched;
    },
    dispose(): void {
      stopLabelling();
      window.removeEventListener('storage', followOtherTab);
    },
  });
}

export const connectStore: ConnectStore = (options, create, isLoaded) => {
  const { storageKey = DEFAULT_NAME, cookieName = DEFAULT_NAME } = options;
  const places = placesOf(options.persist);
  const all = {
    localStorage: localStoragePersistence(storageKey),
    cookie: cookiePersistence(cookieName),
  };
  const readers = new Map([
    ['localStorage', all.localStorage.read],
    ['cookie', all.cookie.read],
    ['html', pageLanguage],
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
  const store = create({ ...options, detect, request: { url: location.href } });
  const kept = Object.fromEntries(places.map((place) => [place, all[place]]));
  return followStore(store, options, kept, isLoaded);
};

/** `connectStore` for options with no `detect` and no `persist`. */
export const connectDefaultStore: ConnectStore = (options, create, isLoaded) => {
  const storage = localStoragePersistence(options.storageKey ?? DEFAULT_NAME);
  const detect = [
    { name: 'localStorage', read: storage.read },
    { name: 'navigator', read: navigatorLanguages },
    { name: 'html', read: pageLanguage },
  ];
  return followStore(create({ ...options, detect }), options, { localStorage: storage }, isLoaded);
};
