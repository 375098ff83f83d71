import type { CatalogReader } from './catalog-reader.ts';
import { entriesOf, type Grouping } from './group-plurals.ts';
import type { Layout } from './layout.ts';
import type { ChoicePart, MessagePart } from './message-part.ts';
import { parseParts } from './parse-parts.ts';
import type { PluralPlace } from './plural-categories.ts';
import { printMessage } from './print-message.ts';
import { refusal } from './refusal.ts';
import { type Restorer, restoreReferences } from './restore-references.ts';
import { hoistChoice, writeForm, writeWhole } from './revert-message.ts';

/** A file's own layout, and that of the source locale's file for the keys that it lacks. */
export interface Target {
  grouping: Grouping;
  reader: CatalogReader;
  model: Layout;
  /** What stands before the category in the keys of a new plural. */
  separator: string;
}

/** The texts that a message needs, and the keys of the messages that they replace. */
export interface Draft {
  texts: Map<string, string>;
  replaces: string[];
  references: Restorer;
}

/** Works out the entries that hold an ICU message in a file. Throws if its syntax has none. */
export function draftMessage(key: string, message: string, target: Target): Draft {
  const { reader, model, grouping } = target;
  // A reference between the forms or variants of one message would become a cycle.
  const refersToItself = (text: string): boolean =>
    [...'),_'].some((next) => text.includes(`$t(${key}${next}`));
  const models =
    grouping.syntax === 'i18next'
      ? textsOf(key, target).filter((text) => !refersToItself(text))
      : [];
  const references = restoreReferences(models, (text) => reader.readEntry({ key, text }));
  const draft: Draft = { texts: new Map(), replaces: [key], references };
  const unit = reader.layout.units.get(key) ?? model.units.get(key);
  const isWhole =
    grouping.syntax === 'icu' &&
    !((unit?.cardinal ?? unit?.ordinal) && fitsForms(parseParts(message)));
  if (isWhole) draft.texts.set(key, message);
  else draftParts(key, references.mark(parseParts(message)), target, draft);
  return draft;
}

/** An ICU file can always hold a message whole. It is split only where that loses nothing. */
function fitsForms(parts: MessagePart[]): boolean {
  const [choice] = parts;
  if (parts.length !== 1 || typeof choice !== 'object' || !('branches' in choice)) return false;
  return choice.name === 'count' && choice.type !== 'select' && !choice.offset;
}

function draftParts(key: string, parts: MessagePart[], target: Target, draft: Draft): void {
  const { syntax } = target.grouping;
  const unit = target.reader.layout.units.get(key) ?? target.model.units.get(key);
  const choice = syntax === 'symfony' && !unit?.cardinal ? undefined : hoistChoice(parts);
  draft.replaces.push(key);
  if (!choice) {
    draftEntry(key, key, parts, target, draft);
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
  const model = target.model.units.get(key)?.[kind];
  const { separator } = target;
  const prefix =
    own?.prefix ?? model?.prefix ?? key + separator + (ordinal ? `ordinal${separator}` : '');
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
  const forms = textsOf(key, target);
  const keepsKeys = own && [...branches.keys()].every((selector) => own.forms.has(selector));
  for (const [selector, body] of branches) {
    if (selector.startsWith('=') && (prefix.endsWith('_') || !/^=\d+$/.test(selector))) {
      throw refusal(
        `${syntax} has no form for exactly ${selector.slice(1)}; use a plural category`,
      );
    }
    const name = ((keepsKeys || own?.prefix) && own?.forms.get(selector)?.key) || prefix + selector;
    draftEntry(key, name, body, target, draft, { name: 'count', ordinal, forms });
  }
  const flag = (own ?? model)?.flag;
  if (flag) draft.texts.set(flag.key, flag.text);
}

function draftEntry(
  key: string,
  name: string,
  parts: MessagePart[],
  target: Target,
  { texts, references }: Draft,
  plural?: PluralPlace,
): void {
  const { syntax, locale, categories } = target.grouping;
  const old = target.reader.layout.entries.get(name);
  if (old && meansTheSame(() => target.reader.readEntry(old, plural), parts, references)) {
    texts.set(name, old.text);
    return;
  }
  const write = plural ? writeForm : writeWhole;
  const context = { syntax, locale, categories: categories.whole, plural };
  const models = [...(old ? [old.text] : []), ...textsOf(key, target)];
  texts.set(name, references.finish(write(parts, context, models)));
}

/** How a message is written now, in this locale and in the source locale. */
function textsOf(key: string, { reader, model }: Target): string[] {
  return [reader.layout, model].flatMap(({ units, contexts }) =>
    [units.get(key), ...(contexts.get(key)?.values() ?? [])]
      .flatMap((unit) => (unit ? entriesOf(unit) : []))
      .map(({ text }) => text),
  );
}

function meansTheSame(
  readOld: () => MessagePart[],
  parts: MessagePart[],
  references: Restorer,
): boolean {
  const normalize = (body: MessagePart[]): string => {
    const branch: ChoicePart = { name: 'count', type: 'plural', branches: [['other', body]] };
    return JSON.stringify(references.mark(parseParts(printMessage([branch], { tags: true }))));
  };
  try {
    return normalize(readOld()) === normalize(parts);
  } catch {
    // The old text cannot be converted, so it is replaced.
    return false;
  }
}
