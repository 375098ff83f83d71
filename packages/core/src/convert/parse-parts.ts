import { COUNT, DATE, type MessageNode, NUMBER, ORDINAL, PLURAL, TAG } from '../message/nodes.ts';
import { parseMessage } from '../message/parse.ts';
import { SPREAD_ATTRIBUTE, TAG_TOKEN } from './mark-tags.ts';
import { type ChoicePart, type FlatPart, type MessagePart, splitText } from './message-part.ts';
import { flattenParts } from './print-message.ts';

/** A noncharacter, which text does not hold. A tag's number between two survives the parser. */
const MARK = '\uFDD0';
const MARKED = /(?:<[^<>\s]+>)?\uFDD0(\d+)\uFDD0/g;
const PLACEHOLDER = new RegExp(String.raw`${SPREAD_ATTRIBUTE}="\{([\w.-]+)\}"|\{([\w.-]+)\}`, 'g');

/**
 * Parses ICU into parts, for writing in another syntax. Tags come back as text, just as they were
 * spelled, and `#` as an argument of type `#`. Throws where the message does not parse.
 */
export function parseParts(source: string): FlatPart[] {
  // Errors must give positions in the source as it was written.
  parseMessage(source);
  const spellings: string[] = [];
  const masked = source.replace(
    TAG_TOKEN,
    (token, closes: string, name: string, isEmpty: string) => {
      const isVoid = isEmpty || name === 'br';
      if (closes && !isVoid) return token;
      return `<${name}${isVoid ? '/' : ''}>${MARK}${spellings.push(token) - 1}${MARK}`;
    },
  );

  const readNodes = (nodes: MessageNode[], countName: string, inTag = false): FlatPart[] =>
    flattenParts(
      joinTexts(nodes).map((node, index) => readNode(node, countName, inTag && index === 0)),
    );

  function readNode(node: MessageNode, countName: string, opensTag: boolean): MessagePart {
    if (node === COUNT) return { name: countName, type: '#' };
    if (typeof node === 'string') {
      return splitText(node, MARKED, ([found, number]) => {
        const spelling = spellings[Number(number)] ?? '';
        if (!opensTag && !found.startsWith(MARK)) return spelling;
        return splitText(spelling, PLACEHOLDER, (match) => ({ name: match[1] ?? match[2] ?? '' }));
      });
    }
    const [name] = node;
    if (node[1] === undefined) return { name };
    if (node[1] === TAG) {
      return node[2].length > 0 ? [readNodes(node[2], countName, true), `</${name}>`] : '';
    }
    if (node[1] === NUMBER || node[1] === DATE) {
      const given = Object.entries(node[2] || {}).filter(([, value]) => value !== undefined);
      const options = node[2] || !node[3] ? Object.fromEntries(given) : undefined;
      return { name, type: node[1] === NUMBER ? 'number' : 'date', style: node[3], options };
    }
    const [, kind, branches, offset] = node as [
      string,
      number,
      Record<string, MessageNode[]>,
      number?,
    ];
    const type = kind === PLURAL ? 'plural' : kind === ORDINAL ? 'selectordinal' : 'select';
    const read = Object.entries(branches).map(([key, body]): ChoicePart['branches'][number] => [
      type !== 'select' && /^-?\d/.test(key) ? `=${key}` : key,
      readNodes(body, name),
    ]);
    return { name, type, branches: read, ...(offset && { offset }) };
  }

  return readNodes(parseMessage(masked), '');
}

/** The parser may give a text in pieces. */
function joinTexts(nodes: MessageNode[]): MessageNode[] {
  const joined: MessageNode[] = [];
  for (const node of nodes) {
    const continues = typeof node === 'string' && typeof joined.at(-1) === 'string';
    joined.push(continues ? joined.pop() + node : node);
  }
  return joined;
}
