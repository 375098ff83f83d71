import { createCatalogReader } from './catalog-reader.ts';
import { convertEntries, groupingFor } from './convert-entries.ts';
import { draftMessage } from './draft-message.ts';
import type { ConvertOptions, ConvertProblem, SourceEntry } from './entries.ts';
import { entriesOf } from './group-plurals.ts';
import { type Layout, layOut } from './layout.ts';
import { refusal, toProblem } from './refusal.ts';

/** What a file must change, by its own flat keys. */
export interface Reversion {
  set: { key: string; text: string }[];
  remove: string[];
  problems: ConvertProblem[];
}

/**
 * Writes ICU messages as entries in a file's own syntax and plural style. An entry whose meaning
 * stays the same is not touched. A message that the syntax cannot hold is reported and left out.
 */
export function revertEntries(
  changes: Iterable<readonly [key: string, message: string]>,
  existing: readonly SourceEntry[],
  options: ConvertOptions & { model?: readonly SourceEntry[] } = {},
): Reversion {
  const { model = [] } = options;
  const grouping = groupingFor([...existing, ...model], options);
  const settled = { ...options, syntax: grouping.syntax };
  const reader = createCatalogReader(existing, grouping, settled, 'editable');
  const modelGrouping = groupingFor([], { syntax: grouping.syntax });
  const modelLayout = layOut(model, modelGrouping, options.contexts);
  const separator =
    findSeparator([reader.layout, modelLayout]) ?? (grouping.syntax === 'i18next' ? '_' : '.');
  const target = { grouping, reader, model: modelLayout, separator };
  const current = new Map(
    convertEntries(existing, settled).entries.map((entry) => [
      entry.key,
      entry.editable ?? entry.message,
    ]),
  );
  const set = new Map<string, string>();
  const remove = new Set<string>();
  const problems: ConvertProblem[] = [];

  for (const [key, message] of changes) {
    if (current.get(key) === message) continue;
    try {
      const draft = draftMessage(key, message, target);
      const changed = [...draft.texts].filter(
        ([name, text]) => reader.layout.entries.get(name)?.text !== text,
      );
      const [clash] = changed.find(([name, text]) => (set.get(name) ?? text) !== text) ?? [];
      if (clash)
        throw refusal(
          `"${clash}" is also a context of another message, and is given two texts; make them agree`,
        );
      for (const [name, text] of changed) set.set(name, text);
      for (const replaced of draft.replaces) {
        const unit = reader.layout.units.get(replaced);
        for (const { key: name, text } of unit ? entriesOf(unit) : []) {
          if (text !== '' && !draft.texts.has(name)) remove.add(name);
        }
      }
    } catch (error) {
      problems.push(toProblem(error, key));
    }
  }
  return { set: [...set].map(([key, text]) => ({ key, text })), remove: [...remove], problems };
}

/** A new plural is written like the file's others. */
function findSeparator(layouts: Layout[]): string | undefined {
  return layouts
    .flatMap(({ units }) => [...units.values()])
    .map((unit) => (unit.cardinal ?? unit.ordinal)?.prefix?.at(-1))
    .find(Boolean);
}
