import type { FormatContext, ParsedFile, RawEdit, RawEdits } from '../format.ts';
import { lineFinder } from '../line-finder.ts';
import { normalizeLocale } from '../normalize-locale.ts';
import { type Splice, splice } from '../splice.ts';
import { addMessages } from './add-messages.ts';
import {
  chromeEntries,
  readChromePlaceholders,
  writeChromePlaceholders,
} from './chrome-placeholders.ts';
import { findColocated } from './find-colocated.ts';
import { findMessages, type TreeMessages } from './find-messages.ts';
import { removeMessages } from './remove-messages.ts';
import type { Tree } from './tree.ts';

export interface TreeOptions {
  /** Parses the text again, between two rounds of edits. */
  reparse(text: string): Tree | Promise<Tree>;
  colocated?: boolean;
  flat?: boolean;
}

/** The wrapper of a file whose keys stand under its locale. */
export const LOCALE_ROOT = 'locale';

/** Reads and edits any format that is a tree of keys. */
export function treeFile(
  text: string,
  tree: Tree,
  context: FormatContext,
  options: TreeOptions,
): ParsedFile {
  const { locale, model } = context;

  function find(source: string, { root }: Tree): TreeMessages {
    if (!options.colocated) return findMessages(root, context, lineFinder(source));
    const { locales, problems } = findColocated(root, lineFinder(source));
    return { base: root, entries: locales.get(normalizeLocale(locale) ?? locale) ?? [], problems };
  }

  const found = find(text, tree);
  const extensionKeys = new Set<string>();
  for (const entry of chromeEntries(found.entries, context.path)) {
    extensionKeys.add(entry.key);
    entry.convert = () => readChromePlaceholders(entry);
  }

  async function apply({ set, remove }: RawEdits): Promise<string> {
    const existing = new Map(found.entries.map((entry) => [entry.key, entry]));
    const replaced: Splice[] = [];
    const added: RawEdit[] = [];
    for (const edit of set) {
      const entry = existing.get(edit.key);
      if (!entry || entry.borrowed === 'merged') added.push(edit);
      else if (!entry.borrowed && !entry.leaf.function) {
        replaced.push(
          tree.writer.replace(entry.leaf, edit.spelled?.[0] ?? edit.text, entry.parent),
        );
      }
    }
    const inserted = addMessages(found, added, {
      writer: tree.writer,
      model: model?.parsed.entries ?? [],
      removed: remove,
      colocatedLocale: options.colocated ? locale : undefined,
      flat: options.flat,
    });
    const grown = splice(text, [...replaced, ...inserted]);
    if (remove.size === 0) return grown;
    // Removing in a round of its own keeps the commas simple, and lets new keys take old places.
    const next = grown === text ? tree : await options.reparse(grown);
    return splice(grown, removeMessages(find(grown, next), remove, next.writer));
  }

  return {
    entries: found.entries,
    problems: found.problems,
    wrapper: found.base === tree.root ? undefined : LOCALE_ROOT,
    spell: (key, icu) => (extensionKeys.has(key) ? [writeChromePlaceholders(icu)] : undefined),
    apply,
  };
}
