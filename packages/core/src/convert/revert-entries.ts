import { type CatalogReader, createCatalogReader, layOut } from './catalog-reader.ts';
import { convertEntries, groupingFor } from './convert-entries.ts';
import type { ConvertOptions, ConvertProblem, SourceEntry } from './entries.ts';
import { entriesOf, type Grouping, type PluralGroup, type Unit } from './group-plurals.ts';
import type { ChoicePart, MessagePart } from './message-part.ts';
import { parseParts } from './parse-parts.ts';
import { printMessage } from './print-message.ts';
import { refusal, toProblem } from './refusal.ts';
import { hoistChoice, writeForm, writeWhole } from './revert-message.ts';

/** What a file must change, by its own flat keys. */
export interface Reversion {
  set: { key: string; text: string }[];
  remove: string[];
  problems: ConvertProblem[];
}

/** A file's own layout, and that of the source locale's file for the keys that it lacks. */
interface Target {
  grouping: Grouping;
  reader: CatalogReader;
  model: Map<string, Unit>;
}

/** The texts that a message needs, and the keys of the messages that they replace. */
interface Draft {
  texts: Map<string, string>;
  replaces: string[];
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
  const reader = createCatalogReader(existing, grouping, settled);
  const modelGrouping = groupingFor([], { syntax: grouping.syntax });
  const target = { grouping, reader, model: layOut(model, modelGrouping).units };
  const current = new Map(
    convertEntries(existing, settled).entries.map((entry) => [entry.key, entry.message]),
  );
  const set = new Map<string, string>();
  const remove = new Set<string>();
  const problems: ConvertProblem[] = [];

  for (const [key, message] of changes) {
    if (current.get(key) === message) continue;
    try {
      const draft: Draft = { texts: new Map(), replaces: [] };
      draftMessage(key, message, target, draft);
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

function draftMessage(key: string, message: string, target: Target, draft: Draft): void {
  if (target.grouping.syntax === 'icu') {
    const unit = target.reader.layout.units.get(key) ?? target.model.get(key);
    if (!(unit?.cardinal ?? unit?.ordinal) || !fitsForms(parseParts(message))) {
      draft.texts.set(key, message);
      draft.replaces.push(key);
      return;
    }
  }
  draftParts(key, parseParts(message), target, draft);
}

/** An ICU file can always hold a message whole. It is split only where that loses nothing. */
function fitsForms(parts: MessagePart[]): boolean {
  const [choice] = parts;
  if (parts.length !== 1 || typeof choice !== 'object' || !('branches' in choice)) return false;
  return choice.name === 'count' && choice.type !== 'select' && !choice.offset;
}

function draftParts(key: string, parts: MessagePart[], target: Target, draft: Draft): void {
  const { syntax } = target.grouping;
  const unit = target.reader.layout.units.get(key) ?? target.model.get(key);
  const choice = syntax === 'symfony' && !unit?.cardinal ? undefined : hoistChoice(parts);
  draft.replaces.push(key);
  if (!choice) {
    draft.texts.set(key, writeEntry(key, key, parts, target));
  } else if (choice.type !== 'select') {
    draftPlural(key, choice, target, draft);
  } else if (choice.name === 'context' && syntax === 'i18next') {
    for (const [context, body] of choice.branches) {
      if (context !== 'undefined')
        draftParts(context === 'other' ? key : `${key}_${context}`, body, target, draft);
    }
  } else if (
    /^(?:count:undefined|ordinal:true,undefined),other$/.test(
      `${choice.name}:${choice.branches.map(([name]) => name)}`,
    )
  ) {
    for (const [, body] of choice.branches) draftParts(key, body, target, draft);
  } else {
    const hint = syntax === 'i18next' ? 'only {context, select, …}' : 'no select';
    throw refusal(`${syntax} has ${hint}; use one message for each case of {${choice.name}}`);
  }
}

function draftPlural(key: string, choice: ChoicePart, target: Target, draft: Draft): void {
  if (choice.name !== 'count') {
    throw refusal(`plural forms are chosen by {count}, not by {${choice.name}}; rename the value`);
  }
  const { syntax, categories } = target.grouping;
  const ordinal = choice.type === 'selectordinal';
  const kind = ordinal ? 'ordinal' : 'cardinal';
  const own = target.reader.layout.units.get(key)?.[kind];
  const model = target.model.get(key)?.[kind];
  const prefix = own?.prefix ?? model?.prefix ?? newPrefix(key, ordinal, target);
  const branches = new Map(choice.branches);
  const isSame = (first: string, second = ''): boolean =>
    JSON.stringify(branches.get(first)) === JSON.stringify(branches.get(second));

  const zero = branches.get('=0');
  if (zero && !own?.forms.has('=0')) {
    // Latvian's `zero` also answers 10, 20 and 30.
    if (branches.has('zero') && !isSame('zero', '=0'))
      throw refusal('"zero" also answers 0 here; give "=0" and "zero" one text');
    branches.set('zero', zero).delete('=0');
  }
  // An `other` that only repeats the last form was added in conversion.
  const last = [...branches.keys()].filter((selector) => selector !== 'other').at(-1);
  if (
    own &&
    !own.forms.get('other')?.text &&
    !categories.whole.includes('other') &&
    isSame('other', last)
  ) {
    branches.delete('other');
  }
  // i18next does not fall back on `other`, so each category that counts reach needs its key.
  for (const category of syntax === 'i18next' && !ordinal ? categories.whole : []) {
    const isOlder = own && !own.prefix;
    if (!isOlder && !branches.has(category)) branches.set(category, branches.get('other') ?? []);
  }
  const keepsKeys = own && [...branches.keys()].every((selector) => own.forms.has(selector));
  for (const [selector, body] of branches) {
    if (selector.startsWith('=') && (prefix.endsWith('_') || !/^=\d+$/.test(selector))) {
      throw refusal(
        `${syntax} has no form for exactly ${selector.slice(1)}; use a plural category`,
      );
    }
    const name = ((keepsKeys || own?.prefix) && own?.forms.get(selector)?.key) || prefix + selector;
    draft.texts.set(name, writeEntry(key, name, body, target, { name: 'count', ordinal }));
  }
  const flag = (own ?? model)?.flag;
  if (flag) draft.texts.set(flag.key, flag.text);
}

/** A new plural is written like the file's others. */
function newPrefix(key: string, ordinal: boolean, { reader, model, grouping }: Target): string {
  let sample: PluralGroup | undefined;
  for (const units of [reader.layout.units, model]) {
    for (const unit of units.values()) {
      if (sample?.prefix) break;
      sample = unit.cardinal ?? unit.ordinal;
    }
  }
  const separator = sample?.prefix?.at(-1) ?? (grouping.syntax === 'i18next' ? '_' : '.');
  return key + separator + (ordinal ? `ordinal${separator}` : '');
}

function writeEntry(
  key: string,
  name: string,
  parts: MessagePart[],
  { reader, model, grouping }: Target,
  plural?: { name: string; ordinal: boolean },
): string {
  const { syntax, locale, categories } = grouping;
  const old = reader.layout.entries.get(name);
  if (old && meansTheSame(() => reader.readEntry(old, plural), parts)) return old.text;
  const units = [reader.layout.units.get(key), model.get(key)];
  const models = [...(old ? [old] : []), ...units.flatMap((unit) => (unit ? entriesOf(unit) : []))];
  const write = plural ? writeForm : writeWhole;
  const context = { syntax, locale, categories: categories.whole, plural };
  return write(
    parts,
    context,
    models.map(({ text }) => text),
  );
}

/** Keeping the old text keeps its `$t()` references, which ICU has lost. */
function meansTheSame(readOld: () => MessagePart[], parts: MessagePart[]): boolean {
  const normalize = (body: MessagePart[]): string => {
    const branch: ChoicePart = { name: 'count', type: 'plural', branches: [['other', body]] };
    return JSON.stringify(parseParts(printMessage([branch], { tags: true })));
  };
  try {
    return normalize(readOld()) === normalize(parts);
  } catch {
    return false;
  }
}
