import { type Node, unwrap } from '@glossa/compiler/internal';
import { decodeHTML } from 'entities';
import type { Span } from '../edit/source.ts';
import { hasWords } from './readable.ts';

/** A piece of a message: text as it shows, a value, or a tag with the code that stays behind. */
export type Part = string | { value: Node } | Tag;

export interface Tag {
  /** What to name it after. */
  tag: string;
  /** The code before its content; for a tag with no `parts`, all of its code. */
  open: Span | string;
  close?: Span | string;
  parts?: Part[];
}

/** How a kind of file treats line breaks in its markup. */
export type Spacing = 'jsx' | 'html' | 'svelte';

/** Not `\s`, which has the no-break space. */
export const SPACE_AT_START: RegExp = /^[ \t\r\n]*/;
export const SPACE_AT_END: RegExp = /[ \t\r\n]*$/;
const LINE_BREAK = /[ \t]*\r?\n[ \t\r\n]*/g;
const HTML_TAG = /<(\/?)([a-z][a-z\d]*)(?:\s[^<>]*)?>/g;

/** The text that written markup shows. JSX drops a line break beside an element; HTML keeps a space. */
export function shownText(written: string, spacing: Spacing): string {
  const isAtEdge = (match: string, at: number): boolean =>
    at === 0 || at + match.length === written.length;
  return decodeHTML(
    written.replace(LINE_BREAK, (match, at) =>
      spacing === 'jsx' && isAtEdge(match, at) ? '' : ' ',
    ),
  );
}

/** The parts without the white space at either end. */
export function trimParts(parts: Part[]): Part[] {
  return parts.map((part, index) => {
    if (typeof part !== 'string') return part;
    const rest = index === 0 ? part.replace(SPACE_AT_START, '') : part;
    return index === parts.length - 1 ? rest.replace(SPACE_AT_END, '') : rest;
  });
}

/** The text of the parts, with a space for each value or tag. */
export function plainText(parts: Part[]): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part;
      return 'value' in part ? ' ' : ` ${plainText(part.parts ?? [])} `;
    })
    .join('');
}

/** The parts of a string, a template or a sum of them. Any other expression has none. */
export function stringParts(expression: Node): Part[] | undefined {
  const node = unwrap(expression);
  if (node.type === 'Literal') return typeof node.value === 'string' ? [node.value] : undefined;
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap(({ value }, index): Part[] => {
      const next = node.expressions[index];
      return next ? [value.cooked, { value: next }] : [value.cooked];
    });
  }
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  const [left, right] = [stringParts(node.left), stringParts(node.right)];
  if (!left && !right) return undefined;
  return [...(left ?? [{ value: node.left }]), ...(right ?? [{ value: node.right }])];
}

/** The parts of a string that is HTML, such as one for `set:html`, if its tags are in pairs. */
export function htmlParts(html: string): Part[] | undefined {
  const open: Tag[] = [{ tag: '', open: '', parts: [] }];
  let position = 0;
  for (const { 0: token, 1: closes, 2: tag = '', index } of html.matchAll(HTML_TAG)) {
    const inner = open.at(-1) as Tag;
    inner.parts?.push(decodeHTML(html.slice(position, index)));
    position = index + token.length;
    if (closes) {
      if (open.pop()?.tag !== tag) return undefined;
      inner.close = token;
    } else {
      const isEmpty = /^(br|img|wbr|hr)$/.test(tag) || token.endsWith('/>');
      const opened: Tag = { tag, open: token, ...(!isEmpty && { parts: [] }) };
      inner.parts?.push(opened);
      if (!isEmpty) open.push(opened);
    }
  }
  const parts = [...(open[0]?.parts ?? []), decodeHTML(html.slice(position))];
  return open.length === 1 && hasWords(plainText(parts)) ? parts : undefined;
}

export const hasHtml = (text: string): boolean => text.search(HTML_TAG) >= 0;
