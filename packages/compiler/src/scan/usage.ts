import type { Problem } from '../problem.ts';

/**
 * Why a line reaches more than the one key that it shows.
 * - `unknown-key`: a part of the key or of its namespace is known only at run time.
 * - `unknown-code`: `t` reaches code that the scan cannot follow.
 * - `changeable-table`: the key is read from a table that may be changed.
 * - `choice`: the key is one of several that a table or the callers have, each with a reference.
 * - `comment`: a `glossa-keys` comment names these keys.
 * - `unread-file`: a file does not parse, or an import is not found. `problems` has the details.
 */
export type Cause =
  'unknown-key' | 'unknown-code' | 'changeable-table' | 'choice' | 'comment' | 'unread-file';

/** A place in the code that can reach one message, or all that fit a pattern. */
export interface KeyReference {
  /** The full key, or the start of a computed one. */
  key: string;
  /** Set when the key is computed: the text that follows each unknown part. */
  rest?: string[];
  /**
   * - `format`, `has`, `raw`: that method of `t`. `raw` also reaches what is below the key.
   *   A key that may never be asked for, such as one of a table's, counts as `has`.
   * - `passed`: `t` went where the scan cannot follow.
   * - `default`, `text`: the call brings its own text, as a default or as the key.
   * - `loose`: it looks like `t('key')`, but the `t` is of unknown origin.
   */
  kind: 'format' | 'has' | 'raw' | 'passed' | 'default' | 'text' | 'loose';
  /** For source text as the key: the key that stands for it in the browser. */
  alias?: string;
  /** Set on every computed key, and on each key of a choice or a comment. */
  cause?: Cause;
  /** @internal With `wholeProject`, for an exact key: the names of the values that the call passes, if all can be seen. */
  values?: string[];
  /** @internal Where a `changeable-table` is changed, or is given to unknown code. */
  changedAt?: { file: string; line: number };
  file: string;
  line: number;
}

/** The levels of a key. A number is a place in a list. */
export type KeyPath = (string | number)[];

/** A message whose source text is written in the code. */
export interface InSourceMessage {
  key: string;
  /** The key in its parts, since a part that is a sentence may have dots of its own. */
  path: KeyPath;
  message: string;
  /** The locale of the text, if its definition names one. */
  locale?: string;
  form: 'group' | 'default' | 'text';
  /** Whether it comes from another package. */
  library: boolean;
  file: string;
  line: number;
}

/** An import of another i18n library, through which code may use any key. */
export interface OtherLibrary {
  specifier: string;
  file: string;
  line: number;
}

/** The messages that some code can show. It is plain JSON data. */
export interface Usage {
  references: KeyReference[];
  messages: InSourceMessage[];
  /** The files that the result depends on. */
  files: string[];
  /** The `'use client'` files that server modules import. */
  clientEntries: string[];
  /** With `eagerOnly`: the modules that the code can load later. */
  lazyEntries?: string[];
  /** @internal With `wholeProject`: the project's imports of other i18n libraries. */
  otherLibraries?: OtherLibrary[];
  /** What the scan could not follow. Where that may hide a key, it has kept every message. */
  problems: Problem[];
}

/** The usage of several pieces of code together. */
export function mergeUsage(...usages: Usage[]): Usage {
  const all = <Item>(pick: (usage: Usage) => Item[]): Item[] => [...new Set(usages.flatMap(pick))];
  return {
    references: all(({ references }) => references),
    messages: all(({ messages }) => messages),
    files: all(({ files }) => files),
    clientEntries: all(({ clientEntries }) => clientEntries),
    problems: all(({ problems }) => problems),
  };
}
