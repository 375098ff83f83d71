import type { SourceEntry } from './entries.ts';
import { entriesOf, type PluralGroup, type Unit } from './group-plurals.ts';
import type { ChoicePart, MessagePart } from './message-part.ts';
import type { PluralPlace } from './plural-categories.ts';
import { CATEGORIES, type PluralCategories } from './plural-categories.ts';

/** Reads one entry, as a whole message or as a form of a plural. */
export type ReadEntry = (entry: SourceEntry, plural?: PluralPlace) => MessagePart[];

/** A select whose default also answers, without complaint, when the value is not passed. */
export function optionalSelect(
  name: string,
  branches: ChoicePart['branches'],
  otherwise: MessagePart[],
  unnamed: MessagePart[] = otherwise,
): ChoicePart {
  return {
    name,
    type: 'select',
    branches: [...branches, ['undefined', otherwise], ['other', unnamed]],
  };
}

/** Joins the entries of one message. */
export function readUnit(unit: Unit, categories: PluralCategories, read: ReadEntry): MessagePart[] {
  if (entriesOf(unit).every(({ text }) => text === '')) return [];
  const cardinal = unit.cardinal && readPlural(unit.cardinal, false);
  const ordinal = unit.ordinal && readPlural(unit.ordinal, true);
  const plural =
    cardinal && ordinal
      ? [optionalSelect('ordinal', [['true', ordinal]], cardinal)]
      : (cardinal ?? ordinal);
  if (!plural || !unit.bare?.text) return plural ?? (unit.bare ? read(unit.bare) : []);
  const branches = Object.entries({ undefined: read(unit.bare), other: plural });
  return [{ name: 'count', type: 'select', branches }];

  function readPlural(group: PluralGroup, isOrdinal: boolean): MessagePart[] | undefined {
    const reachable = isOrdinal ? categories.ordinal : categories.cardinal;
    // An empty form is untranslated, except that "nothing to show for 0" is often meant.
    const forms = new Map([...group.forms].filter(([, { text }]) => text !== ''));
    if (forms.size === 0) return undefined;
    const zero = group.forms.get('zero');
    if (zero && !forms.has('=0') && (zero.text || !reachable.includes('zero')))
      forms.set('=0', zero);
    if (!reachable.includes('zero')) forms.delete('zero');
    if (unit.bare?.text) {
      for (const category of reachable) if (!forms.has(category)) forms.set(category, unit.bare);
    }
    const exact = [...forms.keys()].filter((selector) => selector.startsWith('='));
    const named = CATEGORIES.filter((category) => forms.has(category));
    const selectors = [...exact, ...named];
    const texts = [...forms.values()].map(({ text }) => text);
    const branches: ChoicePart['branches'] = selectors.map((selector) => [
      selector,
      read(forms.get(selector) as SourceEntry, { name: 'count', ordinal: isOrdinal, forms: texts }),
    ]);
    // Russian and Polish catalogs often stop at `many`, since only fractions reach `other`.
    if (!forms.has('other')) branches.push(['other', branches.at(-1)?.[1] ?? []]);
    return [{ name: 'count', type: isOrdinal ? 'selectordinal' : 'plural', branches }];
  }
}
