import { extensionDialect } from './dialects/extension.ts';
import { FileError } from './file-error.ts';
import type { CatalogFormat } from './format.ts';
import { parseModuleTree } from './tree/parse-module-tree.ts';
import { treeFile } from './tree/tree-file.ts';

/** JS and TS modules, whose messages may be functions. */
export const module: CatalogFormat = {
  async parse({ text }, context) {
    const reparse = (source: string): ReturnType<typeof parseModuleTree> =>
      parseModuleTree(source, context.path, context.model?.text);
    const tree = await reparse(text);
    const file = treeFile(text, tree, context, {
      reparse,
      dialect: extensionDialect(tree.root, context),
    });
    const edits = tree.isComputed ? { apply: refuse, rename: refuse } : {};
    return { ...file, wrapper: tree.exportPrefix, ...edits };
  },
  blank({ model, path }) {
    const usual = path.endsWith('.cjs') ? 'module.exports = ' : 'export default ';
    return `${model?.parsed.wrapper ?? usual}{};\n`;
  },
};

function refuse(): never {
  const message = 'the module computes its catalog; export an object literal to have it edited';
  throw new FileError(message, undefined, 'unwritable');
}
