import { bindValues } from './bind-values.ts';
import type { ConvertOptions, SourceEntry } from './entries.ts';
import { groupContexts } from './group-contexts.ts';
import { entriesOf, type Grouping, groupPlurals, type Unit } from './group-plurals.ts';
import { createInliner } from './inliner.ts';
import type { ChoicePart, MessagePart } from './message-part.ts';
import type { Binding, ResolveReference } from './read-i18next.ts';
import { readText } from './read-text.ts';
import { optionalSelect, type ReadEntry, readUnit } from './read-unit.ts';
import { refusal } from './refusal.ts';

/** A catalog's entries, grouped. */
export interface Layout {
  namespace?: string;
  entries: Map<string, SourceEntry>;
  units: Map<string, Unit>;
  contexts: Map<string, Map<string, Unit>>;
}

/** Reads the messages of one catalog, with their contexts and references. */
export interface CatalogReader {
  layout: Layout;
  readMessage(key: string): MessagePart[];
  readEntry: ReadEntry;
}

type Reference = NonNullable<ConvertOptions['references']>[number];

const DEFAULT_NAMESPACE = 'translation';

/** Each of a locale's files may refer to all the others, and must not group them anew. */
const layouts = new WeakMap<Reference, { settings: string; layout: Layout }>();

/** An empty text is untranslated, so a reference looks past it. */
function hasText({ units, entries, contexts }: Layout, key: string): boolean {
  const unit = units.get(key);
  if (unit) return entriesOf(unit).some(({ text }) => text !== '');
  return Boolean(entries.get(key)?.text) || contexts.has(key);
}

/** Groups entries into plurals and contexts. */
export function layOut(
  entries: readonly SourceEntry[],
  grouping: Grouping,
  contexts?: readonly string[],
): Layout {
  const units = groupPlurals(entries, grouping);
  return {
    entries: new Map(entries.map((entry) => [entry.key, entry])),
    units,
    contexts: grouping.syntax === 'i18next' ? groupContexts(units, contexts) : new Map(),
  };
}

/** Makes the reader of a catalog. */
export function createCatalogReader(
  entries: readonly SourceEntry[],
  grouping: Grouping,
  options: ConvertOptions,
): CatalogReader {
  const own: Layout = {
    ...layOut(entries, grouping, options.contexts),
    namespace: options.namespace,
  };
  const inliner = createInliner();
  const { syntax, locale, categories } = grouping;
  const { references = [] } = options;
  const others = new Map<Layout, number>();

  function entryReader(layout: Layout): ReadEntry {
    return (entry, plural) => {
      const resolve: ResolveReference = (key, values) =>
        readReference(layout, entry.key, key, values);
      return readText(entry.text, {
        syntax,
        locale,
        categories: categories.whole,
        plural,
        resolve,
      });
    };
  }

  function read(layout: Layout, key: string, withContexts: boolean): MessagePart[] {
    const variants = withContexts ? layout.contexts.get(key) : undefined;
    const origin =
      layout === own ? '' : ` (${layout.namespace ?? 'fallback'} ${others.get(layout)})`;
    return inliner.inline(`${key}${variants ? '_*' : ''}${origin}`, () => {
      const unit = layout.units.get(key) ?? (variants && layout.units.get(`${key}_other`));
      if (!variants) {
        return readUnit(
          unit ?? { key, bare: layout.entries.get(key) },
          categories,
          entryReader(layout),
        );
      }
      // With no key of its own to fall back on, i18next prints the key.
      const otherwise = unit ? read(layout, unit.key, false) : [key];
      if (unit?.bare?.text === '' && !unit.cardinal && !unit.ordinal) return [];
      const branches: ChoicePart['branches'] = [];
      for (const [context, variant] of variants) {
        if (variant.bare?.text === '') continue;
        // A variant that cannot be converted is reported under its own key.
        try {
          branches.push([context, read(layout, variant.key, false)]);
        } catch (error) {
          if (!(error instanceof Error && 'code' in error)) throw error;
        }
      }
      return branches.length > 0 ? [optionalSelect('context', branches, otherwise)] : otherwise;
    });
  }

  function readReference(
    from: Layout,
    fromKey: string,
    reference: string,
    values: Map<string, Binding>,
  ): MessagePart[] {
    const found = find(from, values.has('ns') ? `${values.get('ns')}:${reference}` : reference);
    if (!found) {
      throw refusal(
        `$t(${reference}) refers to a key that has no text in this locale; add it, or write the text out`,
      );
    }
    // A variant often quotes its own base, `$t(friend)`, which must not select the variant again.
    const parts = read(found.layout, found.key, !fromKey.startsWith(`${found.key}_`));
    return values.size > 0 ? bindValues(inliner.spend(parts), values, options.locale) : parts;
  }

  function find(from: Layout, reference: string): { layout: Layout; key: string } | undefined {
    if (hasText(from, reference)) return { layout: from, key: reference };
    const colon = reference.indexOf(':');
    const name = (colon > 0 ? reference.slice(0, colon) : from.namespace) ?? DEFAULT_NAMESPACE;
    const isNamed = ({ namespace = DEFAULT_NAMESPACE }: Pick<Layout, 'namespace'>): boolean =>
      namespace === name;
    // After the namespace itself come a group of its name, and i18next's fallback namespaces.
    return (
      search(reference.slice(colon + 1), isNamed) ?? search(reference.replace(':', '.'), () => true)
    );
  }

  function search(
    key: string,
    isWanted: (catalog: Pick<Layout, 'namespace'>) => boolean,
  ): { layout: Layout; key: string } | undefined {
    if (isWanted(own) && hasText(own, key)) return { layout: own, key };
    for (const [index, reference] of references.entries()) {
      const layout = isWanted(reference) && layoutOf(reference);
      if (!layout || !hasText(layout, key)) continue;
      others.set(layout, index);
      return { layout, key };
    }
    return undefined;
  }

  function layoutOf(reference: Reference): Layout {
    const settings = `${syntax} ${locale} ${options.contexts}`;
    const known = layouts.get(reference);
    if (known?.settings === settings) return known.layout;
    const layout = {
      ...layOut(reference.entries, { ...grouping, sourceKeys: undefined }, options.contexts),
      namespace: reference.namespace,
    };
    layouts.set(reference, { settings, layout });
    return layout;
  }

  return {
    layout: own,
    readMessage: (key) => inliner.spend(read(own, key, true)),
    readEntry: entryReader(own),
  };
}
