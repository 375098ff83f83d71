import { bindValues } from './bind-values.ts';
import type { ConvertOptions, SourceEntry } from './entries.ts';
import { createCatalogFinder } from './find-catalog.ts';
import { groupContexts, stemOf } from './group-contexts.ts';
import { entriesOf, type Grouping, type Unit } from './group-plurals.ts';
import { createInliner } from './inliner.ts';
import { hasOwnText, type Layout, layOut } from './layout.ts';
import type { ChoicePart, MessagePart } from './message-part.ts';
import type { Binding, ResolveReference } from './read-i18next.ts';
import { readText } from './read-text.ts';
import { optionalSelect, type ReadEntry, readUnit } from './read-unit.ts';
import { refusal } from './refusal.ts';
import { resolveUnit } from './resolve-unit.ts';

/** Reads the messages of one catalog, with their contexts and references. */
export interface CatalogReader {
  layout: Layout;
  readMessage(key: string): MessagePart[];
  readEntry: ReadEntry;
  /** Whether a key has only variants here, and otherwise shows another locale's text. */
  isBorrowed(key: string): boolean;
}

/**
 * `shown` is what a call gets, which may come from neighbouring keys or from a fallback. `editable`
 * is what a message's own entries say: translators are given that, and it is written back.
 */
export type Reading = 'shown' | 'editable';

/** Makes the reader of a catalog. */
export function createCatalogReader(
  entries: readonly SourceEntry[],
  grouping: Grouping,
  options: ConvertOptions,
  reading: Reading,
): CatalogReader {
  const { syntax, locale, categories } = grouping;
  const own = { ...layOut(entries, grouping, options.contexts), namespace: options.namespace };
  const { find, findFallback, nameOf } = createCatalogFinder(own, grouping, options);
  const inliner = createInliner();
  const resolves = reading === 'shown' && syntax === 'i18next';
  /** By key, the fallback that answers where only variants or forms of that key are translated. */
  const lenders = new Map<string, Layout>();
  if (resolves) addStems();

  /** `friend_male_other` makes "male" a context, and a fallback's `friend` is a key to have one. */
  function addStems(): void {
    const units = new Map([...own.units].filter(([key]) => hasOwnText(own, key)));
    const fallbackOf = (key: string): Layout | undefined =>
      options.sourceKeys?.has(key) === false ? undefined : findFallback(key);
    const stems = [...units.keys()].map(stemOf).filter((key) => key && !units.has(key));
    for (const key of stems) units.set(key, { key });
    const found = groupContexts(units, options.contexts, (key) => fallbackOf(key) !== undefined);
    for (const key of new Set([...stems, ...found.keys()])) {
      const lender = hasOwnText(own, key) ? undefined : fallbackOf(key);
      if (lender) lenders.set(key, lender);
      const variants = found.get(key);
      if (lender || (variants && own.units.has(key))) own.contexts.set(key, variants ?? new Map());
    }
  }

  function entryReader(layout: Layout): ReadEntry {
    return (entry, place) => {
      const resolve: ResolveReference = (key, values) =>
        readReference(layout, entry.key, key, values);
      const plural = place && { ...place, prefersGiven: reading === 'shown' };
      return readText(entry.text, {
        syntax,
        locale,
        categories: categories.whole,
        plural,
        resolve,
      });
    };
  }

  const lenderOf = (layout: Layout, key: string): Layout | undefined =>
    layout === own ? lenders.get(key) : undefined;

  /** Reads a key without its contexts, or the variant `stem` of it. */
  function readStem(layout: Layout, key: string, stem = key): MessagePart[] {
    const name = stem === key || !resolves ? stem : `${stem} of ${key}`;
    return inliner.inline(name + nameOf(layout), () => {
      const unit: Unit = resolves
        ? resolveUnit([...new Set([stem, key])], layout, categories)
        : (layout.units.get(stem) ?? { key: stem, bare: layout.entries.get(stem) });
      const parts = readUnit(unit, categories, entryReader(layout));
      const lender = unit.bare?.text ? undefined : lenderOf(layout, key);
      if (!lender) return parts;
      const lent = readMessage(lender, key);
      if (!entriesOf(unit).some(({ text }) => text)) return lent;
      const branches = Object.entries({ undefined: lent, other: parts });
      return [{ name: 'count', type: 'select', branches }];
    });
  }

  function readMessage(layout: Layout, key: string): MessagePart[] {
    const variants = layout.contexts.get(key);
    if (!variants) return readStem(layout, key);
    return inliner.inline(`${key}_*${nameOf(layout)}`, () => {
      const unit = layout.units.get(key);
      const lender = lenderOf(layout, key);
      if (unit && !hasOwnText(layout, key) && !lender) return [];
      const rest = layout.units.get(`${key}_other`);
      // With no key of its own to fall back on, i18next prints the key.
      const otherwise =
        unit || lender ? readStem(layout, key) : rest ? readStem(layout, rest.key) : [key];
      const branches: ChoicePart['branches'] = [];
      for (const [context, variant] of variants) {
        if (variant.bare?.text === '') continue;
        // A variant that cannot be converted is reported under its own key.
        try {
          branches.push([context, readStem(layout, key, variant.key)]);
        } catch (error) {
          if (!(error instanceof Error && 'code' in error)) throw error;
        }
      }
      if (branches.length === 0) return otherwise;
      // Beside `_male` and `_female`, a lone `_other` is the third gender.
      const isLone = rest?.bare?.text && !layout.entries.has(`${key}_male_other`);
      const isGender = resolves && isLone && variants.has('male') && variants.has('female');
      const unnamed = isGender ? readStem(layout, rest.key) : otherwise;
      return [optionalSelect('context', branches, otherwise, unnamed)];
    });
  }

  function readReference(
    from: Layout,
    fromKey: string,
    reference: string,
    values: Map<string, Binding>,
  ): MessagePart[] {
    const name = values.has('ns') ? `${values.get('ns')}:${reference}` : reference;
    const context = values.get('context');
    const suffix = typeof context === 'string' ? `_${context}` : undefined;
    const variant = suffix && find(from, name + suffix);
    const found = variant || find(from, name);
    if (!found) {
      throw refusal(
        `$t(${reference}) refers to a key that has no text in this locale; add it, or write the text out`,
      );
    }
    const { layout, key } = found;
    let parts: MessagePart[];
    if (variant) parts = readStem(layout, key.slice(0, -suffix.length), key);
    // A variant often quotes its own base, `$t(friend)`, which must not select the variant again.
    else parts = fromKey.startsWith(`${key}_`) ? readStem(layout, key) : readMessage(layout, key);
    return values.size > 0 ? bindValues(inliner.spend(parts), values, options.locale) : parts;
  }

  return {
    layout: own,
    readMessage: (key) => inliner.spend(readMessage(own, key)),
    readEntry: entryReader(own),
    isBorrowed: (key) => lenders.has(key),
  };
}
