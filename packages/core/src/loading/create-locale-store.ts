import { createError } from '../error.ts';
import { type Detection, detectLocale } from '../locale/detect-locale.ts';
import { matchLocale } from '../locale/match-locale.ts';
import type { Translator, TranslatorOptions } from '../types/translator.ts';
import { createListeners } from './listeners.ts';
import type { LocaleStore, LocaleStoreOptions, StoreParameters } from './store-types.ts';
import type { I18n } from './types.ts';

type Detected = Detection | undefined | Promise<Detection | undefined>;

/** Gives the i18n and the options, from either way of passing them. */
export function readStoreParameters<Options>(parameters: unknown[]): [I18n, Partial<Options>] {
  const [first, second = {}] = parameters as [{ i18n?: I18n } | undefined, Options?];
  const [i18n, options] = first?.i18n ? [first.i18n, first] : [first as I18n | undefined, second];
  if (!i18n?.isLoaded) {
    throw createError('invalid-config', 'A locale store needs the result of createI18n() first.');
  }
  return [i18n, options as Partial<Options>];
}

export function createUntypedStore(i18n: I18n, options: LocaleStoreOptions): LocaleStore {
  const { namespaces: required, request, detect = request ? undefined : [] } = options;
  const listeners = createListeners<string>();
  /** Namespaces that came into use later. They follow the visitor to the next locale. */
  const extras = new Set<string>();
  let choice: Detection = { locale: i18n.defaultLocale, strategy: 'default' };
  let shown: Translator | undefined;
  let interim: TranslatorOptions | undefined;
  let lastChecked: Translator | undefined;
  let latestSwitch: Promise<boolean> | undefined;
  let switchCount = 0;
  let stopWatching: (() => void) | undefined;
  let offered = i18n.locales;
  /** What `setLocale` was last given. */
  let chosen: string | undefined;

  const isComplete = (locale: string): boolean =>
    i18n.isLoaded(locale, required) && i18n.isLoaded(locale, extras.size ? [...extras] : required);

  /** A failed fallback is no reason to withhold a locale whose own messages are there. */
  const isUsable = (locale: string): boolean =>
    i18n.isLoaded(locale, required, { fallbacks: false });

  async function load(locale: string): Promise<void> {
    const names = [...extras];
    await Promise.all([i18n.load(locale, required), names.length && i18n.load(locale, names)]);
    if (extras.size > names.length) await load(locale);
  }

  function show(next: Detection): void {
    const previous = shown;
    choice = next;
    shown = i18n.get(next.locale);
    lastChecked = shown;
    for (const name of i18n.loadedNamespaces(next.locale)) extras.add(name);
    if (shown !== previous) listeners.emit(next.locale);
  }

  /** It has switched by the time it returns, if there is nothing to load. */
  async function switchTo(next: Detection): Promise<boolean> {
    const turn = ++switchCount;
    if (!isComplete(next.locale)) await load(next.locale);
    if (turn !== switchCount || !isUsable(next.locale)) return false;
    show(next);
    return true;
  }

  /** A locale that was added may suit the visitor better, and the one on show may be gone. */
  async function detectAgain(): Promise<void> {
    const turn = switchCount;
    const initial = matchLocale(options.locale, offered);
    const detection = initial ? { locale: initial, strategy: 'initial' } : runDetection();
    const found = detection instanceof Promise ? await detection : detection;
    if (found && turn === switchCount) await switchTo(found);
  }

  /** Catches up with added messages, a reset, or a change of the supported locales. */
  function refresh(): void {
    if (!shown) return;
    if (offered !== i18n.locales) {
      offered = i18n.locales;
      // The visitor's own choice stands for as long as it is supported.
      if (!matchLocale(chosen, offered)) detectAgain().catch(console.error);
    }
    const before = choice;
    const locale = matchLocale(before.locale, i18n.locales) ?? i18n.defaultLocale;
    const current = i18n.get(locale);
    if (current === lastChecked) return;
    lastChecked = current;
    const next = locale === before.locale ? before : { locale, strategy: 'default' };
    if (isComplete(locale)) {
      show(next);
      return;
    }
    // The old text stays on show until the new has arrived. Only strict mode rejects.
    load(locale).then(() => choice === before && isUsable(locale) && show(next), console.error);
  }

  /** The store listens to the i18n only while it has listeners, so an unused one can be collected. */
  function catchUp(): void {
    if (listeners.isEmpty()) refresh();
  }

  function supported(requested: string): string | undefined {
    const locale = matchLocale(requested, i18n.locales);
    // Asking for the translator is what reports an unsupported locale.
    if (!locale) i18n.get(requested);
    return locale;
  }

  function runDetection(): Detected {
    const { locales, defaultLocale } = i18n;
    return detectLocale(request ?? {}, { ...options, locales, defaultLocale, detect });
  }

  function firstChoice(): Detected {
    if (!options.locale) return runDetection();
    return { locale: supported(options.locale) ?? i18n.defaultLocale, strategy: 'initial' };
  }

  async function start(detection: Detected): Promise<void> {
    const byDefault = choice;
    try {
      const first = (detection instanceof Promise ? await detection : detection) ?? byDefault;
      if (switchCount === 0) {
        choice = first;
        latestSwitch = switchTo(first);
        await latestSwitch;
      }
    } finally {
      for (let awaited: unknown; !shown && awaited !== latestSwitch; ) {
        awaited = latestSwitch;
        await latestSwitch?.catch(() => undefined);
      }
      // A page in the default language is better than none.
      if (!shown && (choice !== byDefault || switchCount !== 1)) await load(byDefault.locale);
      if (!shown) show(byDefault);
      if (offered !== i18n.locales) refresh();
    }
  }

  return {
    ready: start(firstChoice()),
    get locale() {
      catchUp();
      return choice.locale;
    },
    get locales() {
      return i18n.locales;
    },
    get strategy() {
      return choice.strategy;
    },
    get t() {
      catchUp();
      return shown ?? i18n.get(choice.locale);
    },
    getOptions() {
      catchUp();
      if (shown) return shown.options;
      // A provider may render before the first catalog arrives. What is missing then is no fault.
      interim ??= { ...i18n.get(choice.locale).options, strict: false, onError: () => undefined };
      return interim;
    },
    async setLocale(requested: string) {
      const locale = supported(requested);
      if (!locale) return false;
      chosen = locale;
      catchUp();
      latestSwitch = switchTo({ locale, strategy: 'setLocale' });
      return latestSwitch;
    },
    async load(namespaces) {
      for (const name of [namespaces].flat()) extras.add(name);
      await load(choice.locale);
      if (shown && isUsable(choice.locale)) show(choice);
      return shown ?? i18n.get(choice.locale);
    },
    subscribe(listener) {
      catchUp();
      stopWatching ??= i18n.subscribe(refresh);
      const remove = listeners.add(listener);
      return () => {
        remove();
        if (!listeners.isEmpty()) return;
        stopWatching?.();
        stopWatching = undefined;
      };
    },
  };
}

/**
 * Keeps one visitor's current locale: it detects it, and loads before it switches. It needs no DOM.
 *
 * @example const store = createLocaleStore(i18n, { detect: ['device'] });
 */
export function createLocaleStore<Schema, Supported extends string>(
  ...parameters: StoreParameters<Schema, Supported, LocaleStoreOptions>
): LocaleStore<Schema, Supported> {
  const [i18n, options] = readStoreParameters<LocaleStoreOptions>(parameters);
  const store: unknown = createUntypedStore(i18n, options);
  return store as LocaleStore<Schema, Supported>;
}
