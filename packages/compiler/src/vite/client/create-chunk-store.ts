import {
  createTranslator,
  type Detection,
  type LocaleStore,
  type LocaleStoreOptions,
  type Translator,
  type TranslatorOptions,
} from '@glossa/core';
import type { BrowserStore, BrowserStoreOptions } from '@glossa/core/browser';
import { type ConnectStore, createListeners } from '@glossa/core/internal/store';
import {
  createMessageFiles,
  type ImportFile,
  insist,
  type MessageFiles,
  type Settings,
} from './message-files.ts';
import type { Matching } from './table-matching.ts';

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

/** A locale store over message files. It needs no namespaces, layers or changing locales. */
function createFileStore(
  app: ChunkedApp,
  matching: Matching,
  options: LocaleStoreOptions & Pick<Settings, 'onError'>,
): LocaleStore {
  const { locales, defaultLocale, running } = app;
  const { onError } = options;
  const files = createMessageFiles(
    (name) => ({ ...app.settingsOf(name), onError }),
    app.importFile,
  );
  const listeners = createListeners<string>();
  const byDefault = { locale: defaultLocale, strategy: 'default' };
  let choice: Detection = byDefault;
  let shown: Translator | undefined;
  let interim: TranslatorOptions | undefined;
  let latestSwitch: Promise<boolean> | undefined;
  /** What is being loaded in order to be shown. */
  let target: Detection | undefined;

  function show(): void {
    const current = files.options(choice.locale);
    if (current === shown?.options) return;
    shown = createTranslator(current) as Translator;
    listeners.emit(choice.locale);
  }

  function supported(requested: string): string | undefined {
    const locale = matching.match(requested, locales);
    const error = Error(`The locale "${requested}" is not one of ${locales}.`);
    if (!locale)
      (onError ?? console.error)(Object.assign(error, { code: 'unsupported-locale' as const }));
    return locale;
  }

  async function switchTo(next: Detection): Promise<boolean> {
    let isLoaded = true;
    target = next;
    // Chunks may begin to run while a locale loads.
    while (isLoaded && !files.has(next.locale, running)) {
      isLoaded = await files.load(next.locale, [...running]);
    }
    if (target !== next) return false;
    target = undefined;
    if (!isLoaded) return false;
    choice = next;
    show();
    return true;
  }

  async function start(): Promise<void> {
    const detected = options.locale
      ? { locale: supported(options.locale) ?? defaultLocale, strategy: 'initial' }
      : matching.detect(options.request ?? {}, { ...options, locales, defaultLocale });
    const first = (detected instanceof Promise ? await detected : detected) ?? byDefault;
    // A page in the default language is better than none.
    for (const next of first.locale === defaultLocale ? [first] : [first, byDefault]) {
      if (!shown) choice = next;
      await insist(async () => {
        while (target && latestSwitch) await latestSwitch;
        return !!shown || switchTo(next);
      }).catch(() => {});
    }
    show();
  }

  const ready = start();
  // Whichever locale is on show when this ends has the files, and a later one will load them.
  app.gates.add(async (needed) => {
    if (target) files.load(target.locale, needed);
    await ready;
    do await insist(() => files.load(choice.locale, needed));
    while (!files.has(choice.locale, needed));
    running.push(...needed.filter((file) => !running.includes(file)));
    show();
  });
  app.onCreate?.(files, () => shown && show());

  const store: LocaleStore = {
    ready,
    locales,
    get locale() {
      return choice.locale;
    },
    get strategy() {
      return choice.strategy;
    },
    get t() {
      return shown ?? (createTranslator(files.options(choice.locale)) as Translator);
    },
    getOptions() {
      // A provider may render before the first messages arrive. What is missing then is no fault.
      interim ??= { ...files.options(choice.locale), onError: () => {} };
      return shown?.options ?? interim;
    },
    async setLocale(requested) {
      const locale = supported(requested);
      if (!locale) return false;
      latestSwitch = switchTo({ locale, strategy: 'setLocale' });
      return latestSwitch;
    },
    load: () => ready.then(() => store.t),
    subscribe: listeners.add,
  };
  return store;
}

/** A browser store whose messages come in files, each with the code that uses it. */
export function createChunkStore(
  app: ChunkedApp,
  matching: Matching,
  connect: ConnectStore,
  options: ChunkStoreOptions = {},
): BrowserStore {
  const store = connect(
    options,
    (given) => createFileStore(app, matching, given),
    // With no message to wait for, the first locale is on show at once.
    () => app.running.length === 0,
  );
  // Components with no provider around them find it here.
  Object.assign(globalThis, { [Symbol.for('glossa.source')]: store });
  return store;
}
