import {
  dottedName,
  isFunction,
  isMember,
  isSpread,
  type Node,
  nameOf,
  propertyName,
  unwrap,
} from '../syntax/node.ts';
import type { Lowering } from './builder.ts';
import { BUILT_INS, builtInPrefix } from './built-ins.ts';
import { EVERY_EXPORT, type Expression } from './expression.ts';

/** What compiled JSX calls, as in a published library. */
const CREATES_ELEMENT = /(^|\.)_*(jsxs?|jsxDEV|createElement)[$\d]*$/;
const HAS_DEPENDENCY_LIST = /(^|\.)use(\w*Effect|\w*Memo|\w*Callback|ImperativeHandle)$/;
const LOADS_MODULES = /^(_*require(\.context)?|import\.meta\.glob)$/;
const LOOKS_LIKE_T = /(^|\.)\$?t(\.(rich|markup|has|raw))?$/;

/** The entry of `BUILT_INS` that a name stands for. A function of the user's own is never one. */
export function builtInName({ bindings, origins }: Lowering, node: Node): string | undefined {
  let root = node;
  let path = '';
  for (; isMember(root); root = root.object) path = `.${propertyName(root)}${path}`;
  if (!root.type.endsWith('Identifier')) return undefined;
  const declared = bindings.get(root)?.identifier;
  const origin = declared && origins.get(declared);
  const prefix = origin && builtInPrefix(origin.request.specifier);
  if (declared && !prefix) return undefined;
  const isWhole = origin?.name === 'default' || origin?.name === EVERY_EXPORT;
  const name = (origin ? (isWhole ? prefix : `${prefix}.${origin.name}`) : nameOf(root)) + path;
  // It also takes a promise or options in place of a function.
  if (name === 'next.dynamic' && !isFunction(node.parent.arguments?.[0] ?? node)) return undefined;
  return BUILT_INS.has(name) ? name : undefined;
}

export function lowerCall(context: Lowering, node: Node): Expression {
  const { make, lower, giveAway } = context;
  const name = dottedName(unwrap(node.callee).expressions?.at(-1) ?? node.callee);
  if (name === '$props' && !context.bindings.has(node.callee)) {
    return context.either(node, [context.ownerOf(node)?.parameters[0] ?? context.unknown(node)]);
  }
  const list = listBeingBuilt(context, node.callee);
  if (list) {
    if (name.endsWith('.unshift')) for (const member of list.members) member.name = undefined;
    for (const item of node.arguments) {
      const value = isSpread(item) ? context.get(item, lower(item.argument), '$each') : lower(item);
      list.members.push({ value });
      value.uses.push(list);
    }
    return context.unknown(node);
  }
  const spreadAt = node.arguments.findIndex(isSpread);
  const all = node.arguments.map(lower);
  const args = spreadAt < 0 ? all : all.slice(0, spreadAt);
  all.slice(args.length).forEach(giveAway);
  const [first, second] = args;
  if (LOADS_MODULES.test(name)) return loadModules(context, node, args);

  // Babel's output for a template literal.
  if (isMember(node.callee) && propertyName(node.callee) === 'concat' && spreadAt < 0) {
    if (isTextChain(node.callee.object)) {
      return make('joined', node, { parts: [lower(node.callee.object), ...args] });
    }
  }
  const callee = lower(node.callee);
  if (first && second && CREATES_ELEMENT.test(name) && !isOwn(context, node.callee)) {
    const children = args.slice(2);
    children.forEach(giveAway);
    if (!name.includes('createElement') || (children.length === 0 && spreadAt < 0)) {
      return callComponent(context, node, first, second);
    }
    const own = { name: context.text(node, 'children'), value: context.unknown(node) };
    if (second.kind === 'object') second.members.push(own);
    const members = [{ value: second, isSpread: true }, own];
    const props = second.kind === 'object' ? second : context.object(node, members);
    return callComponent(context, node, first, props);
  }
  if (callee.kind === 'builtIn' && callee.name === 'Object.freeze' && first?.kind === 'object') {
    first.isFixed = true;
  }
  const fields = {
    callee,
    args,
    hasMore: spreadAt >= 0,
    dependencies: listsDependencies(context, name, node.arguments) ? args.at(-1) : undefined,
    looksLike: LOOKS_LIKE_T.test(name) ? (name.endsWith('.raw') ? 't.raw' : 't') : undefined,
  } as const;
  const call = make('call', node, fields, [callee, ...args]);
  if (first && fields.looksLike) context.summary.looseCalls.push(call);
  return call;
}

/** The modules that a node loads. Which they are is known only when the whole file has been read. */
export function loadModules(context: Lowering, node: Node, args: Expression[]): Expression {
  const loaded = context.make('either', node, { parts: [] });
  context.loaders.push({ node, args, loaded });
  return loaded;
}

/** An element is taken for a call of its component, which gives nothing that can be known. */
export function callComponent(
  { make }: Lowering,
  node: Node,
  callee: Expression,
  props: Expression,
  canBeCloned = true,
): Expression {
  const fields = { callee, args: [props], hasMore: true, isElement: true };
  const element = make('call', node, fields, [callee, props]);
  if (props.kind === 'object' && canBeCloned) props.element = element;
  return element;
}

/** In `items.push(…)`, the list that the same function has just written out as `items`. */
function listBeingBuilt(context: Lowering, callee: Node): Expression<'object'> | undefined {
  if (!isMember(callee) || !/^(push|unshift)$/.test(propertyName(callee) ?? '')) return undefined;
  const binding = context.bindings.get(callee.object);
  if (binding?.writes.length !== 1) return undefined;
  const { sources, owner } = context.variableOf(binding);
  const [list] = sources;
  if (list?.kind !== 'object' || !list.isList || !owner || owner !== context.ownerOf(callee))
    return undefined;
  context.read.add(callee.object);
  return list;
}

function isTextChain(node: Node): boolean {
  if (node.type === 'Literal') return typeof node.value === 'string';
  const isConcat = node.callee && isMember(node.callee) && propertyName(node.callee) === 'concat';
  return isConcat && isTextChain(node.callee.object);
}

function isOwn({ bindings, origins }: Lowering, callee: Node): boolean {
  const declared = bindings.get(callee)?.identifier;
  if (!declared) return false;
  const specifier = origins.get(declared)?.request.specifier;
  return specifier === undefined
    ? isFunction(declared.parent.init ?? declared.parent)
    : !/react|jsx/.test(specifier);
}

/**
 * Whether a hook's last argument lists the dependencies of a function before it. They are not its
 * arguments if it has no parameters, or reads the same variables by itself.
 */
function listsDependencies({ bindings }: Lowering, name: string, args: Node[]): boolean {
  if (args.length < 2 || !/(^|\.)use[A-Z]/.test(name)) return false;
  const list = unwrap(args.at(-1) as Node);
  if (list.type !== 'ArrayExpression') return false;
  const reads = list.elements.flatMap((item) => (item && bindings.get(item)?.references) ?? []);
  const dependsOnList = ({ params, start, end }: Node): boolean =>
    params.length === 0 || reads.some((read) => read.start >= start && read.end <= end);
  return HAS_DEPENDENCY_LIST.test(name) || args.filter(isFunction).some(dependsOnList);
}
