import { lineFinder } from '../../formats/line-finder.ts';
import { bindNames } from '../syntax/bind-names.ts';
import { findCommented } from '../syntax/keys-comments.ts';
import { parseSource } from '../syntax/parse-source.ts';
import { createBuilder, type Lowering } from './builder.ts';
import { lowerNode } from './lower-node.ts';
import { readModule } from './read-module.ts';
import { emptySummary, type Summary } from './summary.ts';

/**
 * Parses a file and boils it down to what the scan needs. It does not throw: see `failure`.
 * `name` tells the syntax, where the module's id does not.
 */
export function summarize(code: string, file: string, root: string, name = file): Summary {
  const lineAt = lineFinder(code);
  try {
    const statements = parseSource(code, name, root);
    const names = bindNames(statements);
    const commented = findCommented(code, statements, lineAt);
    const comments = new Map(commented.map(({ node, comment }) => [node, comment]));
    const context: Lowering = {
      ...names,
      ...createBuilder(file, lineAt),
      origins: new Map(),
      read: new Set(),
      written: new Set(),
      loaders: [],
      summary: emptySummary(),
      lower(node) {
        const value = lowerNode(context, node);
        if (comments.has(node)) value.comment = comments.get(node);
        return value;
      },
    };
    return readModule(context, statements, lineAt);
  } catch (error) {
    const { message, position } = error as Error & { position?: number | number[] };
    const [offset] = [position].flat();
    const line = offset === undefined ? undefined : lineAt(offset);
    return { ...emptySummary(), failure: { message: message.replace(/\n.*/s, ''), line } };
  }
}
