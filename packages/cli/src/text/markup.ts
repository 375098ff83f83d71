import type { Node } from '@glossa/compiler/internal';
import { field } from '../edit/nodes.ts';
import type { Source, Span } from '../edit/source.ts';

/** JSX, Astro and Svelte markup in one shape. */
export type Markup = Span & { node: Node } & (
    | { kind: 'text' | 'comment' }
    | { kind: 'expression'; expression: Node }
    | { kind: 'element'; name: string; attributes: Attribute[]; children: Markup[] }
    /** Svelte's `{#if}` and the like, and whatever else is not known. */
    | { kind: 'block'; branches: Markup[][] }
  );

export type Element = Extract<Markup, { kind: 'element' }>;

export interface Attribute extends Span {
  node: Node;
  name: string;
  /** Its text and expressions. Only Svelte mixes the two. */
  value: Markup[];
}

const BRANCHES = 'consequent alternate body fallback pending then catch fragment'.split(' ');

const isJsx = (node: Node | undefined): boolean => /^JSX(Element|Fragment)$/.test(node?.type ?? '');

/** Whether a node is markup or has some inside it. */
export function holdsMarkup(source: Source, { start, end }: Span): boolean {
  return source.nodes.some((node) => isJsx(node) && start <= node.start && node.end <= end);
}

/** Each stretch of markup in a file. One inside an expression comes before the one around it. */
export function listMarkup(source: Source): Markup[][] {
  const convert = (node: Node): Markup => toMarkup(node, source.code);
  return source.nodes.flatMap((node): Markup[][] => {
    if (node.type === 'ComponentBody') {
      const body = (node.body as Node[]).flatMap((each) => field<Node[]>(each, 'nodes') ?? each);
      const isSvelte = source.path.endsWith('.svelte');
      const isTemplate = (each: Node): boolean =>
        isSvelte ? each.parent.type === 'Fragment' : /^(JSX|Astro)/.test(each.type);
      return [body.filter(isTemplate).map(convert)];
    }
    const isNested = isJsx(node.parent) || node.parent?.type === 'ComponentBody';
    return isJsx(node) && !isNested ? [[convert(node)]] : [];
  });
}

function toMarkup(node: Node, code: string): Markup {
  const place = { node, start: node.start, end: node.end };
  const convert = (nodes: Node[] = []): Markup[] => nodes.map((each) => toMarkup(each, code));
  if (/^(JSX)?Text$/.test(node.type)) return { ...place, kind: 'text' };
  if (node.type.endsWith('Comment') || node.expression?.type === 'JSXEmptyExpression') {
    return { ...place, kind: 'comment' };
  }
  if (/^(JSXExpressionContainer|ExpressionTag)$/.test(node.type)) {
    return { ...place, kind: 'expression', expression: node.expression };
  }
  if (!isJsx(node) && !node.attributes) {
    const branches = BRANCHES.map((name) => field<Node['fragment']>(node, name)?.nodes);
    return { ...place, kind: 'block', branches: branches.filter(Boolean).map(convert) };
  }
  const opening = field<Node | undefined>(node, 'openingElement') ?? node;
  return {
    ...place,
    kind: 'element',
    name: /^<([^\s/>]*)/.exec(code.slice(node.start, node.end))?.[1] ?? '',
    attributes: (opening.attributes ?? []).map((each) => toAttribute(each, code)),
    children: convert(field<Node[]>(node, 'children') ?? node.fragment.nodes),
  };
}

function toAttribute(node: Node, code: string): Attribute {
  const { start, end } = node;
  const written = node.value && node.value !== true ? [node.value as Node].flat() : [];
  const value = written.map((each): Markup => {
    if (each.type !== 'Literal') return toMarkup(each, code);
    const quote = Number(/["']/.test(code[each.start] ?? ''));
    return { node: each, kind: 'text', start: each.start + quote, end: each.end - quote };
  });
  return { node, start, end, name: /^[^\s=]*/.exec(code.slice(start, end))?.[0] ?? '', value };
}

/** What an attribute of an element is set to, as it is written. */
export function attributeText(source: Source, element: Element, name: string): string | undefined {
  const found = element.attributes.find((attribute) => attribute.name === name);
  return found?.value.map(({ start, end }) => source.code.slice(start, end)).join('');
}

export const isComponent = ({ name }: Element): boolean => /^[A-Z]|\./.test(name);
