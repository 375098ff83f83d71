import type { FormatContext, ParsedFile, RawEdits } from '../format.ts';
import { lineFinder } from '../line-finder.ts';
import { normalizeLocale } from '../normalize-locale.ts';
import { type Splice, splice } from '../splice.ts';
import { type Addition, addMessages } from './add-messages.ts';
import type { Spelling, TreeDialect } from './dialect.ts';
import { findColocated } from './find-colocated.ts';
import { findMessages, type TreeEntry, type TreeMessages } from './find-messages.ts';
import { removeMessages } from './remove-messages.ts';
import { pathInList, renameMembers } from './rename-members.ts';
import { isGroup, memberOf, type NewGroup, type Tree } from './tree.ts';

export interface TreeOptions {
  /** Parses the text again, between two rounds of edits. */
  reparse(text: string): Tree | Promise<Tree>;
  colocated?: boolean;
  flat?: boolean;
  dialect?: TreeDialect;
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
  const { dialect } = options;

  function find(source: string, { root }: Tree): TreeMessages {
    dialect?.prepare?.(root);
    if (!options.colocated) return findMessages(root, context, lineFinder(source));
    const { locales, problems } = findColocated(root, lineFinder(source));
    return { base: root, entries: locales.get(normalizeLocale(locale) ?? locale) ?? [], problems };
  }

  const found = find(text, tree);
  const problems = [...found.problems, ...(dialect?.read(found.entries) ?? [])];
  const spellings = new Map<string, Spelling>();

  function spell(key: string, message: string): string[] | undefined {
    const spelling = dialect?.spell?.(key, message);
    if (spelling) spellings.set(key, spelling);
    return spelling && [message];
  }

  function replace({ leaf, parent }: TreeEntry, { value, placeholders = [] }: Spelling): Splice[] {
    const { writer } = tree;
    const text =
      typeof value === 'string'
        ? writer.replace(leaf, value, parent)
        : writer.expand?.(leaf, value);
    if (!text || placeholders.length === 0) return text ? [text] : [];
    const declared = memberOf(parent, 'placeholders');
    if (isGroup(declared))
      return [text, ...writer.insert(declared, declared.members.at(-1), placeholders)];
    const group: NewGroup = { kind: 'map', members: new Map(placeholders) };
    return [text, ...writer.insert(parent, parent.members.at(-1), [['placeholders', group]])];
  }

  async function apply({ set, remove }: RawEdits): Promise<string> {
    const existing = new Map(found.entries.map((entry) => [entry.key, entry]));
    const replaced: Splice[] = [];
    const added: Addition[] = [];
    for (const edit of set) {
      const entry = existing.get(edit.key);
      const spelling = (edit.spelled && spellings.get(edit.key)) || { value: edit.text };
      if (!entry || entry.borrowed === 'merged') added.push({ ...edit, ...spelling });
      else if (!entry.borrowed && !entry.leaf.function) replaced.push(...replace(entry, spelling));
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

  function rename(newKeyOf: (key: string) => string): string | Promise<string> {
    const isFlat =
      options.flat || !!dialect || found.base.members.some(({ name }) => name.includes('.'));
    const splices = renameMembers(text, found.base, newKeyOf, isFlat);
    if (splices) return splice(text, splices);
    const moved = found.entries.filter(({ key }) => newKeyOf(key) !== key);
    if (options.colocated || moved.some((entry) => entry.convert)) return text;
    const set = moved.map(({ key, text, note, path }) => {
      return { key: newKeyOf(key), text, note, path: pathInList(path, newKeyOf(key)) };
    });
    return apply({ set, remove: new Set(moved.map(({ key }) => key)), stale: new Set() });
  }

  return {
    entries: found.entries,
    problems,
    dialect: dialect?.name,
    wrapper: found.base === tree.root ? undefined : LOCALE_ROOT,
    spell,
    apply,
    rename,
  };
}
