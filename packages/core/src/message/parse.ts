import { createError, type ErrorCode } from '../error.ts';
import { MAX_DEPTH, MAX_MESSAGE_BYTES } from '../limits.ts';
import { type Branches, COUNT, type MessageNode, SELECT, TAG } from './nodes.ts';
import { parseStyle } from './style.ts';

// Editors slip direction marks into right-to-left messages; ICU counts them as white space.
const SPACE = /[\s\u200e\u200f]*/y;
// Anything but space and ASCII punctuation, of which `.`, `-` and `_` are allowed.
const NAME = /[^\s\u200e\u200f!-,/:-@[-^`{-~]+/y;
// Attributes are skipped. None may hold `<`, so a failed attempt ends at the next candidate.
const TAG_TOKEN =
  /<(\/?)([^\s\u200e\u200f!-,/:-@[-^`{-~]+)(?:\s(?:"[^"<]*"|'[^'<]*'|[^"'<>])*?)?(\/?)>/y;
// An apostrophe before syntax opens a quotation, unless it elides a word: l'{name}, d'<b>, d'#.
const QUOTED =
  /'(?!(?<=[\p{L}\p{M}]')(?:\{[^'{}<#]+[,}]|<\/?\w|#[^'{}<#]))([{}<>#](?:''|[^'])*)'?/uy;
const TEXT = /''|.[^{}<'#]*/sy;

/**
 * Parses ICU source text, in one pass. Text may come in several pieces. Throws an `invalid-message`
 * or `limit-exceeded` error with a `position`.
 */
export const parseMessage = (source: string): MessageNode[] => {
  let position = 0;

  const fail = (cause: string, code: ErrorCode = 'invalid-message'): never => {
    throw createError(code, `${cause} at position ${position}`, { position });
  };

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match;
  };

  const skipSpaceAndTake = (pattern: RegExp): RegExpExecArray | null =>
    take(SPACE) && take(pattern);

  const expect = (pattern = NAME): string =>
    skipSpaceAndTake(pattern)?.[0] ??
    fail(`expected ${pattern.source[1] ? 'a name' : `"${pattern.source}"`}`);

  /** What follows the name in the node of an argument. */
  const readFormat = (depth: number): unknown[] => {
    const type = expect();
    const kind = SELECT + ['select', 'plural', 'selectordinal'].indexOf(type);
    if (kind < SELECT) {
      const style = skipSpaceAndTake(/,/y) ? expect(/[^{}]+/y).trim() : '';
      try {
        return parseStyle(type, style);
      } catch {
        fail(`unsupported style "${style}"`);
      }
    }

    expect(/,/y);
    const offset = skipSpaceAndTake(/offset:\s*(-?\d+)/y);
    const branches: Branches = Object.create(null);
    while (skipSpaceAndTake(/(?=[^}])/y)) {
      const selector = take(/=(?=-?\d)/y) ? +expect() : expect();
      if (branches[selector]) fail(`the ${type} has two "${selector}" branches`);
      expect(/{/y);
      branches[selector] = readNodes([], depth + 1, kind);
      expect(/}/y);
    }
    if (!branches.other) fail(`the ${type} has no "other" branch`);
    return offset ? [kind, branches, +(offset[1] as string)] : [kind, branches];
  };

  const readTextOrArgument = (depth: number, kind: number): unknown => {
    if (take(/{/y)) {
      const node = [expect(), ...(skipSpaceAndTake(/,/y) ? readFormat(depth) : [])];
      expect(/}/y);
      return node;
    }
    if (kind > SELECT && take(/#/y)) return COUNT;
    const quoted = (kind > SELECT || source[position + 1] !== '#') && take(QUOTED)?.[1];
    return (quoted || ((take(TEXT) as string[])[0] as string)).replaceAll("''", "'");
  };

  /** Reads up to the end of a branch of the given kind, or of the tag that `nodes` ends with. */
  const readNodes = (nodes: unknown[], depth: number, kind = 0, tag?: string): MessageNode[] => {
    if (depth > MAX_DEPTH) fail('over 32 levels', 'limit-exceeded');
    const start = nodes.length;
    while (source[position] && !(kind && source[position] === '}')) {
      const from = position;
      const [text, closes, name, isEmpty] = take(TAG_TOKEN) ?? [];
      if (isEmpty || name === 'br') {
        nodes.push([name, TAG, []]);
        take(/<\/br>/y);
      } else if (closes && name === tag) {
        nodes[start - 1] = [name, TAG, nodes.splice(start)];
        break;
      } else if (text && !closes && closingTags.has(`</${name}`)) {
        // It stays text unless its closing tag turns up.
        nodes.push(text);
        readNodes(nodes, depth + 1, kind, name);
      } else {
        position = from;
        nodes.push(readTextOrArgument(depth, kind));
      }
    }
    return nodes as MessageNode[];
  };

  // No UTF-16 unit takes more than three bytes, so short text needs no encoding.
  if (source.length > MAX_MESSAGE_BYTES / 4 && new Blob([source]).size > MAX_MESSAGE_BYTES) {
    fail('over 256 KiB', 'limit-exceeded');
  }
  const closingTags = new Set(source.match(/<\/[^\s<>]+/g));
  return readNodes([], 0);
};
