import {
  EVERY_EXPORT,
  type Expression,
  type Import,
  type Member,
  type Place,
} from './expression.ts';

/** An expression as it is written in its own file, with constants filled in. A build can replace it. */
export type Shape = Place & {
  expression: Expression;
  /** The value is written elsewhere, in a constant. */
  indirect?: boolean;
  /** A member that is spread in from a constant, which other code may read too. */
  isShared?: boolean;
  around?: Member['around'];
} & ShapeValue;

type ShapeValue =
  | { kind: 'unknown' }
  | { kind: 'text'; text: string }
  | { kind: 'joined' | 'either'; parts: Shape[] }
  | { kind: 'import'; origin: Import }
  | {
      kind: 'object';
      properties: Map<string, Shape>;
      /** It has, or may have, other properties too. */
      isOpen: boolean;
      isArray: boolean;
      /** Values that are written in it under a computed name, or that may be overridden. */
      unplaced: Shape[];
    };

const UNKNOWN: ShapeValue = { kind: 'unknown' };
const known = new WeakMap<Expression, Shape>();

export function shapeOf(expression: Expression): Shape {
  const cached = known.get(expression);
  if (cached) return cached;
  const { start, end, line, kind } = expression;
  const own = { expression, start, end, line };
  // A constant that is defined through itself reads as unknown.
  known.set(expression, { ...UNKNOWN, ...own });
  const indirect = kind === 'get' || (kind === 'either' && expression.isRead);
  const shape = { ...read(expression), ...own, indirect, around: undefined };
  known.set(expression, shape);
  return shape;
}

function read(expression: Expression): ShapeValue {
  switch (expression.kind) {
    case 'text':
      return { kind: 'text', text: expression.text };
    case 'joined':
      return join(expression.parts.map(shapeOf), expression.isSum);
    case 'either': {
      const parts = expression.parts.map(shapeOf);
      return (parts.length === 1 && parts[0]) || { kind: 'either', parts };
    }
    case 'fallback':
      if (expression.operator === '=') return UNKNOWN;
      return { kind: 'either', parts: [expression.given, expression.otherwise].map(shapeOf) };
    case 'variable': {
      const [source, other] = expression.sources;
      return source && !other && !isWritten(expression) ? shapeOf(source) : UNKNOWN;
    }
    case 'import':
      return { kind: 'import', origin: expression };
    case 'object':
      return readObject(expression);
    case 'get':
      return readMember(expression);
    default:
      return UNKNOWN;
  }
}

function join(parts: Shape[], isSum = false): ShapeValue {
  const isNumber = (part: Shape): boolean =>
    part.kind === 'text' ? part.text !== '' && !Number.isNaN(+part.text) : part.kind !== 'joined';
  // `1 + 2` is not `'12'`.
  if (isSum && parts.every(isNumber)) return UNKNOWN;
  const texts = parts.flatMap((part) => (part.kind === 'text' ? [part.text] : []));
  return texts.length === parts.length
    ? { kind: 'text', text: texts.join('') }
    : { kind: 'joined', parts };
}

function readObject({ members, isList = false }: Expression<'object'>): ShapeValue {
  const properties = new Map<string, Shape>();
  const unplaced: Shape[] = [];
  let isOpen = false;
  for (const { name, value, isSpread, around } of members) {
    const shape = { ...shapeOf(value), around };
    const key = name && shapeOf(name);
    if (isSpread && shape.kind === 'object' && !shape.isOpen) {
      for (const [each, one] of shape.properties) properties.set(each, { ...one, isShared: true });
    } else if (key?.kind === 'text') properties.set(key.text, shape);
    else {
      // It may override anything before it.
      isOpen = true;
      unplaced.push(...properties.values(), ...(isSpread ? [] : [shape]));
      for (const [each, one] of properties) properties.set(each, { ...one, ...UNKNOWN });
    }
  }
  return { kind: 'object', properties, isOpen, isArray: isList, unplaced };
}

/** The properties of an ordinary object can be assigned to; those of an enum or a module cannot. */
function readMember({ object, name }: Expression<'get'>): ShapeValue {
  if (typeof name === 'string' || name.kind !== 'text') return UNKNOWN;
  const shape = shapeOf(object);
  if (shape.kind === 'import' && shape.origin.name === EVERY_EXPORT) {
    return { kind: 'import', origin: { request: shape.origin.request, name: name.text } };
  }
  const member = shape.kind === 'object' && isEnum(object) && shape.properties.get(name.text);
  return member && member.kind === 'text' ? member : UNKNOWN;
}

function isEnum(expression: Expression | undefined): boolean {
  if (expression?.kind === 'either') return isEnum(expression.parts[0]);
  if (expression?.kind === 'variable') return isEnum(expression.sources[0]);
  return expression?.kind === 'object' && expression.isFixed === true;
}

/** Whether this is the `options` of `options.namespace = …`. */
function isWritten({ uses }: Expression): boolean {
  return uses.some(
    (use) =>
      use.kind === 'write' ||
      ((use.kind === 'get' || (use.kind === 'either' && use.isRead)) && isWritten(use)),
  );
}
