import { childrenOf, isMember, type Node, propertyName } from '../syntax/node.ts';
import { COMPONENT_BODY } from '../syntax/parse-source.ts';
import type { Lowering } from './builder.ts';
import type { Expression, Fn } from './expression.ts';
import { assign } from './lower-pattern.ts';

export function lowerFunction(context: Lowering, node: Node): Fn {
  const fn = context.functionOf(node);
  if (node.id) assign(context, node.id, fn);
  for (const pattern of node.params.filter(({ name }) => name !== 'this')) {
    const index = fn.parameters.length;
    const isRest = pattern.type === 'RestElement';
    const value = context.make('parameter', pattern, { owner: fn, index, isRest });
    fn.parameters.push(value);
    if (!isRest) assign(context, pattern, value);
    else assign(context, pattern.argument, context.object(pattern, [{ value }], { isList: true }));
  }
  const body = node.body as Node;
  const value = context.lower(body);
  if (body.type !== 'BlockStatement') addResult(fn, value);
  else if (node.generator) addResult(fn, context.unknown(node));
  else if (!/^(Return|Throw)Statement$/.test((body.body as Node[]).at(-1)?.type ?? '')) {
    addResult(fn, context.absent(node));
  }
  return fn;
}

/** A Svelte or Astro component is a function of its props. */
export function lowerComponentBody(context: Lowering, node: Node): Fn {
  const fn = context.functionOf(node);
  fn.parameters.push(context.make('parameter', node, { owner: fn, index: 0 }));
  addResult(fn, context.unknown(node));
  for (const child of childrenOf(node)) context.giveAway(context.lower(child));
  return fn;
}

export function lowerReturn(context: Lowering, node: Node): void {
  const value = node.argument ? context.lower(node.argument) : context.absent(node);
  let owner = node.parent;
  while (owner && !owner.params) owner = owner.parent;
  if (!owner || owner.generator) context.giveAway(value);
  else addResult(context.functionOf(owner), value);
}

/** What a function has without naming it: `this`, `arguments`, and a component's props and self. */
export function lowerImplicit(context: Lowering, node: Node, name: string): Expression {
  const isOwner = ({ type }: Node): boolean =>
    type === COMPONENT_BODY || (/^(this|arguments)$/.test(name) && type.startsWith('Function'));
  let owner = node.parent;
  while (owner && !isOwner(owner)) owner = owner.parent;
  const fn = owner && context.functionOf(owner);
  const member = name === 'Astro' && isMember(node.parent) ? propertyName(node.parent) : undefined;
  const [props] = fn?.parameters ?? [];
  if (!fn) return context.unknown(node);
  if (member === 'props' && props) {
    return context.object(node, [{ name: context.text(node, member), value: props }]);
  }
  if (name === 'this') fn.readsThis = true;
  else if (member === 'self' || name === 'self') context.giveAway(fn);
  else if (member === undefined) fn.readsArguments = true;
  return context.unknown(node);
}

function addResult(fn: Fn, value: Expression): void {
  fn.results.push(value);
  value.uses.push(fn);
}
