import { decodeHTMLStrict } from 'entities/decode';
import type { Names } from '../syntax/bind-names.ts';
import { isFunction, isMember, type Node, nameOf, propertyName, unwrap } from '../syntax/node.ts';
import { EVERY_EXPORT, type Import, type Place, type Shape, type ShapeValue } from './summary.ts';

/** What the readers of one file share. */
export interface FileContext extends Names {
  /** The import that each imported identifier stands for. */
  origins: Map<Node, Import>;
  placeOf(node: Node): Place;
}

export interface ShapeReader {
  shapeOf(node: Node): Shape;
  /** The arguments of a call, or the props of a JSX element as one object. */
  argumentsOf(node: Node): Shape[];
}

const UNKNOWN: ShapeValue = { kind: 'unknown' };
/** How many arguments a spread is taken to supply; no Glossa function has more. */
const SPREAD_ARGUMENTS = 5;

/** Reads expressions backwards, to the literals, imports and parameters that they are made of. */
export function createShapeReader({ bindings, origins, placeOf }: FileContext): ShapeReader {
  const known = new Map<Node, Shape>();

  function shapeOf(node: Node): Shape {
    const cached = known.get(node);
    if (cached) return cached;
    // A constant that is defined through itself reads as unknown.
    known.set(node, { ...UNKNOWN, ...placeOf(node) });
    const inner = unwrap(node);
    const indirect = inner.type === 'Identifier' || isMember(inner);
    const shape = { ...read(inner), ...placeOf(node), indirect, around: undefined };
    known.set(node, shape);
    return shape;
  }

  function read(node: Node): ShapeValue {
    switch (node.type) {
      case 'Literal':
        if (node.parent.type === 'JSXAttribute') {
          // JSX compilers decode entities, and join the lines of an attribute.
          return { kind: 'text', text: decodeHTMLStrict(nameOf(node).replace(/\r?\n\s+/g, ' ')) };
        }
        if (node.value === null) return { kind: 'absent', isNull: true };
        return { kind: 'text', text: `${node.value}` };
      case 'TemplateLiteral':
        return join(
          node.quasis.flatMap(({ value }, index): Shape[] => [
            { kind: 'text', text: value.cooked, ...placeOf(node) },
            ...node.expressions.slice(index, index + 1).map(shapeOf),
          ]),
        );
      case 'BinaryExpression':
        return isConcatenation(node) ? join([node.left, node.right].map(shapeOf)) : UNKNOWN;
      case 'ConditionalExpression':
        return { kind: 'either', parts: [node.consequent, node.alternate].map(shapeOf) };
      case 'LogicalExpression': {
        const [left, right] = [shapeOf(node.left), shapeOf(node.right)];
        // `namespace ?? 'common'` is a default, as in the list of parameters.
        return left.kind === 'parameter' && !left.otherwise && node.operator !== '&&'
          ? { ...left, otherwise: right }
          : { kind: 'either', parts: [left, right] };
      }
      case 'CallExpression':
        // Babel's output for a template literal.
        if (isMember(node.callee) && propertyName(node.callee) === 'concat') {
          const head = shapeOf(node.callee.object);
          if (/^(text|joined)$/.test(head.kind)) return join([head, ...argumentsOf(node)]);
        }
        return { kind: 'call', callee: shapeOf(node.callee), args: argumentsOf(node) };
      case 'ObjectExpression':
        return readObject(node.properties);
      case 'ArrayExpression': {
        const items = node.elements.filter((item) => item !== null);
        const isOpen = items.some(isSpread) || items.length < node.elements.length;
        const properties = new Map(items.map((item, index) => [`${index}`, shapeOf(item)]));
        return {
          kind: 'object',
          properties: isOpen ? new Map() : properties,
          isOpen,
          isArray: true,
        };
      }
      case 'MemberExpression':
        return readMember(node);
      case 'Identifier':
        return readVariable(node);
      default:
        return UNKNOWN;
    }
  }

  /** `1 + 2` is not `'12'`: one side must be written as text. */
  function isConcatenation(node: Node): boolean {
    const isText = (side: Node): boolean =>
      side.type === 'Literal'
        ? typeof side.value === 'string'
        : side.type === 'TemplateLiteral' || (side.operator === '+' && isConcatenation(side));
    const isNumber = (side: Node): boolean => {
      const shape = shapeOf(side);
      return shape.kind !== 'text' || !Number.isNaN(Number(shape.text));
    };
    const sides = [node.left, node.right];
    return node.operator === '+' && (sides.some(isText) || !sides.every(isNumber));
  }

  function readObject(members: Node[]): ShapeValue {
    const properties = new Map<string, Shape>();
    const unplaced: Shape[] = [];
    let isOpen = false;
    for (const member of members) {
      const spread = isSpread(member) ? shapeOf(member.argument) : undefined;
      if (spread?.kind === 'object' && !spread.isOpen && member.type === 'SpreadElement') {
        for (const [key, shape] of spread.properties) {
          properties.set(key, { ...shape, isShared: true });
        }
        continue;
      }
      const name = spread ? undefined : nameOfMember(member);
      const value = member.value ? valueOfMember(member, name) : undefined;
      if (name !== undefined) {
        if (value) properties.set(name, value);
        continue;
      }
      // It may override anything before it.
      isOpen = true;
      unplaced.push(...properties.values(), ...(value ? [value] : []));
      for (const [key, shape] of properties) properties.set(key, { ...shape, ...UNKNOWN });
    }
    return { kind: 'object', properties, isOpen, isArray: false, unplaced };
  }

  function nameOfMember(member: Node): string | undefined {
    if (member.type === 'JSXAttribute') return nameOf(member.name as Node);
    const key = member.computed ? shapeOf(member.key) : undefined;
    return key?.kind === 'text' ? key.text : propertyName(member);
  }

  function valueOfMember(member: Node, name: string | undefined): Shape {
    const around: Shape['around'] =
      member.type === 'JSXAttribute' ? ['{', '}'] : [member.shorthand ? `${name}: ` : '', ''];
    return { ...shapeOf(member.value as Node), around };
  }

  function readMember(node: Node): ShapeValue {
    const object = shapeOf(node.object);
    const name = propertyName(node);
    const declaration = bindings.get(node.object)?.identifier.parent;
    if (declaration?.type === 'TSEnumDeclaration') {
      const { members = [] } = declaration.body as Node;
      const value = members.find(({ id }) => nameOf(id) === name)?.initializer;
      return value?.type === 'Literal' ? read(value) : UNKNOWN;
    }
    // The properties of an ordinary object can be assigned to; those of a module cannot.
    return object.kind === 'import' && object.origin.name === EVERY_EXPORT && name !== undefined
      ? { kind: 'import', origin: { ...object.origin, name } }
      : UNKNOWN;
  }

  function readVariable(node: Node): ShapeValue {
    const binding = bindings.get(node);
    if (!binding) return node.name === 'undefined' ? { kind: 'absent' } : UNKNOWN;
    if (binding.reassigned) return UNKNOWN;
    const { identifier } = binding;
    const { parent } = identifier;
    const origin = origins.get(identifier);
    if (origin) return { kind: 'import', origin };
    if (parent.type === 'VariableDeclarator') {
      // Bundlers write top-level constants as `var`. In a component, `let` may be a bound prop.
      const isConstant = parent.parent.kind === 'const' || parent.parent.parent.type === 'Program';
      const isKnown = isConstant && !binding.references.some(isMutated);
      return parent.init && isKnown ? shapeOf(parent.init) : UNKNOWN;
    }
    const param = parent.type === 'AssignmentPattern' ? parent : identifier;
    const owner = param.parent;
    if (!isFunction(owner) || !owner.params.includes(param)) return UNKNOWN;
    const index = owner.params.filter(({ name }) => name !== 'this').indexOf(param);
    const otherwise = param === parent ? shapeOf(parent.right) : undefined;
    return { kind: 'parameter', owner: owner.start, index, otherwise };
  }

  function argumentsOf(node: Node): Shape[] {
    if (node.type === 'JSXOpeningElement') {
      return [{ ...readObject(node.attributes), ...placeOf(node) }];
    }
    const spread = node.arguments.findIndex(isSpread);
    if (spread < 0) return node.arguments.map(shapeOf);
    const rest = Array<Shape>(SPREAD_ARGUMENTS).fill({ ...UNKNOWN, ...placeOf(node) });
    return [...node.arguments.slice(0, spread).map(shapeOf), ...rest];
  }

  return { shapeOf, argumentsOf };
}

/** Whether this is the `options` of `options.namespace = …`. */
function isMutated(node: Node): boolean {
  const { parent } = node;
  if (!isMember(parent) || parent.object !== node) return false;
  const isAssigned = parent.parent.type === 'AssignmentExpression' && parent.parent.left === parent;
  return isAssigned || isMutated(parent);
}

function join(parts: Shape[]): ShapeValue {
  const texts = parts.flatMap((part) => (part.kind === 'text' ? [part.text] : []));
  return texts.length === parts.length
    ? { kind: 'text', text: texts.join('') }
    : { kind: 'joined', parts };
}

export function isSpread(node: Node | null): boolean {
  return node?.type === 'SpreadElement' || node?.type === 'JSXSpreadAttribute';
}
