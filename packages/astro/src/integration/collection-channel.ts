import type { Messages } from '@glossa/core';

export interface CollectionEntry {
  id: string;
  data: Messages;
  file: string;
}

type Receiver = (collection: string, entries: CollectionEntry[]) => Promise<void>;

// Astro loads the content config apart from its own config; the two share only globals.
const RECEIVERS = Symbol.for('glossa.astro.collections');
const globals = globalThis as { [RECEIVERS]?: Map<string, Receiver> };

export function receiveCollections(root: URL, receiver: Receiver): void {
  globals[RECEIVERS] ??= new Map();
  globals[RECEIVERS].set(root.href, receiver);
}

export function sendCollection(
  root: URL,
  collection: string,
  entries: CollectionEntry[],
): Promise<void> {
  const receiver = globals[RECEIVERS]?.get(root.href);
  if (receiver) return receiver(collection, entries);
  throw new Error(
    `The collection "${collection}" uses messagesLoader(), which needs glossa() among the \`integrations\` in astro.config.`,
  );
}
