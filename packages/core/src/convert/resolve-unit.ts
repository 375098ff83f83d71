import type { SourceEntry } from './entries.ts';
import { entriesOf, type PluralGroup, type Unit } from './group-plurals.ts';
import { CATEGORIES, type PluralCategories } from './plural-categories.ts';

type Kind = 'cardinal' | 'ordinal';

interface Catalog {
  entries: Map<string, SourceEntry>;
  units: Map<string, Unit>;
}

/**
 * Gathers what i18next shows for each count. `stems` are the keys that it tries, such as
 * `friend_male` and then `friend`: each with the count's suffix first, and then bare. A suffixed key
 * answers even where it is a message of its own, as `reason_other` is beside `reason`.
 */
export function resolveUnit(
  stems: readonly string[],
  { entries, units }: Catalog,
  categories: PluralCategories,
): Unit {
  const [key = ''] = stems;
  const hasText = (entry: SourceEntry | undefined): entry is SourceEntry => Boolean(entry?.text);
  const bareOf = (stem: string): SourceEntry | undefined =>
    units.has(stem) ? units.get(stem)?.bare : entries.get(stem);
  const formOf = (stem: string, kind: Kind, selector: string): SourceEntry | undefined =>
    units.get(stem)?.[kind]?.forms.get(selector) ??
    entries.get(`${stem}_${kind === 'ordinal' ? 'ordinal_' : ''}${selector}`);
  const formsOf = (kind: Kind, selectors = CATEGORIES): SourceEntry[] =>
    selectors.flatMap((name) => stems.map((stem) => formOf(stem, kind, name))).filter(hasText);
  const pick = (tried: [Kind, string][]): SourceEntry | undefined =>
    stems
      .flatMap((stem) => [...tried.map(([kind, name]) => formOf(stem, kind, name)), bareOf(stem)])
      .find(hasText);

  const bare = pick([]);
  const [cardinals, ordinals] = [formsOf('cardinal'), formsOf('ordinal')];
  // Before `_ordinal_`, the plain suffixes served both kinds, and i18next still falls back on them.
  const ordinalOnly = categories.ordinal.filter((name) => !categories.cardinal.includes(name));
  const mayBeOrdinal =
    ordinals.length > 0 ||
    formsOf('cardinal', ordinalOnly).length > 0 ||
    (bare !== undefined && cardinals.filter(({ text }) => text !== bare.text).length > 1);

  const written = units.get(key) ?? { key, bare: entries.get(key) };
  const members = entriesOf(written);
  const isAllWritten = [bare, ...cardinals, ...ordinals].every((e) => !e || members.includes(e));
  if (isAllWritten && !mayBeOrdinal) return written;

  function groupOf(kind: Kind): PluralGroup {
    const kinds: Kind[] = kind === 'ordinal' ? [kind, 'cardinal'] : [kind];
    const tries = (name: string): [Kind, string][] => kinds.map((tried) => [tried, name]);
    const [lastResort] = kinds.flatMap((tried) => formsOf(tried, ['other']));
    const forms = new Map([...(written[kind]?.forms ?? [])].filter(([name]) => name[0] === '='));
    for (const category of categories[kind]) {
      const entry = pick(tries(category)) ?? lastResort;
      if (entry) forms.set(category, entry);
    }
    const zero = kind === 'cardinal' && pick([...tries('zero'), ...tries(categories.ofZero)]);
    if (zero && zero !== forms.get(categories.ofZero) && !forms.has('=0')) forms.set('=0', zero);
    return { forms };
  }

  const cardinal = cardinals.length > 0 || bare ? groupOf('cardinal') : undefined;
  const ordinal = mayBeOrdinal ? groupOf('ordinal') : undefined;
  const unit = { key, bare, cardinal, ordinal };
  return entriesOf(unit).every((entry) => entry === bare) ? { key, bare } : unit;
}
