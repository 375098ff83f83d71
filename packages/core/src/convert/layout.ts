import type { SourceEntry } from './entries.ts';
import { groupContexts } from './group-contexts.ts';
import { entriesOf, type Grouping, groupPlurals, type Unit } from './group-plurals.ts';

/** A catalog's entries, grouped. */
export interface Layout {
  namespace?: string;
  entries: Map<string, SourceEntry>;
  units: Map<string, Unit>;
  contexts: Map<string, Map<string, Unit>>;
}

/** Groups entries into plurals and contexts. */
export function layOut(
  entries: readonly SourceEntry[],
  grouping: Grouping,
  contexts?: readonly string[],
): Layout {
  const byKey = new Map<string, SourceEntry>();
  for (const entry of entries) byKey.set(entry.key, entry);
  const units = groupPlurals(byKey, grouping);
  return {
    entries: byKey,
    units,
    contexts: grouping.syntax === 'i18next' ? groupContexts(units, contexts) : new Map(),
  };
}

/** Whether the entries of a key's own are translated. An empty text is not. */
export function hasOwnText({ units, entries }: Layout, key: string): boolean {
  const unit = units.get(key);
  return unit ? entriesOf(unit).some(({ text }) => text !== '') : Boolean(entries.get(key)?.text);
}

/** Whether a reference to a key stops here, or looks further. */
export function hasText(layout: Layout, key: string): boolean {
  return hasOwnText(layout, key) || (!layout.units.has(key) && layout.contexts.has(key));
}
