// The tree that tools work on. Nodes are made to be small and quick to render; this keeps what they
// leave out, and its spans cover the source with no gap, so nothing of a message is lost.

import { type ArgumentNode, COUNT, ORDINAL, SELECT, TAG, type TagNode } from './nodes.ts';
import { parseMessage } from './parse.ts';
import { NAME, SPACE, TAG_TOKEN } from './tokens.ts';

/** A place in the source: `source.slice(start, end)`. */
export interface Span {
  start: number;
  end: number;
}

/** All the text between two other nodes. */
export interface TextSyntax extends Span {
  kind: 'text';
  /** As it is shown, without the apostrophes that quote. */
  text: string;
  /** Each stretch of it that an apostrophe has quoted. */
  quotations: string[];
  /** What would be a tag in it, if it had its pair. */
  unpaired: { name: string; closes: boolean }[];
}

/** `#`. */
export interface CountSyntax extends Span {
  kind: 'count';
}

/** `{name}` or `{name, type, style}`. */
export interface ArgumentSyntax extends Span {
  kind: 'argument';
  name: string;
  /** As written, known or not; empty if there is none. So is `style`. */
  type: string;
  style: string;
  /** For a number, date or time: the style as Intl options, unless only the app's `formats` have it. */
  options: object | undefined;
}

/** The span is that of the content, inside the braces. */
export interface BranchSyntax extends Span {
  /** `one`, or `=1` however that number was written. */
  selector: string;
  children: Syntax[];
}

export interface ChoiceSyntax extends Span {
  kind: 'choice';
  name: string;
  type: 'select' | 'plural' | 'selectordinal';
  offset: number;
  /** In the order of the source. */
  branches: BranchSyntax[];
}

export interface TagSyntax extends Span {
  kind: 'tag';
  name: string;
  /** As written, with its attributes. */
  opening: string;
  /** As written; empty for `<br>` and `<icon/>`. */
  closing: string;
  children: Syntax[];
}

export type Syntax = TextSyntax | CountSyntax | ArgumentSyntax | ChoiceSyntax | TagSyntax;

/** What the parser read, and where. A branch is the list of what was read in it. */
interface Read<Value = string | typeof COUNT | ArgumentNode | TagNode> extends Span {
  value: Value;
}

/** An opening tag that nothing closes is given back as bare text. */
type ReadList = (Read | string)[];

/** Parses ICU source text for a tool. Throws what `parseMessage` throws. */
export function parseSyntax(source: string): Syntax[] {
  const list: unknown = parseMessage(source, (value, start, end) => ({ value, start, end }));
  return toSyntax(list as ReadList, 0, source);
}

function tokenAt(token: RegExp, source: string, position: number): string[] {
  token.lastIndex = position;
  return token.exec(source) ?? [];
}

function toSyntax(list: ReadList, from: number, source: string): Syntax[] {
  const nodes: Syntax[] = [];
  for (const item of list) {
    const start = nodes.at(-1)?.end ?? from;
    const { value, end } =
      typeof item === 'string' ? { value: item, end: start + item.length } : item;
    const span = { start, end };
    if (typeof value === 'string') addText(nodes, value, span, source);
    else if (value === COUNT) nodes.push({ kind: 'count', start, end });
    else if (value[1] === TAG) nodes.push(toTag(value, span, source));
    else if ((value[1] ?? 0) >= SELECT) nodes.push(toChoice(value, span, source));
    else nodes.push(toArgument(value, span, source));
  }
  return nodes;
}

/** The parser gives text in pieces: a new one begins wherever syntax might have. */
function addText(nodes: Syntax[], piece: string, { start, end }: Span, source: string): void {
  let node = nodes.at(-1);
  if (node?.kind !== 'text') {
    node = { kind: 'text', start, end, text: '', quotations: [], unpaired: [] };
    nodes.push(node);
  }
  node.text += piece;
  node.end = end;
  if (source[start] === "'" && piece[0] !== "'") node.quotations.push(piece);
  const [, slash, name] = source[start] === '<' ? tokenAt(TAG_TOKEN, source, start) : [];
  if (name) node.unpaired.push({ name, closes: slash === '/' });
}

function toTag([name, , content]: TagNode, { start, end }: Span, source: string): TagSyntax {
  const [opening = ''] = tokenAt(TAG_TOKEN, source, start);
  const children = toSyntax(content as ReadList, start + opening.length, source);
  const closing = source.slice(children.at(-1)?.end ?? start + opening.length, end);
  return { kind: 'tag', start, end, name, opening, closing, children };
}

function toChoice(node: ArgumentNode, { start, end }: Span, source: string): ChoiceSyntax {
  const [name, kind, read, offset] = node as [string, number, unknown, number];
  const branches = Object.entries(read as Record<string, Read<ReadList>>).map(([key, branch]) => {
    const content = source.indexOf('{', branch.start) + 1;
    const isExact = source[branch.start] === '=' || (kind !== SELECT && /^-?\d/.test(key));
    const children = toSyntax(branch.value, content, source);
    return { selector: isExact ? `=${key}` : key, start: content, end: branch.end, children };
  });
  branches.sort((first, second) => first.start - second.start);
  const type = kind === SELECT ? 'select' : kind === ORDINAL ? 'selectordinal' : 'plural';
  return { kind: 'choice', start, end, name, type, offset, branches };
}

function toArgument(node: ArgumentNode, { start, end }: Span, source: string): ArgumentSyntax {
  // Neither a name nor a type can hold a comma.
  const [, padded = '', ...rest] = source.slice(start + 1, end - 1).split(',');
  const [space = ''] = tokenAt(SPACE, padded, 0);
  const [type = ''] = tokenAt(NAME, padded, space.length);
  const style = rest.join(',').replace(SPACE, '').trim();
  const options = (node[1] ?? 0) > 0 ? (node as unknown[])[2] || undefined : undefined;
  return { kind: 'argument', start, end, name: node[0], type, style, options };
}
