/** One message on its way to a translator, or back. Texts are ICU, whatever the catalog's syntax. */
export interface ExchangeRow {
  key: string;
  /** Absent if the translator's tool dropped it. */
  source?: string;
  translation: string;
  /** The catalog that holds the translation, from the project's root, with forward slashes. */
  file?: string;
  locale?: string;
  note?: string;
  /** Identifies the translation that the row was exported with. Exports of 0.1 have none. */
  revision?: string;
  /** Where the row is in the file that came back. */
  line?: number;
  /** Why the translation is not to be imported, such as a fuzzy flag. */
  unfinished?: string;
  /** Why it may fill a gap, but not replace a translation. */
  unconfirmed?: string;
  /** A spreadsheet was free to take the translation for a number or a date. */
  isUnguarded?: boolean;
  /** Text that stands where the revision belongs. */
  stray?: string;
  /** Why the row cannot be trusted. */
  fault?: string;
}

export interface ExportedRow extends ExchangeRow {
  source: string;
  file: string;
  locale: string;
}

export interface ExportHeader {
  sourceLocale: string;
  locales: string[];
  /** A row's file does not tell its locale, because it holds several. */
  sharesFiles: boolean;
  /** Whether the rows have revisions. */
  revisions?: boolean;
}

/** A format to exchange translations in. What one release writes, every later one must read. */
export interface ExchangeFormat {
  extension: string;
  /** Whether one file can hold several locales. */
  multilingual: boolean;
  write(rows: ExportedRow[], header: ExportHeader): string;
  /** `locales` are the project's. */
  read(text: string, locales?: readonly string[]): ExchangeRow[];
  /** Whether the format can carry a text unchanged. */
  canHold?(text: string): boolean;
}

/** A format that is not text. */
export interface BinaryFormat extends Omit<ExchangeFormat, 'read' | 'write'> {
  pack(rows: ExportedRow[], header: ExportHeader): Promise<Uint8Array>;
  unpack(bytes: Buffer): Promise<ExchangeRow[]>;
}
