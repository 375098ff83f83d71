import { isMessage, lookup } from '../catalog/lookup.ts';
import { createError } from '../error.ts';
import { fullKey, type PreparedMessage, type Renderable, report } from '../message/call.ts';
import { FORMAT_VERSION } from '../message/nodes.ts';
import { parseMessage } from '../message/parse.ts';
import type { Message } from '../types/catalog.ts';
import type { TranslatorOptions } from '../types/options.ts';

/** The messages that have been found, by key. Plain text needs no preparing. */
export type MessageCache = Record<string, PreparedMessage | string>;

/** What each catalog has under a key, with its locale, best first: empty text comes last. */
export const findAll = (
  options: TranslatorOptions,
  key: string,
  accept?: (value: unknown) => unknown,
): [found: unknown, locale: string][] =>
  [options, ...(options.fallbacks ?? [])]
    .map(({ messages, locale }): [unknown, string] => [
      lookup(messages, fullKey(options, key), accept),
      locale,
    ])
    .filter(([found]) => found != null)
    .sort(([a], [b]) => (options.keepEmpty ? 0 : +(a === '') - +(b === '')));

/** What is shown where there is no message to show. */
const standIn = (options: TranslatorOptions, key: string): string =>
  options.missingText?.(fullKey(options, key), options.locale) ?? fullKey(options, key);

/** Reports that a key has no message, and gives what stands in for it. */
export const missing = (
  options: TranslatorOptions,
  key: string,
  error = createError('missing-message', 'add the message'),
): string => {
  report(options, error, key, options.locale);
  return standIn(options, key);
};

type PluralObject = { one?: unknown; other?: unknown } | null | undefined;

/** `{ one, few, many }` is no message, but to pass over it would show another language unnoticed. */
const isMessageOrPlural = (value: unknown): unknown =>
  isMessage(value) || (value as PluralObject)?.one || (value as PluralObject)?.other;

/** Throws if the message is broken. */
const toNodes = (message: Message, options: TranslatorOptions): Renderable[] => {
  // The empty text keeps a function from passing for a plain message, which is its own first node.
  if (typeof message === 'function') return ['', message];
  if (typeof message === 'string') {
    return options.interpolate ? [options.interpolate.bind(0, message)] : parseMessage(message);
  }
  // A copy lies together in memory, and renders up to a third faster than nodes in a large catalog.
  const nodes = JSON.parse(JSON.stringify(message.$g ?? []));
  if (nodes.shift() !== FORMAT_VERSION) {
    throw createError(
      'invalid-message',
      message.$g ? 'version: upgrade Glossa' : 'convert it to ICU',
    );
  }
  return nodes;
};

/** Prepares the first message under a key that is not broken, and puts it in the cache. */
export const findMessage = (
  options: TranslatorOptions,
  key: string,
  cache: MessageCache,
): PreparedMessage | string => {
  let isBroken: boolean | undefined;
  for (const [message, locale] of findAll(options, key, isMessageOrPlural)) {
    try {
      const nodes = toNodes(message as Message, options);
      const prepared = nodes[0] === message ? (message as string) : { nodes, locale };
      // Past a broken message nothing is cached, so that every translator gets to report it.
      if (!isBroken) cache[key] = prepared;
      return prepared;
    } catch (error) {
      isBroken = true;
      report(options, error, key, locale);
    }
  }
  return isBroken ? standIn(options, key) : missing(options, key);
};
