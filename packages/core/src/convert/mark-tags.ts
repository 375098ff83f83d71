import { TAG_TOKEN } from '../message/tokens.ts';
import type { FlatPart } from './message-part.ts';

/** Stands in the text for a part that is not text. Like a placeholder, it cannot be in a tag's name. */
const HOLE = '{';

/**
 * Turns the tags in a message's text into markup: those that have a pair or need none. The rest
 * stays text, with its placeholders alive.
 */
export function markTags(parts: FlatPart[]): FlatPart[] {
  const holes = new Map<number, Exclude<FlatPart, string>>();
  let text = '';
  for (const part of parts) {
    if (typeof part !== 'string') holes.set(text.length, part);
    text += typeof part === 'string' ? part : HOLE;
  }
  if (!text.includes('<')) return parts;

  const marked: FlatPart[] = [];
  let end = 0;
  const copyUpTo = (limit: number): void => {
    let start = end;
    for (; end < limit; end++) {
      const part = holes.get(end);
      if (!part) continue;
      marked.push(text.slice(start, end), part);
      start = end + 1;
    }
    marked.push(text.slice(start, limit));
  };
  for (const { 0: token, index = 0 } of findPairedTags(text)) {
    copyUpTo(index);
    // Attributes are never rendered, but keep their placeholders for the way back.
    const markup = token.replaceAll(HOLE, (_, offset: number) => {
      const part = holes.get(index + offset);
      if (!part) return HOLE;
      return 'name' in part ? `{${part.name}}` : '';
    });
    marked.push({ markup });
    end += token.length;
  }
  copyUpTo(text.length);
  return marked.filter((part) => part !== '');
}

function findPairedTags(text: string): RegExpMatchArray[] {
  const paired: RegExpMatchArray[] = [];
  const open: RegExpMatchArray[] = [];
  const openCounts = new Map<string, number>();
  const count = (name = '', change = 0): number => {
    openCounts.set(name, (openCounts.get(name) ?? 0) + change);
    return openCounts.get(name) ?? 0;
  };
  for (const tag of text.matchAll(new RegExp(TAG_TOKEN, 'g'))) {
    const [, closes, name, isEmpty] = tag;
    if (isEmpty || name === 'br') paired.push(tag);
    else if (!closes) {
      open.push(tag);
      count(name, 1);
    } else if (count(name) > 0) {
      // Tags opened in between have lost their chance of a pair.
      for (let opening = open.pop(); opening; opening = open.pop()) {
        count(opening[2], -1);
        if (opening[2] !== name) continue;
        paired.push(opening, tag);
        break;
      }
    }
  }
  return paired.sort((first, second) => (first.index ?? 0) - (second.index ?? 0));
}
