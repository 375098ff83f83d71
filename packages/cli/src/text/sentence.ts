import { dottedName, type Node, unwrap } from '@glossa/compiler/internal';
import { stringOf } from '../edit/nodes.ts';
import { outcomes } from './find-in-expression.ts';
import type { Finder } from './finder.ts';
import { type Element, holdsMarkup, isComponent, type Markup } from './markup.ts';
import { type Part, SPACE_AT_START, shownText, trimParts } from './parts.ts';
import { hasWords, holdsCode, isUntranslated } from './readable.ts';

const INLINE =
  /^(a|abbr|b|bdi|bdo|br|button|cite|code|data|del|dfn|em|i|img|input|ins|kbd|label|mark|output|q|s|samp|small|span|strong|sub|sup|svg|time|u|var|wbr)$/;
const GRAPHIC = /^(br|img|input|svg|wbr|slot)$|Icon|Image|Logo|Spinner/;
/** Values that are likely to be elements, which a message cannot print. */
const ELEMENT_VALUE = /(^|\.)(children|content)$|(icon|node|element|component|slot)$|^render/i;

/** The text that a child shows by itself, if it is text. */
export function textOf({ source, spacing }: Finder, child: Markup): string | undefined {
  if (child.kind === 'expression') return stringOf(child.expression);
  return child.kind === 'text'
    ? shownText(source.code.slice(child.start, child.end), spacing)
    : undefined;
}

/** Whether a child can be part of a sentence. Any other ends the one before it. */
export function isInline(finder: Finder, child: Markup): boolean {
  const written = finder.source.code.slice(child.start, child.end);
  const start = child.start + (SPACE_AT_START.exec(written)?.[0].length ?? 0);
  if (child.kind === 'text')
    return !finder.isIgnored(child.node, start) && !written.includes('glossa-ignore');
  if (child.kind === 'comment' || finder.isIgnored(child.node)) return false;
  if (child.kind === 'expression') return true;
  // A constant or a snippet is visible only where it is declared.
  if (child.kind !== 'element')
    return !/^(ConstTag|SnippetBlock|AstroDoctype)$/.test(child.node.type);
  const isPlaced = child.attributes.some(({ name }) => /^(slot$|client:|server:)/.test(name));
  if (isPlaced || !(INLINE.test(child.name) || isComponent(child))) return false;
  return GRAPHIC.test(child.name) || child.children.every((inner) => isInline(finder, inner));
}

/** Whether an expression gives text or a number, and never an element or `false`. */
function isValue({ source }: Finder, expression: Node): boolean {
  const node = unwrap(expression);
  const isElement = (outcome: Node): boolean => {
    const name = dottedName(outcome.callee ?? outcome);
    const isTyped =
      /^\w+$/.test(name) &&
      new RegExp(`\\b${name}\\??: [\\w. |]*(ReactNode|Element)`).test(source.code);
    return (
      isTyped ||
      ELEMENT_VALUE.test(name) ||
      /\.(map|rich)$|^undefined$/.test(name) ||
      (outcome.type === 'Literal' && !outcome.value && outcome.value !== '')
    );
  };
  return node.operator !== '&&' && !holdsMarkup(source, node) && !outcomes(node).some(isElement);
}

/** Whether a child at the edge of a sentence is no part of it, as an icon or white space is not. */
export function isDecoration(finder: Finder, child: Markup): boolean {
  const text = textOf(finder, child);
  if (text !== undefined) return SPACE_AT_START.exec(text)?.[0] === text;
  if (child.kind === 'expression') return !isValue(finder, child.expression);
  if (child.kind !== 'element' || GRAPHIC.test(child.name)) return true;
  if (isComponent(child) && child.children.length === 0) {
    // `Updated <Date />` is a sentence, and a component on a line of its own is none.
    return (
      /(^|\n)[ \t]*$/.test(finder.source.code.slice(0, child.start)) &&
      child.attributes.length === 0
    );
  }
  const isSymbol = (inner: Markup): boolean => !/[\p{L}\p{N}]/u.test(textOf(finder, inner) ?? 'a');
  return child.children.every((inner) => isSymbol(inner) || isDecoration(finder, inner));
}

/** Whether an element in a sentence has words or values of the message inside it. */
function hasText(finder: Finder, element: Element): boolean {
  const { source } = finder;
  if (GRAPHIC.test(element.name) || holdsCode(source, element) || isUntranslated(source, element))
    return false;
  return element.children.some((child) => {
    if (child.kind === 'element') return hasText(finder, child);
    const text = textOf(finder, child);
    if (text !== undefined) return hasWords(text);
    return child.kind === 'expression' && isValue(finder, child.expression);
  });
}

/** The parts of a sentence. `keep` hears of each child that stays in the code as a whole. */
export function sentenceParts(
  finder: Finder,
  children: Markup[],
  keep: (child: Markup) => void,
): Part[] {
  return children.map((child): Part => {
    const text = textOf(finder, child);
    if (text !== undefined) return text;
    if (child.kind === 'element' && hasText(finder, child)) {
      const parts = sentenceParts(finder, child.children, keep);
      return {
        tag: child.name,
        open: { start: child.start, end: child.children[0]?.start as number },
        close: { start: child.children.at(-1)?.end as number, end: child.end },
        parts: finder.spacing === 'svelte' ? trimParts(parts) : parts,
      };
    }
    keep(child);
    if (child.kind === 'element') return { tag: child.name, open: child };
    if (child.kind !== 'expression') return { tag: 'part', open: child };
    if (isValue(finder, child.expression)) return { value: child.expression };
    return { tag: dottedName(child.expression).split('.').at(-1) || 'part', open: child };
  });
}
