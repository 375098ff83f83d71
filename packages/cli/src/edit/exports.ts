import { dottedName, isFunction, type Node, nameOf, unwrap } from '@glossa/compiler/internal';
import { importName } from './imports.ts';
import { addStatementAfter, itemsOf, removeItems, removeStatement } from './lists.ts';
import { closest, findProperty } from './nodes.ts';
import type { Source } from './source.ts';

/** Where a module exports a name. */
export interface Export {
  statement: Node;
  /** The expression, function or class. A destructured or re-exported name has none. */
  value?: Node;
  /** The `a as b` of `export { … }`, or the property of `export const { … } =`. */
  item?: Node;
}

/** Finds an export by its name. `module.exports` counts as `default`. */
export function findExport(source: Source, name: string): Export | undefined {
  for (const statement of source.statements) {
    const { type, declaration, expression } = statement;
    if (name === 'default' && type === 'ExportDefaultDeclaration') {
      return { statement, value: declaration as Node };
    }
    if (
      name === 'default' &&
      expression?.left &&
      dottedName(expression.left) === 'module.exports'
    ) {
      return { statement, value: expression.right };
    }
    if (type !== 'ExportNamedDeclaration') continue;
    const item = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (item) return { statement, item, value: statement.source ? undefined : item.local };
    if (declaration?.id?.name === name) return { statement, value: declaration };
    for (const { id, init } of declaration?.declarations ?? []) {
      if (id.name === name) return { statement, value: init ?? undefined };
      const property = id.properties?.find(({ value }) => (value as Node)?.name === name);
      if (property) return { statement, item: property };
    }
  }
  return undefined;
}

/** Adds a statement at the end of a module, after a blank line. */
export function appendStatement(source: Source, text: string): void {
  const { length } = source.code.trimEnd();
  source.insert(length, length > 0 ? `\n\n${text}` : `${text}\n`);
}

/**
 * Makes an export `wrapper(own, …rest)`, however it is declared. Where the app's own value needs a
 * name of its own, it gets `ownName`.
 */
export function wrapExport(
  source: Source,
  name: string,
  { wrapper, ownName, rest = '' }: { wrapper: string; ownName: string; rest?: string },
): void {
  const { statement, value, item } = findExport(source, name) as Export;
  const isDeclared = value?.type.endsWith('Declaration') && value.id;
  if (value && !item && !isDeclared) {
    source.wrap(value, `${wrapper}(`, `${rest})`);
    return;
  }

  let own = source.freeName(ownName);
  const rename = (identifier: Node): void => {
    for (const node of [identifier, ...source.references(identifier)]) {
      if (node.parent.type === 'ExportSpecifier') continue;
      source.replace(node, node.parent.shorthand ? `${nameOf(node)}: ${own}` : own);
    }
  };
  let exported = `export const ${name} =`;
  if (value && isDeclared) {
    source.remove({ start: statement.start, end: value.start });
    if (name === 'default') own = nameOf(value.id);
    else rename(value.id);
  } else if (item?.type === 'ExportSpecifier') {
    if (statement.source)
      own = importName(source, nameOf(statement.source), nameOf(item.local), own);
    else if (item.local.name === name) rename(source.declaration(item.local) as Node);
    else own = nameOf(item.local);
    if (itemsOf(statement).length > 1) removeItems(source, statement, [item]);
    else removeStatement(source, statement);
  } else if (item) rename(item.value as Node);
  if (name === 'default') exported = 'export default';
  const text = `${exported} ${wrapper}(${own}${rest})${source.style.semicolon}`;
  if (source.isRemoved(statement))
    source.insert(source.code.length, `${/\n$/.test(source.code) ? '' : '\n'}\n${text}\n`);
  else addStatementAfter(source, statement, `\n${text}`);
}

/** What a function gives back: its body's expression, or those of its own `return`s. */
export function returnedValues(source: Source, owner: Node): Node[] {
  const body = owner.body as Node;
  if (body.type !== 'BlockStatement') return [body];
  return source.nodes
    .filter((node) => node.type === 'ReturnStatement' && closest(node, isFunction) === owner)
    .flatMap(({ argument }) => argument ?? []);
}

/** The expression or function that a name of this file stands for, or else the node itself. */
export function definitionOf(source: Source, node: Node): Node {
  const inner = unwrap(node);
  const binding = source.names.bindings.get(inner);
  const holder = binding?.writes.length === 1 && binding.identifier.parent;
  if (!holder || holder.id !== binding.identifier) return inner;
  return holder.init ? definitionOf(source, holder.init) : isFunction(holder) ? holder : inner;
}

/**
 * The object literals that a config file's export may come to, through names, functions, conditions
 * and calls such as `defineConfig`. Of a call's objects, one that has `setting` is preferred.
 */
export function configObjects(source: Source, node: Node | undefined, setting: string): Node[] {
  if (!node) return [];
  const value = definitionOf(source, node);
  const within = (inner: Node): Node[] =>
    inner === node ? [] : configObjects(source, inner, setting);
  if (value.type === 'ObjectExpression') return [value];
  if (isFunction(value)) return returnedValues(source, value).flatMap(within);
  if (value.type === 'ConditionalExpression')
    return [value.consequent, value.alternate].flatMap(within);
  if (value.type !== 'CallExpression') return [];
  const choices = value.arguments.map(within).filter(({ length }) => length > 0);
  return choices.findLast(([object]) => findProperty(object, setting)) ?? choices.at(-1) ?? [];
}
