import type { SyntaxName } from './syntax.ts';

/** A text as its file has it, under a flat, dotted key. */
export interface SourceEntry {
  key: string;
  text: string;
  line?: number;
}

/** An ICU message, with the keys of the entries that it was made from. */
export interface ConvertedEntry {
  key: string;
  message: string;
  line?: number;
  sourceKeys: string[];
  /** Its `context` branches are i18next variants, which are messages under their own keys too. */
  hasVariants?: boolean;
  /** What its own entries say, where `message` also draws on other keys or on the call. */
  editable?: string;
  /** Only variants of it are translated. Without them, it shows a fallback's text. */
  untranslated?: boolean;
}

/** Why a message was left out (an error), or what it lost (a warning). */
export interface ConvertProblem {
  code: string;
  severity: 'error' | 'warning';
  message: string;
  key?: string;
  line?: number;
}

/** How to read a catalog. */
export interface ConvertOptions {
  /** The catalog's locale, whose plural categories tell plurals from look-alikes. */
  locale?: string;
  /** When absent, it is detected where that is certain, and is ICU otherwise. */
  syntax?: SyntaxName;
  /** `false` makes `<b>…</b>` literal text. */
  tags?: boolean;
  /** i18next: the only suffixes that are contexts. By default every suffix of another key is. */
  contexts?: readonly string[];
  /** The converted keys of the source locale, which settle whether a lone `_other` is a plural. */
  sourceKeys?: { has(key: string): boolean };
  /** The catalog's own namespace, for `$t(namespace:key)`. */
  namespace?: string;
  /** More catalogs for `$t()` to look in, in order: other namespaces, then fallback locales. */
  references?: readonly {
    entries: readonly SourceEntry[];
    namespace?: string;
    /** It is another locale's. */
    isFallback?: boolean;
  }[];
}
