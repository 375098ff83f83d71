import { type Node, nameOf, unwrap } from '@glossa/compiler/internal';
import { decodeHTMLStrict } from 'entities';
import { reindent, removeLines } from './lists.ts';
import { field } from './nodes.ts';
import type { Source } from './source.ts';

export const openingOf = (element: Node): Node => field(element, 'openingElement');

/** An element's attributes by name. A spread is under `...`. */
export function attributesOf(element: Node): Map<string, Node> {
  return new Map(
    openingOf(element).attributes.map((item) => [
      item.name ? nameOf(item.name as Node) : '...',
      item,
    ]),
  );
}

/** The expression or string that an attribute is set to. */
export function attributeValue(attribute: Node | undefined): Node | undefined {
  const value = attribute?.value as Node | null | undefined;
  return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? undefined);
}

/** The children that React gets: comments, and white space between lines, are none. */
export function childrenOf(element: Node): Node[] {
  return field<Node[]>(element, 'children').filter((child) =>
    child.type === 'JSXText'
      ? !/^\s*\n\s*$/.test(String(field(child, 'raw')))
      : unwrap(child).type !== 'JSXEmptyExpression',
  );
}

/** Gives an element another name, in both of its tags. */
export function renameElement(source: Source, element: Node, name: string): void {
  for (const tag of [openingOf(element), field<Node | null>(element, 'closingElement')]) {
    if (tag) source.replace(tag.name as Node, name);
  }
}

export function removeAttribute(source: Source, attribute: Node): void {
  const { length } = source.code.slice(0, attribute.start).trimEnd();
  source.remove({ start: length, end: attribute.end });
}

/** Puts an element's children in its place. Edit them first. */
export function unwrapElement(source: Source, element: Node): void {
  const all = field<Node[]>(element, 'children').filter((child) => source.text(child).trim());
  const [first] = all;
  const last = all.at(-1);
  const isChild = /^JSX(Element|Fragment)$/.test(element.parent.type);
  if (!first || !last) {
    if (isChild) removeLines(source, element);
    else source.discard(element, 'null');
  } else if (isChild || (first === last && first.type === 'JSXElement')) {
    const start = first.start + source.code.slice(first.start).search(/\S/);
    const end = source.code.slice(0, last.end).trimEnd().length;
    source.discard(element, reindent(source, { start, end }, source.indentAt(element.start)));
  } else {
    source.discard(openingOf(element), '<>');
    source.replace(field(element, 'closingElement'), '</>');
  }
}

/** The text that React gets for a text child: entities are read, and line breaks fold into a space. */
export function textOf(child: Node): string {
  const lines = String(field(child, 'raw')).split(/[ \t]*\r?\n[ \t]*/);
  return decodeHTMLStrict(lines.filter(Boolean).join(' '));
}
