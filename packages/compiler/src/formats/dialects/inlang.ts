import { describeMessage, printMessage } from '@glossa/core/internal';
import type { Problem } from '../../problem.ts';
import type { FormatContext, RawEntry } from '../format.ts';
import type { TreeDialect } from '../tree/dialect.ts';
import { leafOf } from '../tree/find-messages.ts';
import {
  type Group,
  isGroup,
  type Leaf,
  memberOf,
  type TreeNode,
  toData,
  toNewValue,
} from '../tree/tree.ts';
import { readPattern } from './inlang-pattern.ts';
import { type Complex, readComplex } from './inlang-read.ts';
import { writeInlang } from './inlang-write.ts';

interface InlangEntry extends RawEntry {
  /** Its texts, whose markup a new translation may use. */
  patterns?: string[];
}

const NAME = 'inlang';
const MARKUP = /\{#([\w-]+)[^{}]*\}.*\{\/\1\}|\{#[\w-]+[^{}]*\/\}/s;
const OPTION = /\{#[\w-]+\s[^{}]*=/;
const ICU_CHOICE = /\{\s*\w+\s*,\s*(?:plural|select|selectordinal|number|date|time)\b/;

/** inlang's message format, which Paraglide uses, if the file or the source locale's is in it. */
export function inlangDialect(
  root: Group,
  { model, locale }: FormatContext,
): TreeDialect | undefined {
  const shows = (node: TreeNode): boolean =>
    node.kind === 'leaf'
      ? node.text.includes('{#') && MARKUP.test(node.text) && !node.text.includes('{{#')
      : isComplex(node) || (isGroup(node) && node.members.some(({ value }) => shows(value)));
  const isDeclared = leafOf(root, '$schema')?.text.includes('inlang-message-format');
  if (!isDeclared && model?.parsed.dialect !== NAME && !shows(root)) return undefined;
  const complexes = new WeakMap<Leaf, Complex>();
  const models = new Map<string, InlangEntry>(
    model?.parsed.entries.map((entry) => [entry.key, entry]),
  );
  const patterns = new Map<string, string[]>();

  function prepare(group: Group): void {
    for (const member of group.members) {
      const { value } = member;
      if (!isGroup(value)) continue;
      if (!isComplex(value)) prepare(value);
      else {
        const [data] = [toData(value)].flat();
        member.value = {
          kind: 'leaf',
          text: JSON.stringify(data),
          start: value.start,
          end: value.end,
        };
        complexes.set(member.value, data as Complex);
      }
    }
  }

  return {
    name: NAME,
    prepare,
    read(entries) {
      for (const entry of entries) {
        const { key, text, leaf } = entry;
        const complex = complexes.get(leaf);
        const texts = complex ? Object.values(complex.match).map(String) : [text];
        patterns.set(key, texts);
        (entry as InlangEntry).patterns = texts;
        if (!complex && ICU_CHOICE.test(text)) continue;
        entry.convert = () =>
          printMessage(complex ? readComplex(complex, key, locale) : readPattern(text), {
            tags: true,
          });
      }
      const { key, line } = entries.find(({ text }) => OPTION.test(text)) ?? {};
      const message =
        "the options of markup, here and in other messages, do not reach a tag's renderer; set them there";
      const problem: Problem = { code: 'ignored-value', severity: 'warning', message, key, line };
      // The translations would only repeat it.
      return key && !model ? [problem] : [];
    },
    spell(key, message) {
      const known = [...(patterns.get(key) ?? []), ...(models.get(key)?.patterns ?? [])];
      if (known.some((text) => ICU_CHOICE.test(text))) return undefined;
      return {
        value: toNewValue(
          writeInlang(message, { locale, known, tags: describeMessage(message).tags }),
        ),
      };
    },
  };
}

/** A message with variants: `[{ declarations, selectors, match }]`, or before version 4 the bare object. */
function isComplex(node: TreeNode): boolean {
  const object = node.kind === 'list' && node.members.length === 1 ? node.members[0]?.value : node;
  const match = memberOf(object, 'match');
  if (match?.kind !== 'map' || !isGroup(object)) return false;
  const isDeclared = object.members.length > 1;
  return (
    object.members.every(({ name }) => /^(?:declarations|selectors|match)$/.test(name)) &&
    match.members.length > 0 &&
    match.members.every(
      ({ name, value }) => value.kind === 'leaf' && (isDeclared || name.includes('=')),
    )
  );
}
