import { createError, type ErrorCode } from '../error.ts';
import { MAX_DEPTH, MAX_MESSAGE_BYTES } from '../limits.ts';
import { COUNT, type MessageNode, SELECT, TAG } from './nodes.ts';
import { parseStyle } from './style.ts';
import { NAME, QUOTATION, SPACE, TAG_TOKEN } from './tokens.ts';

/**
 * Gets each node with its place in the source, and gives what stands for it in its parent. It gets
 * each branch too, as the list of its nodes, from its selector up to its closing brace.
 */
export type Build = (read: unknown, start: number, end: number) => unknown;

/**
 * Parses ICU source text, in one pass. Text may come in several pieces. Throws an `invalid-message`
 * or `limit-exceeded` error with a `position`. This is the only grammar: tools that need more than
 * nodes give a `build` of their own, as syntax-tree.ts does.
 */
export const parseMessage = (source: string, build: Build = (read) => read): MessageNode[] => {
  let position = 0;
  const closingTags = new Set(source.match(/<\/[^\s<>]+/g));

  const fail = (cause: string, code: ErrorCode = 'invalid-message'): never => {
    throw createError(code, `${cause} at position ${position}`, { position });
  };

  /** Reads a token, if it comes next. */
  const take = (token: RegExp): string[] | null => {
    token.lastIndex = position;
    const match = token.exec(source);
    if (match) position = token.lastIndex;
    return match;
  };

  /** Inside an argument, white space may come before any token. */
  const takeAfterSpace = (token: RegExp): string[] | null => take(SPACE) && take(token);

  /** Reads a token that must come next: by default, a name. */
  const expect = (token = NAME, what = 'a name'): string =>
    takeAfterSpace(token)?.[0] ?? fail(`expected ${what}`);

  /** The branches of a select or a plural, and the offset before them. */
  const readChoice = (type: string, kind: number, depth: number): unknown[] => {
    expect(/,/y, '","');
    const offset = takeAfterSpace(/offset:\s*(-?\d+)/y)?.[1] ?? 0;
    const branches: Record<string, unknown> = Object.create(null);
    while (takeAfterSpace(/(?=[^}])/y)) {
      const start = position;
      const selector = take(/=(?=-?\d)/y) ? +expect() : expect();
      if (branches[selector]) fail(`the ${type} has two "${selector}" branches`);
      expect(/{/y, '"{"');
      branches[selector] = build(readNodes(depth + 1, kind)[0], start, position);
      expect(/}/y, '"}"');
    }
    if (!branches.other) fail(`the ${type} has no "other" branch`);
    return [kind, branches, +offset];
  };

  /** The style of a number or date, which may be left out. */
  const readStyle = (type: string): unknown[] => {
    const style = takeAfterSpace(/,/y) ? expect(/[^{}]+/y).trim() : '';
    return parseStyle(type, style) ?? fail(`unsupported style "${style}"`);
  };

  /** What follows the `{` of `{name}`, `{name, type, style}` or a choice. */
  const readArgument = (depth: number): unknown => {
    const name = expect();
    const type = takeAfterSpace(/,/y) ? expect() : '';
    // The types that have branches, in the order of their kinds.
    const kind = SELECT + ['select', 'plural', 'selectordinal'].indexOf(type);
    const node = [name, ...(kind < SELECT ? readStyle(type) : readChoice(type, kind, depth))];
    expect(/}/y, '"}"');
    return node;
  };

  /** Text, or a `#`. Outside a plural that is text too, and an apostrophe does not quote it. */
  const readText = (isInPlural: boolean): string | typeof COUNT => {
    if (isInPlural && take(/#/y)) return COUNT;
    const quoted = (isInPlural || source[position + 1] !== '#') && take(QUOTATION)?.[1];
    // Else one character, whatever it is, and what follows up to the next that may be syntax.
    const text = quoted || ((take(/''|.[^{}<'#]*/sy) as string[])[0] as string);
    return text.replaceAll("''", "'");
  };

  /**
   * Reads to the end of the message, or of a branch of the given kind. Inside a tag, it stops after
   * the token that closes it.
   */
  const readNodes = (depth: number, kind = 0, tag?: string): [unknown[], isClosed?: true] => {
    if (depth > MAX_DEPTH) fail('over 32 levels', 'limit-exceeded');
    const nodes: unknown[] = [];
    while (kind ? take(/(?=[^}])/y) : source[position]) {
      const start = position;
      const [token, closes, name, isEmpty] = take(TAG_TOKEN) ?? [];
      let node: unknown;
      if (closes && name === tag) return [nodes, true];
      if (isEmpty || name === 'br') {
        take(/<\/br>/y);
        node = [name, TAG, []];
      } else if (token && !closes && closingTags.has(`</${name}`)) {
        const [children, isClosed] = readNodes(depth + 1, kind, name);
        // Without its pair, a tag is text.
        if (!isClosed) return [[...nodes, token, ...children]];
        node = [name, TAG, children];
      } else {
        position = start;
        node = take(/{/y) ? readArgument(depth) : readText(kind > SELECT);
      }
      nodes.push(build(node, start, position));
    }
    return [nodes];
  };

  // No UTF-16 unit takes more than three bytes, so short text needs no encoding.
  if (source.length > MAX_MESSAGE_BYTES / 4 && new Blob([source]).size > MAX_MESSAGE_BYTES) {
    fail('over 256 KiB', 'limit-exceeded');
  }
  return readNodes(0)[0] as MessageNode[];
};
