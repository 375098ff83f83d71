import type { ConvertOptions, SourceEntry } from './entries.ts';
import { CATEGORIES, type PluralCategories } from './plural-categories.ts';
import type { Syntax } from './syntax.ts';

/** The entries that hold the forms of one plural. */
export interface PluralGroup {
  /** By category, or by `=n`. */
  forms: Map<string, SourceEntry>;
  /** What the forms' keys start with. Absent where they are not named after categories. */
  prefix?: string;
  /** An `ordinal: true` among the forms. */
  flag?: SourceEntry;
}

/** The entries that make one message. */
export interface Unit {
  key: string;
  /** The entry under the key itself. */
  bare?: SourceEntry;
  cardinal?: PluralGroup;
  ordinal?: PluralGroup;
}

/** What decides whether keys that look like a plural are one. */
export interface Grouping extends Pick<ConvertOptions, 'locale' | 'sourceKeys'> {
  syntax: Syntax;
  categories: PluralCategories;
}

interface Candidate extends PluralGroup {
  key: string;
  separator: string;
  isOrdinal: boolean;
}

const FORM_END = /([._#])(zero|one|two|few|many|other|=?\d+)$/;
const COUNT = /[{(<%]-?\s*count\b/;

/** i18next numbered the forms of these languages in an order of its own. */
const NUMBERED_ORDER = new Map([
  ['lv', ['one', 'other', 'zero']],
  ['sl', ['other', 'one', 'two', 'few']],
]);

/** Gathers entries into messages, in the order of their first entry. */
export function groupPlurals(
  byKey: Map<string, SourceEntry>,
  grouping: Grouping,
): Map<string, Unit> {
  const owners = new Map<SourceEntry, Candidate>();
  const candidates = findCandidates(byKey);
  const sizes = countDescendants(byKey, candidates);
  for (const found of candidates.values()) {
    const members = [...found.forms.values(), ...(found.flag ? [found.flag] : [])];
    if (found.separator === '.' && sizes.get(found.prefix ?? '') !== members.length) continue;
    const group = grouping.syntax === 'i18next' ? renumber(found, grouping) : found;
    if (!isPlural(group, byKey.has(group.key), grouping)) continue;
    group.isOrdinal ||= group.separator !== '_' && fitsOnlyOrdinals(group, grouping.categories);
    for (const member of members) owners.set(member, group);
  }
  if (grouping.syntax === 'i18next') pairOlderPlurals(byKey, owners);

  const units = new Map<string, Unit>();
  for (const entry of byKey.values()) {
    const group = owners.get(entry);
    const kind = group?.isOrdinal ? 'ordinal' : 'cardinal';
    const unit = units.get(group?.key ?? entry.key) ?? { key: group?.key ?? entry.key };
    units.set(unit.key, unit);
    if (!group) unit.bare = entry;
    else if ((unit[kind] ?? group) === group) unit[kind] = group;
    // A second spelling of the same plural keeps its keys, and so does a form that may be none.
    if (group && (unit[kind] !== group || isDoubtful(group, grouping))) {
      units.set(entry.key, { key: entry.key, bare: entry });
    }
  }
  return units;
}

/** All the entries of a message. */
export function entriesOf({ bare, cardinal, ordinal }: Unit): SourceEntry[] {
  if (!cardinal && !ordinal) return bare ? [bare] : [];
  const forms = [cardinal, ordinal].flatMap((group) => [...(group?.forms.values() ?? [])]);
  return [bare, ...forms, ordinal?.flag].filter((entry) => entry !== undefined);
}

function findCandidates(byKey: Map<string, SourceEntry>): Map<string, Candidate> {
  const candidates = new Map<string, Candidate>();
  for (const entry of byKey.values()) {
    const found = FORM_END.exec(entry.key);
    if (!found?.index) continue;
    const [, separator = '', selector = ''] = found;
    const stem = entry.key.slice(0, found.index);
    const prefix = stem + separator;
    let candidate = candidates.get(prefix);
    if (!candidate) {
      const key = stem.replace(separator === '.' ? /(?!^)[.#]ordinal$/ : /(?!^)[_#]ordinal$/, '');
      const flag = [byKey.get(`${prefix}ordinal`), byKey.get(`${prefix}type`)].find(
        (sibling) =>
          sibling && /ordinal=true$|type=ordinal$/.test(`${sibling.key}=${sibling.text}`),
      );
      const isOrdinal = key !== stem || Boolean(flag);
      candidate = { key, prefix, separator, flag, isOrdinal, forms: new Map() };
      candidates.set(prefix, candidate);
    }
    if (separator === '_' && /\d/.test(selector)) candidate.forms.set(selector, entry);
    else candidate.forms.set(selector.replace(/^\d/, '=$&'), entry);
  }
  for (const { forms } of candidates.values()) {
    // `item_2` beside `item_one` is a key of its own.
    if (!CATEGORIES.some((category) => forms.has(category))) continue;
    for (const selector of forms.keys()) if (/^\d/.test(selector)) forms.delete(selector);
  }
  return candidates;
}

/** An object is a plural only if it holds nothing but forms. */
function countDescendants(
  byKey: Map<string, SourceEntry>,
  candidates: Map<string, Candidate>,
): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const key of candidates.size > 0 ? byKey.keys() : []) {
    for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      const prefix = key.slice(0, dot + 1);
      if (candidates.has(prefix)) sizes.set(prefix, (sizes.get(prefix) ?? 0) + 1);
    }
  }
  return sizes;
}

/** The older i18next wrote `key_0`, `key_1`, … in languages that do not have just two forms. */
function renumber(found: Candidate, grouping: Grouping): Candidate {
  const order =
    NUMBERED_ORDER.get(grouping.locale?.split(/[-_]/)[0] ?? '') ?? grouping.categories.whole;
  const fits = order.length !== 2 && found.forms.size === order.length;
  if (!fits || !order.every((_, index) => found.forms.has(`${index}`))) return found;
  const isNamed = grouping.sourceKeys?.has(found.key) && !grouping.sourceKeys.has(`${found.key}_0`);
  if (!isNamed && !mentionsCount(found)) return found;
  const forms = order.map((category, index) => [category, found.forms.get(`${index}`)]);
  return { ...found, prefix: undefined, forms: new Map(forms as [string, SourceEntry][]) };
}

function pairOlderPlurals(
  byKey: Map<string, SourceEntry>,
  owners: Map<SourceEntry, Candidate>,
): void {
  for (const plural of byKey.values()) {
    const singular =
      plural.key.endsWith('_plural') && byKey.get(plural.key.replace(/_plural$/, ''));
    if (!singular || owners.has(singular)) continue;
    const forms = new Map(Object.entries({ one: singular, other: plural }));
    const group = { key: singular.key, separator: '_', isOrdinal: false, forms };
    owners.set(singular, group).set(plural, group);
  }
}

function mentionsCount({ forms }: PluralGroup): boolean {
  return [...forms.values()].some(({ text }) => COUNT.test(text));
}

function isPlural(group: Candidate, hasBare: boolean, grouping: Grouping): boolean {
  const { syntax, sourceKeys, categories } = grouping;
  const named = CATEGORIES.filter((category) => group.forms.has(category));
  const [first] = named.map((category) => group.forms.get(category));
  if (!first) return false;
  if (group.separator === '#') {
    return named.length > 1 || named[0] === 'other' || mentionsCount(group);
  }
  if (sourceKeys?.has(first.key)) return false;
  const isKnown = group.isOrdinal || Boolean(sourceKeys?.has(group.key) && !hasBare);
  const isEvident = isKnown || mentionsCount(group);
  const isForeign = group.separator === '_' && syntax !== 'i18next';
  if (named.length > 1) {
    const isComplete = categories.whole.every((category) => named.includes(category));
    return isEvident || (!isForeign && (named.includes('other') || isComplete));
  }
  if (isKnown) return true;
  // In ICU, `tags_other`, "and {count} more", is a whole message.
  if (named[0] !== 'other' || isForeign) return false;
  const hasOneForm = categories.cardinal.length === 1;
  if (mentionsCount(group)) return hasOneForm || syntax !== 'icu';
  return hasOneForm && syntax !== 'icu' && !hasBare && !sourceKeys;
}

/** In Japanese, `filter_other` is a whole plural, and `reason_other` is not. Both keys answer. */
function isDoubtful(group: Candidate, { sourceKeys, categories }: Grouping): boolean {
  if (group.forms.size > 1 || group.separator === '#' || group.isOrdinal) return false;
  if (sourceKeys) return !sourceKeys.has(group.key);
  return !mentionsCount(group) || categories.cardinal.length > 1;
}

/** English `{ one, two, few, other }` can only be 1st, 2nd, 3rd and 4th. */
function fitsOnlyOrdinals({ forms }: Candidate, { cardinal, ordinal }: PluralCategories): boolean {
  const named = CATEGORIES.filter((category) => category !== 'zero' && forms.has(category));
  return named.join() === ordinal.join() && named.some((category) => !cardinal.includes(category));
}
