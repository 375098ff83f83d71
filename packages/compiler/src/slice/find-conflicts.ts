import type { Problem } from '../problem.ts';
import { placeOf } from '../project/place-of.ts';
import type { InSourceMessage } from '../scan/usage.ts';

/** An error for each key that the code gives two different texts, naming both places. */
export function findConflicts(messages: InSourceMessage[], root: string): Problem[] {
  const firsts = new Map<string, InSourceMessage>();
  return messages.flatMap((second): Problem[] => {
    const { key, file, line } = second;
    const first = firsts.get(key) ?? second;
    firsts.set(key, first);
    if (first.message === second.message) return [];
    const message = `the text is ${JSON.stringify(second.message)} here, but ${JSON.stringify(first.message)} at ${placeOf(first, root)}. Make them equal, or give one another key`;
    return [{ code: 'conflicting-text', severity: 'error', message, key, file, line }];
  });
}
