/** The id of the `<script type="application/json">` that holds the payload. */
export const PAYLOAD_ID = 'glossa';

/** What the server puts into a page's HTML. */
export interface Payload {
  /** Left out of a fallback page, which serves every URL. */
  locale?: string | undefined;
  /** The page's message files, by number. */
  files?: Record<number, unknown> | undefined;
  /** Those in the names of the locales' folders of message files. */
  hashes: string[];
  /** The cookie that remembers a choice: its name, and its attributes. */
  cookie?: [name: string, attributes: string] | undefined;
  /** Where no server saw the visitor: the locale for each written language. */
  matches?: [tag: string, locale: string][] | undefined;
}
