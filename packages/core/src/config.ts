import type { SyntaxName } from './convert/syntax.ts';
import type { I18nOptions } from './loading/types.ts';
import type { RoutingOptions } from './routing/options.ts';
import type { Formats } from './types/translator.ts';

/** The findings of `glossa check` whose severity a config can set. */
export type CheckCode =
  | 'invalid-message'
  | 'unconvertible'
  | 'ignored-value'
  | 'wrong-locale'
  | 'missing-column'
  | 'empty-file'
  | 'ambiguous-syntax'
  | 'foreign-syntax'
  | 'ambiguous-key'
  | 'guessed-encoding'
  | 'duplicate-key'
  | 'clashing-key'
  | 'missing-catalog'
  | 'missing-translation'
  | 'stale-translation'
  | 'extra-key'
  | 'unknown-value'
  | 'dropped-value'
  | 'unpassed-value'
  | 'value-type'
  | 'unknown-tag'
  | 'dropped-tag'
  | 'unpaired-tag'
  | 'missing-plural'
  | 'unreachable-branch'
  | 'unknown-type'
  | 'unknown-format'
  | 'quoted-placeholder'
  | 'undefined-key'
  | 'unused-key'
  | 'hardcoded-text'
  | 'unscanned-file'
  | 'unresolved-import'
  | 'not-extractable';

interface LocaleCookie {
  name?: string;
  /** In seconds, or `'session'` for until the browser closes. A year by default. */
  maxAge?: number | 'session';
  path?: string;
  domain?: string;
  sameSite?: 'lax' | 'strict' | 'none';
  secure?: boolean;
}

/** The settings in `glossa.config.ts`, which the command and every build plugin read. */
export interface GlossaConfig extends RoutingOptions {
  /** The site's locales, such as `['en', 'pt-BR']`. */
  locales: readonly string[];
  /** The locale that messages are written in first, and the last fallback. By default the first. */
  defaultLocale?: string | undefined;
  /**
   * Where the catalogs are, from the config's folder: one path or several, with `{locale}`,
   * `{namespace}` and `*`. A CSV with a column per locale needs no `{locale}`.
   *
   * @default 'messages/{locale}.json'
   */
  messages?: string | readonly string[] | false;
  /** The locales of files whose names are no language tags: `{ cn: 'zh-CN', zhtw: 'zh-TW' }`. */
  localeAliases?: Readonly<Record<string, string>>;
  /** The cookie that remembers a visitor's choice, or its name: `locale` by default. */
  cookie?: string | false | LocaleCookie;
  /** Where a locale that is not in the URL is looked for, in order. By default in both. */
  detect?: readonly ('cookie' | 'header')[];
  /** With `prefix: 'as-needed'`, the unprefixed pages that send a newcomer to their own language. */
  detectOn?: 'home' | 'all';
  /** The catalogs' placeholder syntax. By default it is detected where certain, and else ICU. */
  syntax?: SyntaxName;
  /** The code page of catalogs that are not Unicode and declare none, such as `windows-1252`. */
  encoding?: string;
  /** The time zone in which dates are shown. By default the machine's. */
  timeZone?: string;
  /** Named styles for `{price, number, name}` and `{day, date, name}`. */
  formats?: Formats;
  /** A module whose default export is the app's named formatters, for `{size, format, bytes}`. */
  formatters?: string;
  /** What differs in a locale: `{ ja: { timeZone: 'Asia/Tokyo' } }`. Formats are merged by name. */
  perLocale?: I18nOptions['perLocale'];
  /** Shows an empty translation as empty, instead of taking it for a missing one. */
  keepEmpty?: boolean;
  /** Wraps values in Unicode bidi isolates. */
  isolate?: boolean;
  /**
   * `false` sends source text and the parser to the browser, for apps that parse messages there.
   *
   * @default true
   */
  precompile?: boolean;
  /** Keys, namespaces or patterns with `*` that count as used, though no code names them. */
  keep?: string | readonly string[];
  /** Globs of the code that `check` and `extract` read. One that starts with `!` leaves files out. */
  sources?: string | readonly string[];
  /** The severity of each kind of finding, such as `{ 'missing-translation': 'error' }`. */
  check?: { readonly [Code in CheckCode]?: 'error' | 'warning' | 'off' };
  /** Locales to generate from the default one. `en-XA` and `ar-XB` need only be in `locales`. */
  pseudoLocales?: Readonly<Record<string, 'accented' | 'rtl'>>;
  /**
   * The declaration file to write, or `false` for none.
   *
   * @default 'glossa.d.ts'
   */
  types?: string | false;
}

/** Types a config, keeping its locales and routes as literals. */
export function defineConfig<const Config extends GlossaConfig>(
  config: Config & Record<Exclude<keyof Config, keyof GlossaConfig>, never>,
): Config {
  return config;
}
