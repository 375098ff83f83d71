import type { ErrorOptions } from '../error.ts';
import type { Flatten, Messages, Prefixes } from './catalog.ts';

/**
 * Declare your app's types here, or let `glossa types` do it:
 *
 * ```ts
 * declare module '@glossa/core' {
 *   interface Register { locale: 'en' | 'es'; messages: typeof en }
 * }
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: users fill it by declaration merging.
export interface Register {}

/** A registered locale; any string if none is registered. */
export type Locale = Register extends { locale: infer Known extends string } ? Known : string;

/** Messages that bring their own text, such as the result of `defineMessages`. */
export interface MessageGroup<Schema = unknown> {
  /** Gives the options with this group's namespace and fallbacks. */
  extend(options: TranslatorOptions): TranslatorOptions;
  /** Carries the type only. */
  readonly schema?: Schema;
}

/** A registered namespace, or a group of messages; any string if none is registered. `''` is the root. */
export type Namespace =
  | MessageGroup
  | ''
  | (Register extends { namespaces: infer Namespaces }
      ? keyof Namespaces & string
      : Register extends { messages: infer Catalog }
        ? Prefixes<keyof Flatten<Catalog>>
        : string);

/** Named styles, as in `{price, number, euro}`. `dateTime` serves both `date` and `time`. */
export interface Formats {
  number?: Record<string, Intl.NumberFormatOptions>;
  dateTime?: Record<string, Intl.DateTimeFormatOptions>;
  /** For the formatter, as is `displayName`. */
  list?: Record<string, Intl.ListFormatOptions>;
  displayName?: Record<string, Intl.DisplayNamesOptions>;
}

/** What `defineFormatters` makes. */
export type Formatters = (value: unknown, argument: never, call: never) => string | undefined;

/** How values are formatted and problems handled. */
export interface FormatOptions extends ErrorOptions {
  /** An IANA zone such as `Europe/Oslo`. By default the machine's. */
  timeZone?: string;
  formats?: Formats;
  /** Named formatters, for `{size, format, bytes}`, and format options given with a call's values. */
  formatters?: Formatters;
  /** A fixed present for relative times, so that a server, a browser and a test agree. */
  now?: Date | number;
  /** Wrap values in Unicode bidi isolates, so they cannot reorder the text around them. */
  isolate?: boolean;
}

/** What a translator is made from. */
export interface TranslatorOptions extends FormatOptions {
  locale: Locale;
  /** Nested, flat or mixed; source text or precompiled. */
  messages: Messages;
  /** Catalogs to try in order, each formatted by the rules of its own locale. */
  fallbacks?: readonly { locale: string; messages: Messages }[];
  /** Keys are taken as relative to this group. */
  namespace?: Namespace;
  /** Take `""` as a translation instead of as untranslated. */
  keepEmpty?: boolean;
  /** What to show where there is no message. By default the full key. */
  missingText?: (key: string, locale: string) => string;
  /** Formats source text in place of ICU. Its result is plain text. */
  interpolate?: (source: string, values: Record<string, unknown>, locale: string) => string;
  /** The locale of text written in the code. By default `en`. */
  defaultLocale?: string;
}

/** Where adapters get their options when these can change: a locale store, or a request's scope. */
export interface TranslationSource {
  subscribe(listener: () => void): () => void;
  /** Gives the same object until something changes. */
  getOptions(): TranslatorOptions | undefined;
}
