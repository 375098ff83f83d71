import type { Syntax } from '@glossa/core/convert';
import type { Problem } from '../problem.ts';
import type { MessageFunction } from './catalog-file.ts';

/** What every file format implements. */
export interface CatalogFormat {
  parse(file: OpenedFile, context: FormatContext): ParsedFile | Promise<ParsedFile>;
  /** The text of a file with no messages, laid out like `context.model` where there is one. */
  blank(context: FormatContext): string;
  /** The encoding that the file names, found in its bytes read as Latin-1. */
  declaredEncoding?(head: string): string | undefined;
  /** The locales of a file that holds several. */
  locales?(text: string, path?: string): string[];
  /** The file is not text: `parse` gets its bytes. */
  binary?: boolean;
}

export interface OpenedFile {
  text: string;
  bytes: Buffer;
}

export interface FormatContext {
  path: string;
  locale: string;
  sourceLocale?: string;
  syntax?: Syntax;
  encoding?: string;
  side?: 'source';
  /** The source locale's counterpart, which new entries and new files imitate. */
  model?: { text: string; parsed: ParsedFile };
  /** The texts of the files in this format that answer where the locale has no message. */
  fallbackTexts?: string[];
  /** The text of the locale's other files in this format. */
  readSiblings(): Promise<string[]>;
}

/** A file as it is written, before its placeholders become ICU. */
export interface ParsedFile {
  entries: RawEntry[];
  problems: Problem[];
  /** The syntax that the format or the file's header settles. */
  syntax?: Syntax;
  /** The language that the file says its messages are in. */
  language?: string;
  /** How a tree of keys is wrapped: under a locale, or in an export such as `export default `. */
  wrapper?: string;
  /** The conventions that a tree follows, such as a browser extension's. */
  dialect?: string;
  /** Whether the format can mark a translation as out of date. */
  flagsStale?: boolean;
  /** Spells a message that needs more than a syntax, such as a PO plural. Throws if it cannot. */
  spell?(key: string, message: string, syntax: Syntax, isExact?: boolean): string[] | undefined;
  /** The file's text after the edits. Whatever they do not touch stays as it is. */
  apply(edits: RawEdits): string | Promise<string>;
  /** The file's text with its entries under new keys, as they are written. It may leave some. */
  rename?(newKeyOf: (key: string) => string): string | Promise<string>;
}

export interface RawEntry {
  key: string;
  text: string;
  line?: number;
  note?: string;
  /** The source text that the file keeps beside the translation. */
  source?: string;
  /** The levels of the key in a nested file. Numbers are positions in a list. */
  path?: (string | number)[];
  /** The property that holds the text, in an entry such as `{ defaultMessage }`. */
  field?: string;
  untranslated?: boolean;
  stale?: boolean;
  /** Gives the message where a syntax alone cannot. Throws if it cannot be converted. */
  convert?(syntax: Syntax): string | MessageFunction;
  /** Adds to the message what calls need and translators do not, such as ARB's formats. */
  refine?(message: string, syntax: Syntax): string;
  /** The key of the plural that it is one form of. */
  formOf?: string;
}

export interface RawEdit {
  key: string;
  text: string;
  /** What `spell` returned, to be written instead of `text`. */
  spelled?: string[];
  /** The levels of a new key, where they are not simply its dots. */
  path?: (string | number)[];
  source?: string;
  note?: string;
}

export interface RawEdits {
  set: RawEdit[];
  remove: Set<string>;
  stale: Set<string>;
}
