import { COUNT, DATE, type MessageNode, NUMBER, ORDINAL, PLURAL, TAG } from '../message/nodes.ts';
import { parseMessage } from '../message/parse.ts';
import { TAG_TOKEN } from './mark-tags.ts';
import { type ChoicePart, type FlatPart, type MessagePart, splitText } from './message-part.ts';
import { flattenParts } from './print-message.ts';

/** A noncharacter, which text does not hold. A tag's number between two survives the parser. */
const MARK = '\uFDD0';
const MARKED = /\uFDD0(\d+)\uFDD0/g;
const PLACEHOLDER = /\{([\w.-]+)\}/g;
const BUILT_IN_STYLE = /^(?:short|medium|long|full)$/;

/**
 * Parses ICU into parts, for writing in another syntax. Tags come back as text, just as they were
 * spelled, and `#` as an argument of type `#`. Throws where the message does not parse.
 */
export function parseParts(source: string): FlatPart[] {
  // Errors must give positions in the source as it was written.
  parseMessage(source);
  const spellings: string[] = [];
  // The parser drops attributes, so each tag is followed by the number of its spelling.
  const masked = source.replace(TAG_TOKEN, (token, closes: string, name: string, _, at: number) => {
    const isHalfOfBreak = name === 'br' && source.startsWith('</br>', at + token.length);
    if (isHalfOfBreak || (closes && name !== 'br')) return token;
    const isPairedBreak = token === '</br>' && source.endsWith('<br>', at);
    return `${token}${MARK}${spellings.push(isPairedBreak ? '<br></br>' : token) - 1}${MARK}`;
  });

  function readNodes(nodes: MessageNode[], countName: string): FlatPart[] {
    const joined = joinTexts(nodes);
    return flattenParts(joined.map((node, index) => readNode(node, countName, joined[index + 1])));
  }

  function openingBefore(next: MessageNode | undefined, otherwise: string): MessagePart {
    const number = typeof next === 'string' && next.startsWith(MARK) && next.split(MARK)[1];
    const spelling = (number && spellings[Number(number)]) || otherwise;
    return splitText(spelling, PLACEHOLDER, ([, name = '']) => ({ name }));
  }

  function readNode(node: MessageNode, countName: string, next?: MessageNode): MessagePart {
    if (node === COUNT) return { name: countName, type: '#' };
    if (typeof node === 'string') return node.replace(MARKED, '');
    const [name] = node;
    if (node[1] === undefined) return { name };
    if (node[1] === TAG) {
      if (node[2].length === 0) return openingBefore(next, `<${name}/>`);
      const opening = openingBefore(joinTexts(node[2])[0], `<${name}>`);
      return [opening, readNodes(node[2], countName), `</${name}>`];
    }
    if (node[1] === DATE && node[2] && BUILT_IN_STYLE.test(node[3] ?? '')) {
      const option = 'hour' in node[2] || 'timeStyle' in node[2] ? 'timeStyle' : 'dateStyle';
      return { name, type: 'date', style: node[3], options: { [option]: node[3] } };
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
