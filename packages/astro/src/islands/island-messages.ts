import type { LocaleSlices } from '@glossa/compiler/internal';
import { flatten, type Message, type Messages, type TranslatorOptions } from '@glossa/core';
import { compileMessage } from '@glossa/core/internal';

/** What the build found out about an island. */
export type Island = LocaleSlices;

type IslandEntry = { key: string; locale: string; message: Message };

const flattened = new WeakMap<Messages, [string, Message][]>();

function entriesOf(messages: Messages): [string, Message][] {
  const entries = flattened.get(messages) ?? Object.entries<Message>(flatten(messages));
  flattened.set(messages, entries);
  return entries;
}

/** An island's messages when the request brought catalogs that the build has not seen. */
export function sliceAtRequest(
  island: Island,
  options: TranslatorOptions,
  precompile: boolean,
): IslandEntry[] {
  const built = island.entries[options.locale] ?? [];
  const [reach, rawReach] = [new RegExp(island.reach, 's'), new RegExp(island.rawReach, 's')];
  const found = new Map<string, IslandEntry>();

  for (const { locale, messages } of [options, ...(options.fallbacks ?? [])]) {
    for (const [key, message] of entriesOf(messages)) {
      const isUsable =
        typeof message !== 'function' && (message || (message === '' && options.keepEmpty));
      if (!isUsable || found.has(key) || !reach.test(key)) continue;
      const keepSource = rawReach.test(key);
      try {
        const compiled =
          precompile && typeof message === 'string'
            ? compileMessage(message, { keepSource })
            : message;
        found.set(key, { key, locale, message: compiled });
      } catch {
        // The server's translator reports a broken message, and likewise takes the next fallback.
      }
    }
  }
  return [...found.values(), ...built.filter(({ key }) => !found.has(key))];
}
