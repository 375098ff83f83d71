import { childrenOf, isFunction, isSpread, isWrapper, type Node, nameOf } from '../syntax/node.ts';
import { COMPONENT_BODY } from '../syntax/parse-source.ts';
import type { Lowering } from './builder.ts';
import { BUILT_IN_FILE } from './built-ins.ts';
import type { Expression, Member, Selector } from './expression.ts';
import { builtInName, loadModules, lowerCall } from './lower-call.ts';
import { lowerComponentBody, lowerFunction, lowerImplicit, lowerReturn } from './lower-function.ts';
import { lowerEachBlock, lowerJsx, lowerSvelteComponent } from './lower-markup.ts';
import { assign, lowerName } from './lower-pattern.ts';

/** Where a value is only compared, printed or dropped. */
const DEAD_END =
  /^((Expression|Block|If|While|DoWhile|For|Switch)Statement|SwitchCase|StaticBlock|TSModuleBlock|(Unary|Binary)Expression|(If|Key)Block|ExportNamedDeclaration)$/;
const IMPLICIT = /^(arguments|Astro|\$\$props|\$\$restProps)$/;

/** The expression for a node. Whatever is not understood gives all its parts to unknown code. */
export function lowerNode(context: Lowering, node: Node): Expression {
  const { lower, make, unknown } = context;
  if (isWrapper(node)) {
    // Replacing it means replacing its casts and braces too.
    return Object.assign(lower(node.expression ?? node.argument), {
      start: node.start,
      end: node.end,
    });
  }
  if (isFunction(node)) {
    const fn = lowerFunction(context, node);
    const isValue = node.type !== 'FunctionDeclaration' || node.parent.type.includes('Default');
    return isValue ? fn : unknown(node);
  }
  switch (node.type) {
    case 'Literal':
      if (node.value === null) return make('absent', node, { printed: 'null' });
      return typeof node.value === 'object' ? unknown(node) : context.text(node, `${node.value}`);
    case 'TemplateLiteral': {
      const isTagged = node.parent.type === 'TaggedTemplateExpression';
      if (isTagged) break;
      const parts = node.quasis.flatMap(({ value }, index) => [
        context.text(node, value.cooked),
        ...node.expressions.slice(index, index + 1).map(lower),
      ]);
      return (parts.length === 1 && parts[0]) || make('joined', node, { parts });
    }
    case 'BinaryExpression':
      if (node.operator !== '+') break;
      return make('joined', node, { parts: [lower(node.left), lower(node.right)], isSum: true });
    case 'ConditionalExpression':
      lower(node.test);
      return context.either(node, [lower(node.consequent), lower(node.alternate)]);
    case 'LogicalExpression': {
      const [given, otherwise] = [lower(node.left), lower(node.right)];
      return node.operator === '&&'
        ? context.either(node, [make('absent', node, {}), otherwise])
        : make('fallback', node, { given, otherwise, operator: node.operator }, [given, otherwise]);
    }
    case 'SequenceExpression':
      return context.either(node, node.expressions.map(lower).slice(-1));
    case 'Identifier':
    case 'JSXIdentifier':
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return lowerRead(context, node);
    case 'ThisExpression':
      return lowerImplicit(context, node, 'this');
    case 'CallExpression':
      return lowerCall(context, node);
    case 'NewExpression':
      if (builtInName(context, node.callee) !== 'Set') break;
      return lowerCall(context, node);
    case 'ImportExpression':
      return loadModules(context, node, [lower(node.source)]);
    case 'ObjectExpression':
      return lowerObject(context, node);
    case 'ArrayExpression':
      return lowerList(context, node);
    case 'JSXElement':
    case 'JSXFragment':
      return lowerJsx(context, node);
    case 'Component':
      return lowerSvelteComponent(context, node);
    case COMPONENT_BODY:
      return lowerComponentBody(context, node);
    case 'AssignmentExpression': {
      const value = lower(node.right);
      const isPlain = /^(\?\?|\|\||&&)?=$/.test(node.operator);
      assign(context, node.left, isPlain ? value : unknown(node));
      if (node.operator === '=') return context.either(node, [value]);
      return isPlain ? context.either(node, [lower(node.left), value]) : unknown(node);
    }
    default:
      if (lowerStatement(context, node)) return unknown(node);
  }
  const isDeadEnd = DEAD_END.test(node.type);
  for (const child of childrenOf(node)) {
    const value = lower(child);
    if (!isDeadEnd) context.giveAway(value);
  }
  return unknown(node);
}

/** Reads the nodes that give no value but move one, and tells whether it was such a node. */
function lowerStatement(context: Lowering, node: Node): boolean {
  const { lower, unknown } = context;
  switch (node.type) {
    case 'VariableDeclarator': {
      const given = node.parent.declare ? unknown(node) : context.absent(node);
      assign(context, node.id, node.init ? lower(node.init) : given);
      return true;
    }
    case 'ForOfStatement':
    case 'ForInStatement': {
      const selector = node.type === 'ForOfStatement' ? '$each' : '$names';
      const target = node.left.declarations?.[0]?.id ?? node.left;
      assign(context, target, context.get(node.right, lower(node.right), selector));
      lower(node.body as Node);
      return true;
    }
    case 'ReturnStatement':
      lowerReturn(context, node);
      return true;
    case 'UnaryExpression':
    case 'UpdateExpression':
      if (!/^(delete|\+\+|--)$/.test(node.operator)) return false;
      assign(context, node.argument, unknown(node));
      return true;
    case 'BindDirective':
      context.giveAway(lower(node.expression));
      assign(context, node.expression, unknown(node));
      return true;
    case 'EachBlock':
      lowerEachBlock(context, node);
      return true;
    case 'SvelteSelf':
      lowerImplicit(context, node, 'self');
      return false;
    case 'TSEnumDeclaration':
      assign(context, node.id, lowerEnum(context, node));
      return true;
    default:
      return node.type === 'ImportDeclaration' || node.type === 'TSImportEqualsDeclaration';
  }
}

function lowerRead(context: Lowering, node: Node): Expression {
  const name = builtInName(context, node);
  if (name) return context.make('builtIn', node, { name });
  if (node.object) {
    const isSelector = context.file === BUILT_IN_FILE && /^\$/.test(nameOf(node.property));
    const key = isSelector ? (nameOf(node.property) as Selector) : lowerName(context, node);
    return context.get(node, context.lower(node.object), key);
  }
  const binding = context.bindings.get(node);
  if (!binding) {
    if (node.name === 'undefined') return context.absent(node);
    if (IMPLICIT.test(nameOf(node))) return lowerImplicit(context, node, nameOf(node));
    const origin = context.origins.get(node);
    if (!origin) return context.unknown(node);
    const value = context.make('import', node, origin);
    context.summary.imported.push(value);
    return context.either(node, [value]);
  }
  // A name in a pattern that is not understood is no read.
  if (binding.identifier === node) return context.unknown(node);
  context.read.add(node);
  const parts: Expression[] = [context.variableOf(binding)];
  // In Svelte, `$store` is what `store` holds.
  if (node.name !== binding.identifier.name) parts.push(context.unknown(node));
  return context.make('either', node, { parts, isRead: true }, parts);
}

function lowerObject(context: Lowering, node: Node): Expression {
  let isReachedByThis = false;
  const members = node.properties.map((property): Member => {
    if (isSpread(property)) return { value: context.lower(property.argument), isSpread: true };
    const name = lowerName(context, property);
    const value = context.lower(property.value as Node);
    isReachedByThis ||= value.kind === 'function' && value.readsThis === true;
    const text = name.kind === 'text' ? name.text : undefined;
    if (property.kind === 'init' && text !== '__proto__') {
      return { name, value, around: [property.shorthand ? `${text}: ` : '', ''] };
    }
    context.giveAway(value);
    const hidden = context.unknown(property);
    return property.kind === 'init' ? { value: hidden, isSpread: true } : { name, value: hidden };
  });
  const object = context.object(node, members);
  if (isReachedByThis) context.giveAway(object);
  return object;
}

function lowerList(context: Lowering, node: Node): Expression {
  const spreadAt = node.elements.findIndex(isSpread);
  const members = node.elements.map((item, index): Member => {
    if (item && isSpread(item)) {
      return { value: context.get(item, context.lower(item.argument), '$each') };
    }
    const name = spreadAt < 0 || index < spreadAt ? context.text(node, `${index}`) : undefined;
    return { name, value: item ? context.lower(item) : context.absent(node) };
  });
  return context.object(node, members, { isList: true });
}

function lowerEnum(context: Lowering, node: Node): Expression {
  const members = ((node.body as Node).members ?? []).flatMap(({ id, initializer }): Member[] => {
    // A bare name may be another member, which the binding of names knows nothing of.
    const isPlain = initializer?.type === 'Literal' || initializer?.expressions?.length === 0;
    const value = isPlain ? context.lower(initializer) : context.unknown(node);
    const member = { name: context.text(node, nameOf(id)), value };
    // A number is also mapped back to its name.
    const isText = isPlain && typeof initializer.value !== 'number';
    return isText ? [member] : [{ name: context.unknown(node), value: member.name }, member];
  });
  return context.object(node, members.sort(computedFirst), { isFixed: true });
}

function computedFirst(a: Member, b: Member): number {
  return Number(a.name?.kind === 'text') - Number(b.name?.kind === 'text');
}
