import type { Problem } from '../problem.ts';

/** A message written as code, which only a JS or TS catalog can hold. */
export type MessageFunction = (values: never, locale: string) => string;

/** One message of a catalog file. */
export interface FileEntry {
  key: string;
  /** ICU source, or a function. */
  message: string | MessageFunction;
  line?: number;
  /** The file's description of the message, meant for translators. */
  note?: string;
  /** The file marks the translation as in need of review. It is still used. */
  stale?: boolean;
  /** Its `context` branches are i18next variants, which are messages under their own keys too. */
  hasVariants?: boolean;
  /** @internal The message as translators edit it, where reading adds to it, as ARB's formats do. */
  editable?: string;
  /** @internal Only its i18next variants are translated. Without them, it shows a fallback's text. */
  untranslated?: boolean;
  /** It has one of i18next's numbers or dates, whose options may be given at the call. */
  takesOptions?: boolean;
  /** @internal It is one form of the plural with this key, and is translated there. */
  formOf?: string;
}

/** How to read a catalog file. */
export interface ReadOptions {
  locale: string;
  /** The locale in which `msgid` and `<source>` are written. */
  sourceLocale?: string;
  /** The placeholder syntax. Without it, it is detected where that is certain. */
  syntax?: string;
  /** The code page of a file that is not Unicode and declares none, such as `windows-1252`. */
  encoding?: string;
  /** `source` reads the `msgid` or `<source>` of each entry, whatever its translation. */
  side?: 'source';
}

/** What a catalog file holds for one locale. */
export interface FileCatalog {
  entries: FileEntry[];
  problems: Problem[];
  /** The placeholder syntax that was given or detected. */
  syntax: string;
}

/** A catalog file, and what its path puts before each of its keys. */
export interface CatalogLocation {
  path: string;
  namespace?: string;
  side?: ReadOptions['side'];
}
