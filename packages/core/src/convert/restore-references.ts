import { bindValues } from './bind-values.ts';
import type { ChoicePart, FlatPart, MessagePart } from './message-part.ts';
import { splitText } from './message-part.ts';
import { parseParts } from './parse-parts.ts';
import { flattenParts, printMessage } from './print-message.ts';
import { REFERENCE } from './read-i18next.ts';

/** Puts `$t()` back where a message still has what it stood for. */
export interface Restorer {
  /** Replaces such text and choices with stand-ins, which are written like any argument. */
  mark(parts: MessagePart[]): FlatPart[];
  /** Replaces the written stand-ins with their references. */
  finish(text: string): string;
}

/** `models` are texts whose references may be used, and `read` resolves one in this locale. */
export function restoreReferences(
  models: string[],
  read: (text: string) => MessagePart[],
): Restorer {
  const references = [...new Set(models.flatMap((text) => text.match(REFERENCE) ?? []))];
  const texts = new Map<string, number>();
  const choices = new Map<string, number>();
  for (const [index, reference] of references.entries()) {
    try {
      const parts = parseParts(printMessage(read(reference), { tags: true }));
      // An export shows a key with contexts as its plain text.
      const plain = flattenParts(bindValues(parts, new Map([['context', 'undefined']])));
      for (const [part, ...rest] of [parts, plain]) {
        if (!part || rest.length > 0) continue;
        if (typeof part === 'string') texts.set(part, texts.get(part) ?? index);
        else if ('branches' in part) choices.set(JSON.stringify(part), index);
      }
    } catch {
      // This locale lacks what the model refers to, so the new text cannot refer to it either.
    }
  }
  const words = [...texts.keys()]
    .sort((first, second) => second.length - first.length)
    .map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${words.join('|')})(?![\\p{L}\\p{N}])`, 'gu');
  const standIn = (index?: number): MessagePart => ({ name: `__reference${index}` });

  const markPart = (part: MessagePart): MessagePart => {
    if (typeof part === 'string') {
      return words.length > 0
        ? splitText(part, pattern, ([text]) => standIn(texts.get(text)))
        : part;
    }
    if (!('branches' in part)) return part;
    const index = choices.size > 0 ? choices.get(JSON.stringify(part)) : undefined;
    if (index !== undefined) return standIn(index);
    return {
      ...part,
      branches: part.branches.map(([key, body]): ChoicePart['branches'][number] => [
        key,
        mark(body),
      ]),
    };
  };
  const mark = (parts: MessagePart[]): FlatPart[] =>
    flattenParts(flattenParts(parts).map(markPart));
  return {
    mark,
    finish: (text) =>
      text.replace(
        /\{\{__reference(\d+)\}\}/g,
        (found, index) => references[Number(index)] ?? found,
      ),
  };
}
