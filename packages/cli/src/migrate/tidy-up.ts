import { nameOf } from '@glossa/compiler/internal';
import { removeStatement } from '../edit/lists.ts';
import { removeUnused } from '../edit/remove-unused.ts';
import { editSource, openSource } from '../edit/source.ts';
import type { Migration } from './migration.ts';

/** Saves the rewritten files, without what only the library needed. A file with nothing else goes. */
export function tidyUp(migration: Migration): void {
  const { changes } = migration;
  const edited = migration.opened.filter((source) => {
    if (!changes.exists(source.path)) return false;
    source.save();
    return changes.read(source.path) !== source.code;
  });
  for (const source of edited) {
    removeUnused(source, migration.setUpFiles.has(source));
    const isEmpty = openSource(changes, source.path)?.statements.every(
      (node) =>
        node.directive ||
        (node.type === 'ExportNamedDeclaration' &&
          !node.declaration &&
          node.specifiers.length === 0),
    );
    if (isEmpty) changes.remove(source.path);
  }

  for (const { path } of migration.sources) {
    if (!changes.exists(path) || !/^(import|export .* from) ["']/m.test(changes.read(path) ?? ''))
      continue;
    editSource(changes, path, (source) => {
      for (const node of source.statements) {
        const isBare = node.type === 'ImportDeclaration' && node.specifiers.length === 0;
        if (!isBare && !(node.type.startsWith('Export') && node.source)) continue;
        const target = migration.resolve(nameOf(node.source), path);
        if (target && !changes.exists(target)) removeStatement(source, node);
      }
    });
  }
}
