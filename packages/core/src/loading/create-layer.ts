import { createError, type GlossaError } from '../error.ts';
import type { Messages } from '../types/catalog.ts';
import type { Converter } from '../types/converter.ts';
import { type Layer, rankOf } from './layers.ts';
import { lookupCatalog } from './lookup-catalog.ts';
import { toCatalog } from './read-catalog.ts';
import type { AddMessagesOptions, MessageLookup } from './types.ts';

type Report = (error: GlossaError) => void;

/** What reading a catalog needs. */
export interface LayerContext {
  /** Recovers from an error, or throws it in strict mode. */
  report: Report;
  convert: Converter | undefined;
}

function guardedLookup(
  find: MessageLookup,
  locale: string,
  prefix: string,
  report: Report,
): (key: string) => unknown {
  return (key: string): unknown => {
    if (!key.startsWith(prefix)) return undefined;
    try {
      const found = find(key.slice(prefix.length), locale);
      if (found instanceof Promise) {
        throw Error('it returned a promise. To load a catalog on demand, use the `load` option');
      }
      // `(key) => table[key]` finds Object's members under keys such as `constructor`.
      const inherited = (Object.prototype as Record<string, unknown>)[key.slice(prefix.length)];
      return found === inherited || found === Object.prototype ? undefined : found;
    } catch (cause) {
      const message = `${key} (${locale}): the lookup function failed: ${(cause as Error)?.message ?? cause}`;
      report(createError('load-failed', message, { key, locale, cause }));
      return undefined;
    }
  };
}

/** Makes a layer of a catalog, a module or a lookup function. */
export function createLayer(
  source: unknown,
  locale: string,
  options: AddMessagesOptions,
  { report, convert }: LayerContext,
): Layer {
  const { namespace } = options;
  const rank = rankOf(options);
  if (typeof source === 'function') {
    const prefix = namespace ? `${namespace}.` : '';
    const find = guardedLookup(source as MessageLookup, locale, prefix, report);
    return { messages: lookupCatalog(find), rank, lookup: source, namespace };
  }
  const given = expectCatalog(source, locale);
  const catalog = convert?.(given, locale, { namespace, report }) ?? given;
  return { messages: namespace ? { [namespace]: catalog } : catalog, rank };
}

function expectCatalog(source: unknown, locale: string): Messages {
  try {
    return toCatalog(source);
  } catch (cause) {
    const message = `The messages for ${locale}: ${(cause as Error).message}.`;
    throw createError('invalid-config', message, { locale });
  }
}
