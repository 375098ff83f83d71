import { readFile } from 'node:fs/promises';
import { type Node, parseTree } from 'jsonc-parser';
import type { FileCatalog, FileEntry, ReadOptions } from './catalog-file.ts';
import { lineFinder } from './line-finder.ts';

/** Reads a catalog into flat ICU messages. */
export async function readCatalogFile(path: string, _options: ReadOptions): Promise<FileCatalog> {
  const text = await readFile(path, 'utf8');
  const lineAt = lineFinder(text);
  const entries: FileEntry[] = [];
  const visit = (node: Node | undefined, keys: string[]): void => {
    if (node?.type === 'string') {
      entries.push({ key: keys.join('.'), message: node.value, line: lineAt(node.offset) });
    }
    node?.children?.forEach((child, index) => {
      if (child.type !== 'property') visit(child, [...keys, String(index)]);
      else visit(child.children?.[1], [...keys, child.children?.[0]?.value]);
    });
  };
  visit(parseTree(text), []);
  return { entries, problems: [], syntax: 'icu' };
}

/** Reads all the files of one locale. */
export async function readCatalogFiles(
  files: readonly { path: string; namespace?: string }[],
  options: ReadOptions,
): Promise<{ entries: (FileEntry & { file: string })[]; problems: FileCatalog['problems'] }> {
  const read = files.map(async ({ path, namespace }) =>
    (await readCatalogFile(path, options)).entries.map((entry) => ({
      ...entry,
      key: namespace ? `${namespace}.${entry.key}` : entry.key,
      file: path,
    })),
  );
  return { entries: (await Promise.all(read)).flat(), problems: [] };
}
