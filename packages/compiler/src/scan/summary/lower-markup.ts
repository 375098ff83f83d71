import { decodeHTMLStrict } from 'entities/decode';
import { childrenOf, isSpread, type Node, nameOf } from '../syntax/node.ts';
import type { Lowering } from './builder.ts';
import type { Expression, Member } from './expression.ts';
import { callComponent } from './lower-call.ts';
import { assign } from './lower-pattern.ts';

/** Attributes of an HTML element whose value is only printed. */
const PRINTED = /^(key|style|class(Name)?)$/;

/** Svelte and Astro have slots where React has children, and cannot clone an element. */
const hasSlots = ({ file }: Lowering): boolean => /\.(svelte|astro)$/.test(file);

export function lowerJsx(context: Lowering, node: Node): Expression {
  const { lower, giveAway, text } = context;
  const opening = node.openingElement as Node | undefined;
  const children = node.children
    .filter((child) => child.type !== 'JSXText' || String(child.value).trim())
    .filter((child) => child.expression?.type !== 'JSXEmptyExpression')
    .map(lower);
  if (hasSlots(context)) children.forEach(giveAway);
  if (!opening) return context.unknown(node);

  const members = opening.attributes.map((attribute): Member => {
    if (isSpread(attribute)) return { value: lower(attribute.argument), isSpread: true };
    const written = attribute.value as Node | null;
    // JSX compilers decode entities, and join the lines of an attribute.
    const value =
      written?.type === 'Literal'
        ? text(written, decodeHTMLStrict(nameOf(written).replace(/\r?\n\s+/g, ' ')))
        : written
          ? lower(written)
          : text(attribute, 'true');
    const name = nameOf(attribute.name as Node);
    if (name === 'ref') giveAway(value);
    return { name: text(attribute, name), value, around: ['{', '}'] };
  });
  const tag = opening.name as Node;
  if (tag.parent !== opening) {
    const isKept = ({ name }: Member): boolean => name?.kind !== 'text' || !PRINTED.test(name.text);
    const attributes = context.object(opening, members.filter(isKept));
    giveAway(attributes);
    if (tag.name === 'script') context.loaders.push({ node: opening, args: [attributes] });
    return context.unknown(node);
  }
  const [only] = children;
  if (only) {
    const items = children.map((value) => ({ value }));
    const given = children.length > 1 ? context.object(node, items, { isList: true }) : only;
    const value = hasSlots(context) ? context.unknown(node) : given;
    members.push({ name: text(node, 'children'), value });
  }
  const props = context.object(opening, members);
  return callComponent(context, opening, lower(tag), props, !hasSlots(context));
}

export function lowerSvelteComponent(context: Lowering, node: Node): Expression {
  const { lower, giveAway, text, unknown } = context;
  const unknownProp = (name: string): Member => ({ name: text(node, name), value: unknown(node) });
  const lowerPart = (part: Node): Expression =>
    part.type === 'Text'
      ? text(part, (part as Node & { data: string }).data)
      : lower(part.expression);

  const members = node.attributes.flatMap((attribute): Member[] => {
    if (isSpread(attribute)) return [{ value: lower(attribute.expression), isSpread: true }];
    if (attribute.type !== 'Attribute') {
      lower(attribute);
      return attribute.type === 'BindDirective' ? [unknownProp(nameOf(attribute))] : [];
    }
    const parts =
      attribute.value === true ? [] : ([attribute.value].flat() as Node[]).map(lowerPart);
    const joined = (): Expression =>
      attribute.value === true
        ? text(attribute, 'true')
        : context.make('joined', attribute, { parts });
    const value = (parts.length === 1 && parts[0]) || joined();
    return [{ name: text(attribute, nameOf(attribute)), value }];
  });
  for (const child of node.fragment.nodes) {
    giveAway(lower(child));
    members.push(
      unknownProp(child.type === 'SnippetBlock' ? nameOf(child.expression) : 'children'),
    );
  }
  return callComponent(context, node, lower(node.callee), context.object(node, members), false);
}

export function lowerEachBlock(context: Lowering, node: Node): void {
  const list = context.lower(node.expression);
  if (node.context) {
    assign(context, node.context, context.get(node, list, '$each'));
    // Assigning to an item, or binding to it, changes the list.
    const isAssigned = (part: Node): boolean =>
      (context.bindings.get(part)?.writes.length ?? 0) > 1 || childrenOf(part).some(isAssigned);
    if (isAssigned(node.context)) context.giveAway(list);
  }
  for (const child of childrenOf(node)) {
    if (child !== node.expression && child !== node.context) context.lower(child);
  }
}
