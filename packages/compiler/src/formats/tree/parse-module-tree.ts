import { type Expression, type ObjectPropertyKind, parseSync } from 'oxc-parser';
import type { MessageFunction } from '../catalog-file.ts';
import { FileError } from '../file-error.ts';
import {
  assertCount,
  assertFewMatches,
  MAX_MESSAGES,
  MAX_NESTING,
  nestingError,
} from '../limits.ts';
import { lineFinder } from '../line-finder.ts';
import type { Span } from '../splice.ts';
import { catalogExportName, findExported, type ModuleShape, unwrap } from './find-exported.ts';
import { moduleWriter } from './module-writer.ts';
import { runModule } from './run-module.ts';
import { isGroup, type Member, type Tree, type TreeNode } from './tree.ts';

export interface ModuleTree extends Tree {
  /** What precedes the catalog, such as `export default `. */
  exportPrefix: string;
  /** The catalog is not an object literal in this file. */
  isComputed: boolean;
}

const NOT_LITERAL = Symbol('not literal');
const NO_CATALOG = "the module exports no catalog; write export default { key: 'text' }";

/** Reads a JS or TS catalog. It is run only if it holds more than literals. */
export async function parseModuleTree(
  text: string,
  path: string,
  model?: string,
): Promise<ModuleTree> {
  assertFewMatches(text, /["'`\d\]}]\s*,/g, MAX_MESSAGES);
  const { program, errors } = parseSync(path, text);
  const [error] = errors;
  if (error) {
    const line = lineFinder(text)(error.labels[0]?.start ?? 0);
    throw new FileError(`the module does not parse: ${error.message}`, line);
  }
  const shape = findExported(program, text);
  if (shape.exports.size === 0 && !shape.runsCode) throw new FileError(NO_CATALOG, 1);
  const name = catalogExportName(shape);
  const expression = name === undefined ? undefined : shape.exports.get(name);
  let value = shape.runsCode ? NOT_LITERAL : literalValue(expression, shape, 0);
  if (value === NOT_LITERAL) value = await runModule(text, path, name, shape.isCommonJs);
  else if (typeof value === 'string' && name !== 'default') value = { [name ?? '']: value };

  assertCount(countValues(value, new Map(), 0));
  const root = build(value, expression, { start: 0, end: 0 }, shape, 0);
  if (!isGroup(root) || root.kind !== 'map') throw new FileError(NO_CATALOG, 1);
  const named = name && name !== 'default' ? `export const ${name} = ` : 'export default ';
  return {
    root,
    writer: moduleWriter(text, model),
    exportPrefix: shape.isCommonJs ? 'module.exports = ' : named,
    isComputed: root.end === 0,
  };
}

function literalValue(
  expression: Expression | undefined,
  shape: ModuleShape,
  depth: number,
): unknown {
  // Names are followed only at the top: below it, a few of them could expand without bound.
  const node = unwrap(expression, depth === 0 ? shape.constants : new Map(), false);
  if (depth > MAX_NESTING + 1) throw nestingError();
  if (node?.type === 'Literal') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return node.quasis[0]?.value.cooked;
  }
  if (node?.type === 'ArrayExpression') {
    const items = node.elements.map((item) => literalValue(item as Expression, shape, depth + 1));
    return items.includes(NOT_LITERAL) ? NOT_LITERAL : items;
  }
  if (node?.type !== 'ObjectExpression') return NOT_LITERAL;
  const object: Record<string, unknown> = Object.create(null);
  for (const property of node.properties) {
    const name = propertyName(property);
    if (name === undefined || property.type !== 'Property') return NOT_LITERAL;
    object[name] = literalValue(property.value, shape, depth + 1);
    if (object[name] === NOT_LITERAL) return NOT_LITERAL;
  }
  return object;
}

/** Counts what a value expands to without expanding it: a module can use one object many times. */
function countValues(value: unknown, known: Map<unknown, number>, depth: number): number {
  if (depth > MAX_NESTING + 1) throw nestingError();
  if (typeof value !== 'object' || value === null) return 1;
  const count =
    known.get(value) ??
    Object.values(value).reduce<number>(
      (sum, inner) => sum + countValues(inner, known, depth + 1),
      0,
    );
  known.set(value, count || 1);
  return count || 1;
}

function propertyName(property: ObjectPropertyKind): string | undefined {
  if (property.type !== 'Property') return undefined;
  if (property.key.type === 'Literal') return String(property.key.value);
  return property.key.type === 'Identifier' && !property.computed ? property.key.name : undefined;
}

/** Joins a value with the syntax that wrote it. Members that have none are marked as merged. */
function build(
  value: unknown,
  expression: Expression | undefined,
  around: Span,
  shape: ModuleShape,
  depth: number,
): TreeNode {
  if (depth > MAX_NESTING + 1) throw nestingError();
  if (typeof value !== 'object' || value === null) {
    const { start, end } = unwrap(expression, shape.constants, false) ?? expression ?? around;
    if (typeof value !== 'function') return { kind: 'leaf', text: String(value ?? ''), start, end };
    return { kind: 'leaf', text: '', function: value as MessageFunction, start, end };
  }
  const node = unwrap(expression, shape.constants, true);
  const written = writtenParts(node, Array.isArray(value));
  const { start, end } = node && written ? node : around;
  const values = new Map(Object.entries(value));
  const child = (name: string, inner: Expression | undefined, span: Span): TreeNode =>
    build(values.get(name), inner, span, shape, depth + 1);
  const members = (written ?? []).map(({ name, inner, start, end }): Member => {
    if (name === undefined || !values.has(name)) {
      return { name: '', start, end, value: { kind: 'opaque', start, end } };
    }
    const built = child(name, inner, { start, end });
    // A group with no literal of its own, such as an import, borrows its member's span.
    return {
      name,
      start,
      end,
      value: built,
      aliased: isGroup(built) && built.start === start && built.members.every((m) => m.merged),
    };
  });
  const writtenNames = new Set(written?.map((part) => part.name));
  const merged = [...values.keys()]
    .filter((name) => !writtenNames.has(name))
    .map((name) => ({
      name,
      start,
      end,
      merged: true,
      value: child(name, undefined, { start, end }),
    }));
  return {
    kind: Array.isArray(value) ? 'list' : 'map',
    members: [...merged, ...members],
    start,
    end,
  };
}

function writtenParts(
  node: Expression | undefined,
  isList: boolean,
): (Span & { name?: string; inner?: Expression })[] | undefined {
  if (node?.type === 'ObjectExpression' && !isList) {
    return node.properties.map((property) => ({
      name: propertyName(property),
      inner: property.type === 'Property' ? property.value : undefined,
      start: property.start,
      end: property.end,
    }));
  }
  if (node?.type !== 'ArrayExpression' || !isList) return undefined;
  const items = node.elements.filter(
    (item): item is Expression => !!item && item.type !== 'SpreadElement',
  );
  if (items.length < node.elements.length) return undefined;
  return items.map((inner, index) => ({
    name: `${index}`,
    inner,
    start: inner.start,
    end: inner.end,
  }));
}
