import type { DetectionOptions } from '../locale/detect-locale.ts';
import type { DetectionInput } from '../locale/strategies.ts';
import type { Locale, SchemaOf } from '../types/schema.ts';
import type { TranslationSource, Translator } from '../types/translator.ts';
import type { I18n, LocaleInput } from './types.ts';

/** The options of `createLocaleStore`. */
export interface LocaleStoreOptions extends Omit<DetectionOptions, 'locales' | 'detect'> {
  /** The locale to start in, such as the one that the server rendered. It skips detection. */
  locale?: string | undefined;
  /** Tried in order. By default none; with a `request`, url, cookie and header. */
  detect?: DetectionOptions['detect'];
  /** What the `url`, `domain`, `query`, `cookie` and `header` strategies read. */
  request?: DetectionInput | undefined;
  /** Loaded for every locale, beside those of `createI18n`. */
  namespaces?: readonly string[] | undefined;
}

/** The current locale of one visitor. Give it to a `TranslationProvider` as `store`. */
export interface LocaleStore<Schema = SchemaOf, Supported extends string = Locale>
  extends TranslationSource {
  /** The locale on show; before `ready`, the one being loaded. */
  readonly locale: Supported;
  /** The supported locales, for a switcher. */
  readonly locales: readonly Supported[];
  /** The translator on show. It is replaced, never changed. */
  readonly t: Translator<Schema>;
  /** What chose the locale: a strategy's name, `initial`, `default` or `setLocale`. */
  readonly strategy: string;
  /** Settles once the first locale has loaded. */
  readonly ready: Promise<void>;
  /**
   * Loads a locale, then switches to it. Gives `false`, and stays, if the locale is not supported,
   * its messages fail to load, or a later call overtakes this one.
   */
  setLocale<Given extends string>(locale: LocaleInput<Given, Supported>): Promise<boolean>;
  /** Loads more namespaces, now and for every later locale. */
  load(namespaces: string | readonly string[]): Promise<Translator<Schema>>;
  /** Calls the listener after the locale or its messages change. Returns a function that stops it. */
  subscribe(listener: (locale: Supported) => void): () => void;
}

/** The i18n comes first, or among the options. */
export type StoreParameters<Schema, Supported extends string, Options> =
  | [i18n: I18n<Schema, Supported>, options?: Options]
  | [options: Options & { i18n: I18n<Schema, Supported> }];
