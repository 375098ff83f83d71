/** What opens and what closes a tag or a mark. */
export type Delimiters = readonly [open: string, close: string];

/** A value in the template's data. */
export interface Variable {
  path: string[];
  /** The template's author wrote this path, so it may name any variable in scope. */
  isBound: boolean;
}

/** How a value is to be formatted. */
export interface ValueFormat {
  locale: string;
  type: 'number' | 'date';
  options: Record<string, unknown>;
  offset?: number;
}

/** A plural or a select, whose branches are template text already. */
export interface Choice {
  locale: string;
  type: 'select' | 'cardinal' | 'ordinal';
  offset: number;
  branches: [selector: string, body: string][];
  other: string;
}

/** Writes the tags of one template language. */
export interface Engine {
  delimiters: Delimiters;
  /** Prints these characters, none of them white space, without the engine reading them. */
  literal(text: string): string;
  value(variable: Variable, escapes: boolean, format?: ValueFormat): string;
  choice(variable: Variable, choice: Choice): string;
  /** Passes over the template's own tag that starts here, and gives the offset after it. */
  skipTag(template: string, start: number): number;
}

/** Letters, digits, quotes and the like are what escaped text is written with. */
const DELIMITER = /^[!#$%()*+,./:<>?@[\]^{|}~-]{2,}$/;

/** Throws unless these can be told from any text that is written between them. */
export function checkDelimiters(delimiters: Delimiters): void {
  if (delimiters.length === 2 && delimiters.every((text) => DELIMITER.test(text))) return;
  throw new Error(
    `the engine's delimiters must be two strings of two or more punctuation marks, such as ['<?', '?>'], without quotes, "&", ";", "=", "_" or "\\"`,
  );
}
