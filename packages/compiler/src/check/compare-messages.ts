import type { MessageDescription } from '@glossa/core/internal';
import { suggest } from '../project/closest.ts';
import { isDispensable } from './message-shape.ts';
import type { Report } from './report.ts';

const TYPE_NAMES = { number: 'a number', date: 'a date', select: 'the key of a select' };

const asValues = (names: string[]): string => names.map((name) => `{${name}}`).join(', ');
const asTags = (names: string[]): string => names.map((name) => `<${name}>`).join(', ');

/**
 * Whether a translation only chooses by a value that its source has no need of, as Polish does by
 * gender. One that takes the place of a like value of the source is a misspelling instead.
 */
export function isOwnChoice(
  name: string,
  translation: MessageDescription,
  source: MessageDescription,
): boolean {
  const use = translation.values.get(name);
  if (!use || use.isShown || source.values.has(name)) return false;
  return ![...source.values].some(
    ([other, { type }]) =>
      !translation.values.has(other) && (type === use.type || suggest(name, [other])),
  );
}

/**
 * Reports where a translation's values and tags differ from its source's. `excused` names those
 * whose absence has been explained already.
 */
export function compareMessages(
  translation: MessageDescription,
  source: MessageDescription,
  sourceLocale: string,
  excused: { has(name: string): boolean },
  report: Report,
): void {
  const original = `the ${sourceLocale} message`;

  const unknown: string[] = [];
  for (const [name, { type }] of translation.values) {
    const wanted = source.values.get(name);
    const isOptional = isDispensable(name, translation);
    if (!wanted && !isOptional && !isOwnChoice(name, translation, source)) unknown.push(name);
    // A select can choose by a number, and a date can be given as one, but not the other way round.
    if (
      type &&
      wanted?.type &&
      type !== wanted.type &&
      (type !== 'select' || wanted.type === 'date')
    ) {
      const types = `${TYPE_NAMES[type]} here, but ${TYPE_NAMES[wanted.type]} in ${original}`;
      report('value-type', `{${name}} is ${types}`);
    }
  }
  const hasVariant = (variant: string): boolean =>
    translation.choices.some(({ name, branches }) =>
      branches.some(({ selector }) => `${name}=${selector}` === variant),
    );
  // A value that only chooses a branch is not needed where the language has one form for all.
  const dropped = [...source.values]
    .filter(([name, use]) => use.isShown && !translation.values.get(name)?.isShown)
    .filter(([name, { onlyIn }]) => !excused.has(name) && (!onlyIn || onlyIn.some(hasVariant)))
    .map(([name]) => name);
  if (unknown.length > 0) {
    const theirs = asValues(dropped.length > 0 ? dropped : [...source.values.keys()]);
    report(
      'unknown-value',
      `uses ${asValues(unknown)}, but ${original} has ${theirs || 'no values'}`,
    );
  } else if (dropped.length > 0) {
    report('dropped-value', `leaves out ${asValues(dropped)}, which ${original} shows`);
  }

  // A line break needs no renderer, and each language breaks its lines in its own places.
  const lacking = (from: MessageDescription, to: MessageDescription): string[] =>
    [...from.tags].filter((name) => name !== 'br' && !to.tags.has(name));
  const unknownTags = lacking(translation, source);
  const droppedTags = lacking(source, translation).filter((name) => !excused.has(name));
  if (unknownTags.length > 0) {
    const theirs = asTags(droppedTags.length > 0 ? droppedTags : [...source.tags]);
    report(
      'unknown-tag',
      `uses ${asTags(unknownTags)}, but ${original} has ${theirs || 'no tags'}`,
    );
  } else if (droppedTags.length > 0) {
    const unpaired = translation.texts.some((text) =>
      text.unpaired.some(({ name }) => droppedTags.includes(name)),
    );
    const hint = unpaired ? '; a tag without its pair is shown as text' : '';
    report('dropped-tag', `leaves out ${asTags(droppedTags)}, which ${original} has${hint}`);
  }

  compareSelects(translation, source, original, report);
}

/** A language may add branches, such as genders. Adding some and losing others is a renaming. */
function compareSelects(
  translation: MessageDescription,
  source: MessageDescription,
  original: string,
  report: Report,
): void {
  const keysOf = (shape: MessageDescription, name: string): string[] =>
    shape.choices.flatMap((choice) =>
      choice.type === 'select' && choice.name === name
        ? choice.branches.map(({ selector }) => selector)
        : [],
    );
  for (const [name, { type }] of translation.values) {
    if (type !== 'select' || isDispensable(name, translation)) continue;
    const ours = keysOf(translation, name);
    const theirs = keysOf(source, name);
    const added = [...new Set(ours)].filter((key) => !theirs.includes(key));
    const lost = [...new Set(theirs)].filter((key) => !ours.includes(key));
    if (added.length === 0 || lost.length === 0) continue;
    const cause = `the select on {${name}} has "${added.join('", "')}" where ${original} has`;
    report(
      'unreachable-branch',
      `${cause} "${lost.join('", "')}"; branch names are not translated`,
    );
  }
}
