import type { GlossaError } from '../error.ts';
import type { FallbackConfig } from '../locale/fallback-chain.ts';
import type { Message, Messages } from '../types/catalog.ts';
import type { Converted, Converter } from '../types/converter.ts';
import type { Locale, TranslatorOptions } from '../types/options.ts';
import type { CatalogSchema, SchemaOf } from '../types/schema.ts';
import type { Translator } from '../types/translator.ts';

/** Looks up one message by its full key, at once. */
export type MessageLookup = (key: string, locale: string) => Message | null | undefined;

type Loaded = Messages | null | undefined;

/**
 * Gives a catalog, a module that exports one, or a `Response` with JSON; `undefined` when
 * there is none. Where no namespace is in use, `namespace` is `undefined`.
 */
export interface Loader<Supported extends string = string> {
  (locale: Supported, namespace: string): Loaded | PromiseLike<Loaded>;
  /** `false`: one catalog holds a whole locale. `true`: there are only catalogs per namespace. */
  namespaced?: boolean | 'both';
  /** Converts what it gives, in place of the `convert` of `createI18n`. */
  convert?: Converter;
  /** `true`: it supplies what a locale borrows, so the locale's fallbacks are not loaded. */
  complete?: boolean;
}

/** The options of `createI18n`. Those it shares with `createTranslator` go to every translator. */
export interface I18nOptions
  extends Omit<TranslatorOptions, 'locale' | 'messages' | 'fallbacks' | 'namespace'> {
  /** By default, the locales of `messages`. */
  locales?: readonly string[];
  /** By default, the first locale. */
  defaultLocale?: string;
  /** Catalogs, or lookup functions, by locale. What is given here is never loaded. */
  messages?: { readonly [locale: string]: Messages | MessageLookup | undefined };
  /** A function, or a URL template such as `/messages/{locale}/{namespace}.json`, or several. */
  load?: Loader | string | readonly string[];
  /** For catalogs with plural objects or in another syntax: see `createConverter`. */
  convert?: Converter;
  /** The namespaces that are always loaded. The keys of `checkout` become `checkout.…`. */
  namespaces?: readonly string[];
  /** By default a locale falls back to its parents, then to the default locale: de-AT, de, en. */
  fallbacks?: FallbackConfig;
  /** A locale's own time zone, and formats that go over the general ones. */
  perLocale?: Readonly<Record<string, Pick<TranslatorOptions, 'timeZone' | 'formats'>>>;
}

/** Where added messages rank. */
export interface AddMessagesOptions {
  /** Puts the messages under this key. */
  namespace?: string;
  /** `false` only fills gaps. */
  override?: boolean;
  /** `library` yields to `app`, the default, and `app` to `service`. */
  layer?: 'library' | 'app' | 'service';
  /** Within a layer the higher number wins. The default is 0, as for the app's own catalogs. */
  priority?: number;
}

/** What `i18n.observe` reports. */
export type I18nEvent =
  /** A call of `load`: the locale that answers it, and where its missing messages come from. */
  | { type: 'resolve'; requested: string; locale: string; fallbacks: readonly string[] }
  /** One catalog arrived, or failed to. `duration` is in milliseconds. */
  | { type: 'load'; locale: string; namespace?: string; duration: number; error?: GlossaError }
  /** A message that only a fallback locale has, on its first use after each `load`. */
  | { type: 'fallback'; key: string; locale: string; fallbackLocale: string }
  /** Whatever goes to `onError`, such as a missing message. */
  | { type: 'error'; error: GlossaError };

/** Any string known only at run time, but among literals only a supported locale. */
export type LocaleInput<Given, Supported> = string extends Given
  ? Given
  : Given extends Supported
    ? Given
    : Supported;

/** The catalogs of every locale. It has no current locale, so all requests can share one. */
export interface I18n<Schema = SchemaOf, Supported extends string = Locale> {
  readonly locales: readonly Supported[];
  readonly defaultLocale: Supported;
  /**
   * Loads what the locale and its fallbacks still lack, and gives its translator. A failure goes to
   * `onError` and is tried again by the next call.
   */
  load<Given extends string>(
    locale?: LocaleInput<Given, Supported>,
    namespaces?: string | readonly string[],
  ): Promise<Translator<Schema>>;
  /** The translator for what is at hand, without loading. */
  get<Given extends string>(locale?: LocaleInput<Given, Supported>): Translator<Schema>;
  /** Whether `load` has nothing left to fetch; with `fallbacks: false`, for the locale itself. */
  isLoaded(
    locale: string,
    namespaces?: string | readonly string[],
    options?: { fallbacks?: boolean },
  ): boolean;
  /** The namespaces loaded for a locale so far. `''` stands for a catalog without a namespace. */
  loadedNamespaces(locale: string): string[];
  /** Deep-merges messages into a locale, or adds a lookup function. Existing translators stay as they are. */
  addMessages(
    locale: string,
    messages: MessageLookup | Messages,
    options?: AddMessagesOptions,
  ): void;
  /** Forgets what was loaded and added for a locale, or for all. The `messages` option stays. */
  reset(locale?: string): void;
  /** Changes the supported locales. */
  setLocales(locales: readonly string[], defaultLocale?: string): void;
  /** Calls the listener after messages or locales change. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
  /** Reports loads, fallbacks and errors, in the async context that caused them. Returns a function that stops it. */
  observe(listener: (event: I18nEvent) => void): () => void;
}

type Unwrap<Catalog> = Catalog extends { default: infer Inner extends object } ? Inner : Catalog;

type DefaultCatalog<ByLocale, Default> = [Default] extends [keyof ByLocale]
  ? Unwrap<ByLocale[Default]>
  : Messages;

type AsRead<Catalog, Convert> = [Convert] extends [undefined] ? Catalog : Converted<Catalog>;

/** Listed locales, else those of the catalogs; the registered ones where neither is literal. */
type LocalesOf<Listed extends string, ByLocale> = [Listed] extends [never]
  ? LocalesOf<[keyof ByLocale] extends [never] ? string : keyof ByLocale & string, unknown>
  : string extends Listed
    ? Locale
    : Listed;

type FirstOf<Listed extends readonly string[], ByLocale> = Listed extends readonly [
  infer First extends string,
  ...unknown[],
]
  ? First
  : keyof ByLocale & string;

export type CreateI18n = <
  const Listed extends readonly string[] = [],
  const ByLocale extends NonNullable<I18nOptions['messages']> = Record<never, never>,
  const Default extends LocalesOf<Listed[number], ByLocale> = never,
  Namespaces extends readonly string[] | undefined = undefined,
  Convert extends Converter | undefined = undefined,
>(
  options: Omit<
    I18nOptions,
    'locales' | 'defaultLocale' | 'messages' | 'load' | 'namespaces' | 'convert'
  > & {
    locales?: Listed;
    defaultLocale?: Default;
    messages?: ByLocale & I18nOptions['messages'];
    load?: Loader<NoInfer<LocalesOf<Listed[number], ByLocale>>> | string | readonly string[];
    namespaces?: Namespaces;
    convert?: Convert;
  },
) => I18n<
  // Where namespaces are loaded, the catalogs given here are only a part of the whole.
  [Namespaces] extends [undefined]
    ? CatalogSchema<
        AsRead<
          DefaultCatalog<ByLocale, [Default] extends [never] ? FirstOf<Listed, ByLocale> : Default>,
          Convert
        >
      >
    : SchemaOf,
  LocalesOf<Listed[number], ByLocale>
>;
