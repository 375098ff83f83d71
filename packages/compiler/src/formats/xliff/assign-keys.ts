import type { Problem } from '../../problem.ts';
import { ownKeyOf, type Unit } from './parse-xliff.ts';
import { translatable } from './unit-text.ts';
import { childElements } from './xml.ts';

/** Counters begin near 1, though the first units may have been deleted since. */
const HIGHEST_FIRST_COUNTER = 20;

/** Gives the units of a catalog their keys, and says where a key had to be guessed. */
export function assignKeys(all: Unit[]): { units: Unit[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const warn = ({ key, line }: Unit, message: string): void => {
    problems.push({ code: 'ambiguous-key', severity: 'warning', message, key, line });
  };
  const messages = all.filter(
    ({ element }) => element.attributes.restype !== 'x-gettext-domain-header',
  );
  const numbered = messages.filter(({ element }) => !ownKeyOf(element));
  const units = messages.flatMap((unit) => (ownKeyOf(unit.element) ? unit : keyBySource(unit)));

  const hasNamingIds = messages.some(
    ({ element, key }) =>
      ownKeyOf(element) &&
      !element.attributes.resname &&
      !element.attributes.name &&
      !key.endsWith(']'),
  );
  const isCounted =
    !hasNamingIds && numbered.some(({ key }) => Number(key) <= HIGHEST_FIRST_COUNTER);
  for (const unit of isCounted ? [] : numbered) {
    if (!unit.key || keyBySource(unit).some(({ key }) => key === unit.key)) continue;
    warn(
      unit,
      `the id is a number, so the key is the source text; if ${unit.key} is the key, add it as resname (name in XLIFF 2)`,
    );
  }

  // An id has to be unique only within its <file>.
  const last = new Map(units.map((unit) => [unit.key, unit]));
  const textOf = ({ segments }: Unit): string =>
    JSON.stringify(segments.map(({ source }) => source?.text));
  const qualified = units.map((unit) => {
    const other = last.get(unit.key) ?? unit;
    const { id, original } = unit.file.attributes;
    const name = id ?? original;
    const isCopy =
      textOf(other) === textOf(unit) &&
      (other.file.attributes.id ?? other.file.attributes.original) === name;
    if (other.file === unit.file || !name || isCopy) return unit;
    warn(unit, `a later <file> has this key too, so this unit is read as "${name}.${unit.key}"`);
    return { ...unit, key: `${name}.${unit.key}` };
  });
  return { units: qualified, problems };
}

/** Each segment of plain text is a message. A unit that is more than one is kept whole as well. */
function keyBySource(unit: Unit): Unit[] {
  const parts = translatable(unit);
  const plain = parts.flatMap((segment) => {
    // Text with inline elements in it would make a poor key.
    const key = childElements(segment.source).length === 0 && segment.source?.text;
    return key ? { ...unit, key, segments: [segment] } : [];
  });
  return parts.length === 1 && plain.length === 1 ? plain : [...plain, unit];
}
