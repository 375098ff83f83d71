import { isMember, isWrapper, type Node, nameOf, propertyName } from '../syntax/node.ts';
import { addSource, type Lowering } from './builder.ts';
import { BUILT_IN_FILE } from './built-ins.ts';
import type { Expression, Member } from './expression.ts';

/** The name of a property, or of the member that an expression reads. */
export function lowerName(context: Lowering, node: Node): Expression {
  return node.computed
    ? context.lower(node.key ?? node.property)
    : context.text(node, propertyName(node) ?? '');
}

/** Puts a value into a variable, a property or a destructuring pattern. */
export function assign(context: Lowering, target: Node, value: Expression): void {
  const { make, get, object, giveAway } = context;
  if (isWrapper(target)) assign(context, target.expression, value);
  else if (target.type === 'Identifier') assignVariable(context, target, value);
  else if (target.type === 'AssignmentPattern') {
    const otherwise = context.lower(target.right);
    const fields = { given: value, otherwise, operator: '=' };
    assign(context, target.left, make('fallback', target, fields, [value, otherwise]));
  } else if (target.type === 'ObjectPattern') {
    const taken: Member[] = [];
    for (const part of target.properties) {
      if (part.type === 'RestElement') {
        assign(context, part.argument, object(part, [{ value, isSpread: true }, ...taken]));
        continue;
      }
      const name = lowerName(context, part);
      taken.push({ name, value: context.absent(part) });
      assign(context, part.value as Node, get(part, value, name));
    }
  } else if (target.type === 'ArrayPattern') {
    for (const [index, item] of target.elements.entries()) {
      if (item?.type === 'RestElement') {
        const items = [{ value: get(item, value, '$each') }];
        assign(context, item.argument, object(item, items, { isList: true }));
      } else if (item) assign(context, item, get(item, value, context.text(item, `${index}`)));
    }
  } else {
    giveAway(value);
    if (!isMember(target)) giveAway(context.lower(target));
    else {
      const fields = { object: context.lower(target.object), name: lowerName(context, target) };
      make('write', target, fields, [fields.object]);
    }
  }
}

function assignVariable(context: Lowering, identifier: Node, value: Expression): void {
  const binding = context.bindings.get(identifier);
  // In Svelte, `$store = value` hands the value to the store.
  if (!binding || nameOf(binding.identifier) !== nameOf(identifier)) {
    context.giveAway(value);
    return;
  }
  const variable = context.variableOf(binding);
  const isOwn = context.ownerOf(identifier) === variable.owner || context.file === BUILT_IN_FILE;
  const isLiteral = value.kind === 'text' || value.kind === 'absent';
  addSource(
    variable,
    isOwn || isLiteral ? value : context.make('shared', identifier, { value }, [value]),
  );
  context.written.add(identifier);
}
