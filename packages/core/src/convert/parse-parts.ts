import { type ArgumentSyntax, parseSyntax, type Syntax } from '../message/syntax-tree.ts';
import { type ArgumentPart, type FlatPart, type MessagePart, splitText } from './message-part.ts';
import { flattenParts } from './print-message.ts';

const PLACEHOLDER = /\{([\w.-]+)\}/g;
const BUILT_IN_STYLES = ['short', 'medium', 'long', 'full'];

/**
 * Parses ICU into parts, for writing in another syntax. Tags come back as text, just as they were
 * spelled, and `#` as an argument of type `#`. Throws where the message does not parse.
 */
export function parseParts(source: string): FlatPart[] {
  return toParts(parseSyntax(source), '');
}

function toParts(nodes: Syntax[], countName: string): FlatPart[] {
  return flattenParts(nodes.map((node) => toPart(node, countName)));
}

function toPart(node: Syntax, countName: string): MessagePart {
  if (node.kind === 'text') return node.text;
  if (node.kind === 'count') return { name: countName, type: '#' };
  if (node.kind === 'argument') return toArgument(node);
  if (node.kind === 'tag') {
    // In other syntaxes, a placeholder works in an attribute too.
    const opening = splitText(node.opening, PLACEHOLDER, ([, name = '']) => ({ name }));
    return [opening, toParts(node.children, countName), node.closing];
  }
  const { name, type, offset, branches } = node;
  return {
    name,
    type,
    branches: branches.map(({ selector, children }) => [selector, toParts(children, name)]),
    ...(offset && { offset }),
  };
}

function toArgument({ name, type, style, options }: ArgumentSyntax): ArgumentPart {
  if (type === 'format') return { name, type, style };
  if (type === 'auto') return { name, type };
  if (type !== 'number' && type !== 'date' && type !== 'time') return { name };
  if (type !== 'number' && BUILT_IN_STYLES.includes(style)) {
    return { name, type: 'date', style, options: { [`${type}Style`]: style } };
  }
  const given = options && Object.entries(options).filter(([, value]) => value !== undefined);
  const kind = type === 'number' ? type : 'date';
  return { name, type: kind, style, options: given && Object.fromEntries(given) };
}
