import type { Flatten, Messages } from '../types/catalog.ts';
import { isMessage, lookup } from './lookup.ts';

/** Gives a catalog's messages under their full dotted keys, each after `prefix` and a dot. */
export function flatten<const Catalog extends Messages, const Prefix extends string>(
  messages: Catalog,
  prefix: Prefix,
): Flatten<Prefix extends '' ? Catalog : Record<Prefix, Catalog>>;
/** Gives a catalog's messages under their full dotted keys, array items included. */
export function flatten<const Catalog extends Messages>(messages: Catalog): Flatten<Catalog>;
export function flatten(catalog: Messages, namespace?: unknown): Messages {
  // `catalogs.map(flatten)` gives an index here.
  const messages = namespace && typeof namespace === 'string' ? { [namespace]: catalog } : catalog;
  const flat = new Map<string, unknown>();
  const visit = (group: object, prefix: string): void => {
    for (const [name, value] of Object.entries(group)) {
      const key = prefix + name;
      if (value && typeof value === 'object' && !isMessage(value)) visit(value, `${key}.`);
      // Where two spellings give one key, the one that a translator would find wins.
      else flat.set(key, flat.has(key) ? (lookup(messages, key, isMessage) ?? value) : value);
    }
  };
  visit(messages, '');
  return Object.fromEntries(flat);
}
