import { argument, type ChoicePart, type MessagePart, splitText } from './message-part.ts';
import { refusal } from './refusal.ts';

/** `%name%`, and the validator's `{{ name }}`. */
export const SYMFONY = /%([A-Za-z_][\w.]*)%|\{\{\s*([\w.]+)\s*\}\}/g;

const INTERVAL =
  /^(?:\{(?<list>\s*\d+(?:\s*,\s*\d+)*)\s*\}|(?<left>[[\]])\s*(?<from>\d+)\s*,\s*(?<to>\d+|\+?Inf|\*)\s*(?<right>[[\]]))\s*/;
const LONGEST_INTERVAL = 100;

/** Reads Symfony's placeholders, and its plurals: `one|many`, or `{0} none|]0,Inf[ some`. */
export function readSymfony(text: string, categories: readonly string[]): MessagePart[] {
  const forms = text.split(/(?<!\|)\|(?!\|)/).map((form) => form.trim().replaceAll('||', '|'));
  const name = /\{\{\s*limit\s*\}\}/.test(text) && !text.includes('%count%') ? 'limit' : 'count';
  const counts = name === 'limit' || /%count%|\{\{\s*count\s*\}\}/.test(text);
  // Symfony splits at "|" only when it is given a count, so "Home | Shop" is one text.
  if (forms.length < 2 || !(counts || INTERVAL.test(text))) return readPlaceholders(text);

  const branches = new Map<string, MessagePart[]>();
  const standard = forms.filter((form) => !INTERVAL.test(form));
  for (const form of forms) {
    const interval = INTERVAL.exec(form);
    for (const selector of interval ? selectorsOf(interval) : []) {
      if (!branches.has(selector))
        branches.set(selector, readPlaceholders(form.replace(INTERVAL, '')));
    }
  }
  if (standard.length > 1 && standard.length < categories.length) {
    const needed = `${categories.length} (${categories.join(', ')})`;
    throw refusal(`the plural has ${standard.length} forms, but the locale needs ${needed}`);
  }
  if (!branches.has('other')) {
    const used = standard.slice(0, categories.length);
    for (const [index, form] of used.entries()) {
      const parts = readPlaceholders(
        form.replace(/^(?:zero|one|two|few|many|other|more|some):\s*/, ''),
      );
      // Russian's last form is its `many`, and stands in for `other` as well.
      if (used.length > 1) branches.set(categories[index] as string, parts);
      if (index === used.length - 1) branches.set('other', parts);
    }
  }
  if (!branches.has('other')) throw refusal('no form covers large counts; end one with ",Inf["');
  return [{ name, type: 'plural', branches: [...branches] } satisfies ChoicePart];
}

function readPlaceholders(text: string): MessagePart[] {
  return splitText(text, SYMFONY, (match) => argument(match[1] ?? match[2] ?? '', match[0]));
}

function selectorsOf({ 0: interval, groups = {} }: RegExpExecArray): string[] {
  if (groups.list) return groups.list.split(',').map((count) => `=${Number(count)}`);
  if (Number.isNaN(Number(groups.to))) return ['other'];
  const first = Number(groups.from) + (groups.left === ']' ? 1 : 0);
  const length = Number(groups.to) - first + (groups.right === ']' ? 1 : 0);
  if (length <= LONGEST_INTERVAL) return Array.from({ length }, (_, step) => `=${first + step}`);
  throw refusal(`ICU has no ranges, and ${interval.trim()} is too long to list; use two messages`);
}
