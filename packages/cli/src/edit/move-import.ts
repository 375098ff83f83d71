import { type Node, nameOf } from '@glossa/compiler/internal';
import { type Import, importAs, importText } from './imports.ts';
import { itemsOf, removeItems, removeStatement } from './lists.ts';
import { statementOf } from './nodes.ts';
import type { Source } from './source.ts';

/** The export that takes an import's place. `local` is the import's own name unless given. */
export interface ImportTarget {
  module: string;
  name: string;
  local?: string;
}

/**
 * Points imports at other exports, or with no target removes them. A statement that loses all its
 * names is rewritten where it stands. Call it once in a pass.
 */
export function moveImports(source: Source, moves: Map<Import, ImportTarget | undefined>): void {
  for (const statement of new Set([...moves.keys()].map(({ local }) => statementOf(local)))) {
    const own = [...moves].filter(([{ local }]) => statementOf(local) === statement);
    const targets = own.flatMap(([{ local, isType }, target]) => {
      if (!target) return [];
      const name = isType && !target.name.startsWith('type ') ? `type ${target.name}` : target.name;
      return { module: target.module, name, local: target.local ?? nameOf(local) };
    });
    const list = statement.declarations?.[0]?.id ?? statement;
    const all = list.specifiers ?? list.properties ?? [list];
    const removed = all.filter((item) =>
      own.some(([{ local }]) => [item, item.local, item.value].includes(local)),
    );
    const [first] = targets;
    const isAlone = first && !hasImportOf(source, first.module) && removed.length === all.length;
    const inPlace = isAlone ? targets.filter(({ module }) => module === first.module) : [];
    if (isAlone) {
      const names = new Map(inPlace.map(({ local, name }) => [local, name]));
      const isSame =
        statement.source &&
        inPlace.length === all.length &&
        own.every(([item, target]) => item.name === target?.name && !target.local);
      if (isSame) source.replace(statement.source, source.quote(first.module));
      else source.replace(statement, importText(source, first.module, names));
      source.rewritten.set(statement, first.module);
    } else if (removed.length === all.length) removeStatement(source, statement);
    else removeSpecifiers(source, list, all, removed);
    for (const target of targets) {
      if (!inPlace.includes(target)) importAs(source, target.module, target.name, target.local);
    }
  }
}

function hasImportOf(source: Source, module: string): boolean {
  return source.statements.some(
    (node) =>
      node.type === 'ImportDeclaration' &&
      node.importKind !== 'type' &&
      nameOf(node.source) === module,
  );
}

function removeSpecifiers(source: Source, list: Node, all: Node[], removed: Node[]): void {
  const named = itemsOf(list);
  const [main] = all;
  if (main && !named.includes(main)) {
    const comma = source.code.indexOf(',', main.end);
    if (removed.includes(main)) {
      source.remove({
        start: main.start,
        end: comma + 1 + source.code.slice(comma + 1).search(/\S/),
      });
    } else if (named.every((item) => removed.includes(item))) {
      source.remove({
        start: comma,
        end: source.code.lastIndexOf('}', list.source.start) + 1,
      });
      return;
    }
  }
  removeItems(source, list, removed);
}
