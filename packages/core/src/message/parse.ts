import { createError, type ErrorCode } from '../error.ts';
import {
  type ArgumentNode,
  type Branches,
  COUNT,
  type MessageNode,
  SELECT,
  SYNTAX,
  TAG,
} from './nodes.ts';
import { parseStyle } from './style.ts';

const MAX_BYTES = 256 * 1024;
const MAX_DEPTH = 32;

const CHOICES = ['select', 'plural', 'selectordinal'];

// Editors slip direction marks into right-to-left messages; ICU counts them as white space.
const SPACE = /[\s\u200e\u200f]*/y;
// Anything but space and ASCII punctuation, of which `.`, `-` and `_` are allowed.
const NAME = /[^\s\u200e\u200f!-,/:-@[-^`{-~]+/y;
// Attributes are skipped. None may hold `<`, so a failed attempt ends at the next candidate.
const TAG_TOKEN =
  /<(\/?)([\p{L}\d_][\p{L}\d_.-]*)(?:\s+[\w:-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?)*\s*(\/?)>/uy;
// An apostrophe before syntax opens a quotation, unless it elides a word: l'{name}, d'<b>, d'#.
const QUOTED =
  /'(?!(?<=[\p{L}\p{M}]')(?:\{\s*[^\s'{},]+\s*[,}]|<\/?[\p{L}\d_.-]+[\s/>]|#(?!')))([{}<>#](?:''|[^'])*)'?/uy;
const TEXT = /''|.[^{}<'#]*/sy;

/**
 * Parses ICU source text. Throws an `invalid-message` or `limit-exceeded` error with a `position`.
 */
export function parseMessage(source: string): MessageNode[] {
  let position = 0;

  const fail = (cause: string, code: ErrorCode = 'invalid-message'): never => {
    throw createError(code, `${cause} at position ${position}`, { position });
  };

  const checkDepth = (depth: number): unknown =>
    depth > MAX_DEPTH && fail('more than 32 levels of nesting', 'limit-exceeded');

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match;
  };

  const skipSpaceAndTake = (pattern: RegExp): RegExpExecArray | null =>
    take(SPACE) && take(pattern);

  const expect = (pattern: RegExp, what: string): string =>
    skipSpaceAndTake(pattern)?.[0] ?? fail(`expected ${what}`);

  const readArgument = (depth: number): ArgumentNode => {
    const name = expect(NAME, 'a name');
    const type = skipSpaceAndTake(/,/y) ? expect(NAME, 'a type') : '';
    const kind = SELECT + CHOICES.indexOf(type);
    if (kind < SELECT) {
      const style = skipSpaceAndTake(/,/y) ? expect(/[^{}]+/y, 'a style').trim() : '';
      return [name, ...parseStyle(type, style, fail)] as ArgumentNode;
    }

    expect(/,/y, '","');
    const offset = Number(skipSpaceAndTake(/offset\s*:\s*(-?\d+)/y)?.[1]);
    const branches: Branches = Object.create(null);
    while (!skipSpaceAndTake(/(?=})|$/y)) {
      const selector =
        kind > SELECT && take(/=/y)
          ? +expect(/-?\d+(\.\d+)?/y, 'a number')
          : expect(NAME, 'a name');
      if (branches[selector]) fail(`the ${type} has two "${selector}" branches`);
      expect(/{/y, '"{"');
      branches[selector] = readNodes(depth, kind > SELECT);
      expect(/}/y, '"}"');
    }
    if (!branches.other) fail(`the ${type} has no "other" branch`);
    return (offset ? [name, kind, branches, offset] : [name, kind, branches]) as ArgumentNode;
  };

  // An opening tag is kept as text until its closing tag arrives, so one without a pair stays text.
  const readNodes = (depth: number, inPlural?: boolean): MessageNode[] => {
    checkDepth(depth);
    const nodes: MessageNode[] = [];
    // For each name, where its unclosed tags stand. A tag that another has enclosed is stale.
    const opened: Record<string, [index: number, text: string][]> = Object.create(null);
    while (source[position] && !(depth && source[position] === '}')) {
      const tag = take(TAG_TOKEN) as string[] | null;
      if (tag) {
        const [text, closes, name, isEmpty] = tag as [string, string, string, string];
        opened[name] ??= [];
        const [index, opening] = (closes && opened[name].pop()) || [];
        if (isEmpty || name === 'br') {
          nodes.push([name, TAG, []]);
          take(/<\/br>/y);
        } else if (opening && nodes[index as number] === opening) {
          nodes.push([name, TAG, nodes.splice(index as number).slice(1)]);
        } else if (closes) {
          nodes.push(text);
        } else {
          opened[name].push([nodes.push(text) - 1, text]);
        }
      } else if (take(/{/y)) {
        nodes.push(readArgument(depth + 1));
        expect(/}/y, '"}"');
      } else if (inPlural && take(/#/y)) {
        nodes.push(COUNT);
      } else {
        const quoted = (inPlural || source[position + 1] !== '#') && take(QUOTED)?.[1];
        nodes.push((quoted || (take(TEXT) as RegExpExecArray)[0]).replaceAll("''", "'"));
      }
    }
    return nodes;
  };

  // Joins adjacent text, and measures the depth now that it is known which tags have a pair.
  const tidy = (nodes: MessageNode[], depth: number): MessageNode[] => {
    checkDepth(depth);
    const tidied: MessageNode[] = [];
    for (const node of nodes) {
      if (typeof node === 'string') {
        tidied.push(typeof tidied.at(-1) === 'string' ? tidied.pop() + node : node);
        continue;
      }
      tidied.push(node);
      if (!node) continue;
      if (node[1] === TAG) node[2] = tidy(node[2], depth + 1);
      else if ((node[1] as number) >= SELECT) {
        const branches = node[2] as Record<string, MessageNode[]>;
        for (const key in branches) branches[key] = tidy(branches[key] as MessageNode[], depth + 1);
      }
    }
    return tidied;
  };

  // No UTF-16 unit takes more than three bytes, so short text needs no encoding.
  if (source.length > MAX_BYTES / 3 && new TextEncoder().encode(source).length > MAX_BYTES) {
    fail('more than 256 KiB', 'limit-exceeded');
  }
  return SYNTAX.test(source) ? tidy(readNodes(0), 0) : [source];
}
