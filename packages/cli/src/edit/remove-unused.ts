import {
  dottedName,
  isFunction,
  isMember,
  type Node,
  nameOf,
  propertyName,
} from '@glossa/compiler/internal';
import { listImports } from './imports.ts';
import { itemsOf, removeItems, removeStatement } from './lists.ts';
import { moveImports } from './move-import.ts';
import { closest, contains } from './nodes.ts';
import { editSource, type Source } from './source.ts';

/** Calls that only read, so that a variable made by one can go with it. */
const READS =
  /^(use|pick|cookies|headers|get|keys|require|createInstance|(use|get)(Messages|Translations?|Locale|Now|TimeZone))$/;

/** The identifiers that declare something which the file neither reads nor exports. */
function listUnused(source: Source): Node[] {
  const declared = [...source.names.bindings.values()].map(({ identifier }) => identifier);
  const types = source.statements.flatMap((node) =>
    /^TS(TypeAlias|Interface)Declaration$/.test(node.type) ? node.id : [],
  );
  const imported = listImports(source).map(({ local }) => local);
  return [...new Set([...declared, ...types, ...imported])].filter((identifier) => {
    // A function that only calls itself is unused too.
    const isOutside = (use: Node): boolean =>
      identifier.parent.id !== identifier || !contains(identifier.parent, use);
    if (source.names.bindings.get(identifier)?.references.some(isOutside)) return false;
    const holder = closest(identifier, ({ type }) => /Declaration$|Function/.test(type));
    const isParameter = holder && isFunction(holder) && holder.id !== identifier;
    if (identifier.parent.type === 'FunctionExpression' && !isParameter) return false;
    if (!isParameter && holder?.parent.type.startsWith('Export')) return false;
    return !source.references(identifier).some(isOutside);
  });
}

/**
 * Removes the imports and variables that edits have left unused, and what only those used.
 * `original` is a pass from before the edits: what was unused then stays. Where `isSafe`, any
 * initializer can go, also one that calls something.
 */
export function removeUnused(original: Source, isSafe = false): void {
  const known = new Set(listUnused(original).map(nameOf));
  let isDone = false;
  while (!isDone) {
    const before = original.changes.read(original.path);
    editSource(original.changes, original.path, (source) => {
      const unused = listUnused(source).filter((identifier) => !known.has(nameOf(identifier)));
      const imports = listImports(source).filter(({ local }) => unused.includes(local));
      moveImports(source, new Map(imports.map((item) => [item, undefined])));
      const others = unused.filter(
        (identifier) => !imports.some(({ local }) => local === identifier),
      );
      // One in each round, as the removal of one may overlap with that of the next.
      if (imports.length === 0)
        others.some((identifier) => removeBinding(source, identifier, isSafe));
    });
    isDone = original.changes.read(original.path) === before;
  }
}

function removeBinding(source: Source, identifier: Node, isSafe: boolean): boolean {
  const { parent } = identifier;
  if (source.names.bindings.get(identifier)?.writes[1]) return false;
  if (parent.type.endsWith('Declaration') && parent.id === identifier) {
    removeStatement(source, parent);
    return true;
  }
  if (parent.type === 'Property') {
    const siblings = itemsOf(parent.parent);
    if (siblings.some(({ type }) => type === 'RestElement')) return false;
    if (siblings.length === 1) return removeBinding(source, parent.parent, isSafe);
    removeItems(source, parent.parent, [parent]);
    return true;
  }
  if (isFunction(parent) && identifier.type === 'Identifier') {
    // TypeScript's noUnusedParameters passes over a name that starts so.
    const isMarked = source.isTyped && !nameOf(identifier).startsWith('_');
    if (isMarked) source.insert(identifier.start, '_');
    return isMarked;
  }
  if (isFunction(parent)) {
    // A parameter with a type stays, since callers are checked against it.
    const isLast = parent.params.at(-1) === identifier && identifier.type === 'ObjectPattern';
    const isTyped =
      !source.code.slice(identifier.start, identifier.end).endsWith('}') ||
      /\}\s*:/.test(source.text(identifier));
    if (isLast && isTyped)
      source.replace(
        { start: identifier.start, end: source.code.indexOf('}', identifier.start) + 1 },
        '_',
      );
    else if (isLast) removeItems(source, parent, [identifier]);
    return isLast;
  }
  if (
    parent.type !== 'VariableDeclarator' ||
    !parent.init ||
    !Array.isArray(parent.parent.parent.body)
  )
    return false;
  if (!isSafe && hasEffect(source, parent.init)) return false;
  if (parent.parent.declarations.length > 1) removeItems(source, parent.parent, [parent]);
  else removeStatement(source, parent.parent);
  return true;
}

function hasEffect(source: Source, init: Node): boolean {
  return source.nodes.some((node) => {
    if (
      !/^(Call|New|Assignment|Update|TaggedTemplate)Expression$/.test(node.type) ||
      !contains(init, node)
    )
      return false;
    const owner = closest(node, isFunction);
    if (owner && contains(init, owner)) return false;
    const name =
      node.callee && (isMember(node.callee) ? propertyName(node.callee) : dottedName(node.callee));
    return !READS.test(name ?? '');
  });
}
