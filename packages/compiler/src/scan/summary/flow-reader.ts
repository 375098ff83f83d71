import type { Binding } from '../syntax/bind-names.ts';
import {
  dottedName,
  isFunction,
  isWrapper,
  type Node,
  nameOf,
  propertyName,
} from '../syntax/node.ts';
import { type FileContext, isSpread, type ShapeReader } from './shape-reader.ts';
import type { Shape, Step, StepAction } from './summary.ts';

export interface FlowReader {
  /** What is done with the value of an expression. */
  flowOf(node: Node): Step[];
  /** What is done with a value that is put into a variable or destructured. */
  flowInto(pattern: Node): Step[];
}

/** Functions whose result stands for their first argument. */
const PASSES_THROUGH =
  /^((React\.)?(use|useCallback|cache)|\$derived|\$state(\.raw)?|Promise\.(all|resolve)|Object\.freeze)$/;
/** Functions that give the result of calling their first argument. */
const CALLS_THROUGH = /^((React\.)?useMemo|\$derived\.by|untrack)$/;
const HAS_DEPENDENCY_LIST = /^(React\.)?use(\w*Effect|Memo|Callback|ImperativeHandle)$/;
/** What compiled JSX calls, as in a published library. */
const CREATES_ELEMENT = /(^|\.)_*(jsxs?|jsxDEV|createElement)[$\d]*$/;
/** Places where a value is only compared, printed or dropped. */
const DEAD_END =
  /^((Expression|If|While|DoWhile|For|Switch)Statement|(Unary|Binary)Expression|IfBlock|KeyBlock)$/;

/** Reads expressions forwards. Whatever it does not understand is an `escape`, never nothing. */
export function createFlowReader(context: FileContext, shapes: ShapeReader): FlowReader {
  const { bindings, placeOf } = context;
  const known = new Map<Node | Binding, Step[]>();

  const step = (node: Node, action: StepAction, next: Step[] = []): Step[] => [
    { ...action, ...placeOf(node), unit: node.unit, next },
  ];
  const escapes = (node: Node): Step[] => step(node, { op: 'escape' });
  const joins = (node: Node, next: Step[]): Step[] => step(node, { op: 'join' }, next);
  const nameShape = (node: Node, text: string): Shape => ({ kind: 'text', text, ...placeOf(node) });

  /** Variables can refer to each other in a circle, so a list is handed out before it is filled. */
  function once(key: Node | Binding, node: Node, read: () => Step[]): Step[] {
    let steps = known.get(key);
    if (!steps) {
      steps = [];
      known.set(key, steps);
      for (const found of read()) steps.push(found);
    }
    return step(node, { op: 'flow' }, steps);
  }

  function flowOf(node: Node): Step[] {
    const { parent } = node;
    if (isWrapper(parent)) return flowOf(parent);
    if (DEAD_END.test(parent.type)) return [];
    switch (parent.type) {
      case 'ConditionalExpression':
        return parent.test === node ? [] : joins(node, flowOf(parent));
      case 'LogicalExpression':
        if (parent.operator === '&&' && parent.left === node) return [];
        return joins(node, flowOf(parent));
      case 'SequenceExpression':
        return parent.expressions.at(-1) === node ? flowOf(parent) : [];
      case 'MemberExpression':
      case 'JSXMemberExpression':
        return parent.object === node ? flowOfMember(parent) : [];
      case 'CallExpression':
        return parent.callee === node ? call(parent, flowOf(parent)) : flowOfArgument(node, parent);
      case 'JSXOpeningElement':
        return call(parent, []);
      case 'VariableDeclarator':
        return flowInto(parent.id);
      case 'AssignmentPattern':
        // `constructor(private t = …)` also puts it on `this`.
        if (parent.parent.type === 'TSParameterProperty') return escapes(node);
        return joins(node, flowInto(parent.left));
      case 'AssignmentExpression':
        return parent.left === node ? [] : [...flowInto(parent.left), ...flowOf(parent)];
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return flowOfResult(node);
      case 'Property':
        return flowOfProperty(node, parent);
      case 'ArrayExpression':
        return flowOfElement(node, parent);
      case 'ExportSpecifier':
        return exported(parent.parent, nameOf(parent.exported));
      case 'ExportDefaultDeclaration':
        return exported(parent, 'default');
      default:
        return isProviderStore(parent) ? [] : escapes(node);
    }
  }

  function call(node: Node, next: Step[]): Step[] {
    return step(node, { op: 'call', args: shapes.argumentsOf(node) }, next);
  }

  function get(node: Node, next: Step[]): Step[] {
    const name = node.computed
      ? shapes.shapeOf(node.key ?? node.property)
      : nameShape(node, propertyName(node) ?? '');
    return step(node, { op: 'get', name }, next);
  }

  function flowOfMember(member: Node): Step[] {
    const { parent } = member;
    const callback = parent.callee === member ? parent.arguments[0] : undefined;
    if (propertyName(member) !== 'then' || !callback) return get(member, flowOf(member));
    if (!isFunction(callback)) return escapes(member);
    return callback.params[0] ? flowInto(callback.params[0]) : [];
  }

  function flowOfArgument(node: Node, caller: Node): Step[] {
    const index = caller.arguments.indexOf(node);
    const callee = caller.callee.expressions?.at(-1) ?? caller.callee;
    const name = dottedName(callee);
    const args = shapes.argumentsOf(caller);
    if (index === 0 && CREATES_ELEMENT.test(name)) {
      return step(caller, { op: 'call', args: args.slice(1, 2) });
    }
    const next = once(caller, caller, () => flowOf(caller));
    // A function of the user's own may have one of these names and do anything.
    const declared = bindings.get(callee)?.identifier;
    const origin = declared && context.origins.get(declared)?.request.specifier;
    const isKnown = declared
      ? /^(react|svelte|preact\/\w+)$/.test(origin ?? '')
      : /[$.]/.test(name);
    if (index === 0 && isKnown) {
      if (PASSES_THROUGH.test(name)) return next;
      if (CALLS_THROUGH.test(name)) return step(caller, { op: 'call', args: [] }, next);
    }
    if (caller.arguments.slice(0, index).some(isSpread)) return escapes(node);
    return step(caller, { op: 'pass', callee: shapes.shapeOf(callee), index, args }, next);
  }

  function flowOfResult(node: Node): Step[] {
    let owner = node.parent;
    while (owner && !isFunction(owner)) owner = owner.parent;
    if (!owner || owner.generator) return escapes(node);
    const next = once(owner, owner, () => [
      ...(owner.id ? flowInto(owner.id) : []),
      ...(owner.type !== 'FunctionDeclaration' || owner.parent.type === 'ExportDefaultDeclaration'
        ? flowOf(owner)
        : []),
    ]);
    return step(node, { op: 'return', owner: owner.start }, next);
  }

  function flowOfProperty(node: Node, property: Node): Step[] {
    if (property.value !== node) return [];
    const object = property.parent;
    const name = propertyName(property);
    // A method could reach the value through `this`.
    const isMethod = ({ value }: Node): boolean => (value as Node)?.type === 'FunctionExpression';
    if (name === undefined || object.properties.some(isMethod)) return escapes(node);
    return store(node, name, object);
  }

  function flowOfElement(node: Node, array: Node): Step[] {
    const { callee, arguments: args } = array.parent;
    if (callee && args[0] !== array && HAS_DEPENDENCY_LIST.test(dottedName(callee))) return [];
    if (array.elements.some(isSpread)) return escapes(node);
    return store(node, `${array.elements.indexOf(node)}`, array);
  }

  function store(node: Node, name: string, container: Node): Step[] {
    const next = once(container, container, () => flowOf(container));
    return step(node, { op: 'store', name }, next);
  }

  function exported(statement: Node, name: string): Step[] {
    return statement.parent.type === 'Program'
      ? step(statement, { op: 'export', name })
      : escapes(statement);
  }

  function flowInto(pattern: Node): Step[] {
    const isRest = (node: Node): boolean => node.type === 'RestElement';
    switch (pattern.type) {
      case 'Identifier': {
        const binding = bindings.get(pattern);
        return binding ? once(binding, pattern, () => flowOfVariable(binding)) : escapes(pattern);
      }
      case 'AssignmentPattern':
        return flowInto(pattern.left);
      case 'ObjectPattern':
        return pattern.properties.flatMap((property) =>
          isRest(property) ? escapes(property) : get(property, flowInto(property.value as Node)),
        );
      case 'ArrayPattern':
        return pattern.elements.flatMap((item, index) => {
          if (!item || isRest(item)) return item ? escapes(item) : [];
          return step(item, { op: 'get', name: nameShape(item, `${index}`) }, flowInto(item));
        });
      default:
        return escapes(pattern);
    }
  }

  function flowOfVariable({ identifier, references, reassigned }: Binding): Step[] {
    const statement = exportAround(identifier);
    const own = statement ? exported(statement, nameOf(identifier)) : [];
    const steps = [...own, ...references.flatMap(flowOf)];
    return reassigned ? joins(identifier, steps) : steps;
  }

  return { flowOf, flowInto };
}

/** `<TranslationProvider store={…}>` hands a store only to hooks, which the scan sees. */
function isProviderStore(node: Node): boolean {
  const attribute = node.type === 'ExpressionTag' ? node.parent : node;
  if (!attribute.type.endsWith('Attribute') || !attribute.name) return false;
  const spell = ({ name }: Node): string => (typeof name === 'string' ? name : nameOf(name));
  return spell(attribute) === 'store' && spell(attribute.parent) === 'TranslationProvider';
}

/** The `export const …` or `export function …` that declares this identifier. */
export function exportAround(identifier: Node): Node | undefined {
  let node = identifier;
  while (/^(Variable|Property$|RestElement$)|Pattern$/.test(node.parent.type)) node = node.parent;
  if (node.parent.id === identifier && node === identifier) node = node.parent;
  return node.parent?.declaration === node && node.parent.type === 'ExportNamedDeclaration'
    ? node.parent
    : undefined;
}
