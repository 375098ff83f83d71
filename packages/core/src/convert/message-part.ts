import { refusal } from './refusal.ts';

/** `{name}`, or `{name, type, style}`. */
export interface ArgumentPart {
  name: string;
  type?: string;
  style?: string;
  /** From `parseParts`: the style as Intl options. Absent for a style of the user's own. */
  options?: Record<string, unknown>;
}

/** A plural, an ordinal or a select. */
export interface ChoicePart {
  name: string;
  type: 'plural' | 'selectordinal' | 'select';
  branches: [selector: string, parts: MessagePart[]][];
  offset?: number;
}

/** A piece of a message. A string is literal text; `markup` and `icu` are written as they are. */
export type MessagePart =
  string | ArgumentPart | ChoicePart | { markup: string } | { icu: string } | MessagePart[];

/** A part that is not a list of parts. */
export type FlatPart = Exclude<MessagePart, MessagePart[]>;

const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u;

/** Whether ICU can use this text as an argument's name or a select's key. */
export function isName(text: string): boolean {
  return NAME.test(text);
}

/** The argument for a placeholder, which must hold a name and not an expression. */
export function argument(name: string, placeholder: string): ArgumentPart {
  if (isName(name.trim())) return { name: name.trim() };
  throw refusal(`${placeholder} does not name a value; use letters, digits, "_", "-" and "."`);
}

/** Splits text at each match of a global pattern, and has `read` make a part of the match. */
export function splitText(
  text: string,
  pattern: RegExp,
  read: (match: RegExpMatchArray) => MessagePart,
): MessagePart[] {
  const parts: MessagePart[] = [];
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    parts.push(text.slice(end, match.index), read(match));
    end = match.index + match[0].length;
  }
  parts.push(text.slice(end));
  return parts;
}
