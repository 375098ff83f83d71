import { createTranslator, type I18n, type Translator } from '@glossa/core';
import type { BrowserStore, BrowserStoreOptions } from '@glossa/core/browser';
import { connectStore, type Matching } from '@glossa/core/internal/store';
import {
  createMessageFiles,
  type ImportFile,
  insist,
  type MessageFiles,
  type Settings,
} from './message-files.ts';

/** What the plugin tells the store of its app. */
export interface ChunkedApp {
  locales: readonly string[];
  defaultLocale: string;
  settingsOf(locale: string): Settings;
  importFile: ImportFile;
  /** The files of the code that has been allowed to run. */
  running: number[];
  /** What a lazy chunk waits for: one function for each store. */
  gates: Set<(files: number[]) => Promise<void>>;
  /** In development: is given a way to show edited messages. */
  onCreate?(files: MessageFiles, announce: () => void): void;
}

export type ChunkStoreOptions = BrowserStoreOptions & Pick<Settings, 'onError'>;

/** A browser store whose messages come in files, each with the code that uses it. */
export function createChunkStore(
  app: ChunkedApp,
  matching: Matching,
  options: ChunkStoreOptions = {},
): BrowserStore {
  const { locales, defaultLocale, running, gates } = app;
  const { onError } = options;
  const files = createMessageFiles(
    (name) => ({ ...app.settingsOf(name), onError }),
    app.importFile,
  );
  const translators = new WeakMap<object, Translator>();
  let announce: (() => void) | undefined;
  /** The locale that the store last began to load. */
  let target: string | undefined;
  let isReady = false;

  /** Chunks may join while a locale loads. */
  async function loadRunning(locale: string): Promise<boolean> {
    while (!files.has(locale, running)) {
      if (!(await files.load(locale, [...running]))) return false;
    }
    return true;
  }

  // The part of an i18n that a store uses. A whole one would add its layers and loaders to each page.
  const i18n = {
    locales,
    defaultLocale,
    isLoaded: (locale: string) => files.has(locale, running),
    loadedNamespaces: () => [],
    async load(locale: string) {
      target = locale;
      // A failed switch can be asked for again, but nobody would repeat the first load.
      await (isReady ? loadRunning(locale) : insist(() => loadRunning(locale)).catch(() => {}));
      if (target === locale) target = undefined;
    },
    get(locale: string) {
      if (!locales.includes(locale)) {
        const error = Error(`The locale "${locale}" is not one of ${locales}.`);
        (onError ?? console.error)(Object.assign(error, { code: 'unsupported-locale' as const }));
        return i18n.get(defaultLocale);
      }
      const current = files.options(locale);
      if (!translators.has(current)) translators.set(current, createTranslator(current) as never);
      return translators.get(current);
    },
    subscribe(listener: () => void) {
      announce = listener;
      return () => {};
    },
  } as unknown as I18n;

  const store = connectStore(i18n, options, matching);
  const ready = store.ready.then(() => {
    isReady = true;
  });

  /** Whichever locale is on show when this ends has the files, and a later one will load them. */
  async function gate(needed: number[]): Promise<void> {
    if (target) files.load(target, needed);
    await ready;
    do await insist(() => files.load(store.locale, needed));
    while (!files.has(store.locale, needed));
    running.push(...needed.filter((file) => !running.includes(file)));
    announce?.();
  }

  gates.add(gate);
  app.onCreate?.(files, () => announce?.());
  // Components with no provider around them find it here.
  Object.assign(globalThis, { [Symbol.for('glossa.source')]: store });
  const { dispose } = store;
  return Object.assign(store, {
    dispose() {
      gates.delete(gate);
      dispose();
    },
  });
}
