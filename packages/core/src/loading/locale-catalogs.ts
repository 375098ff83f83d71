import { lookup } from '../catalog/lookup.ts';
import { createError, type GlossaError } from '../error.ts';
import type { Messages } from '../types/catalog.ts';
import { createLayer, type LayerContext } from './create-layer.ts';
import { compactLayers, insertLayer, type Layer, rankOf, stackLayers } from './layers.ts';
import { readCatalog } from './read-catalog.ts';
import type { AddMessagesOptions, I18nEvent, Loader } from './types.ts';

/** Stands for the namespace of a catalog that has none. */
export const WHOLE_LOCALE = '';

/** What the catalogs of all locales share. */
export interface CatalogContext extends LayerContext {
  loader: Loader | undefined;
  keepEmpty: boolean | undefined;
  emit(event: I18nEvent): void;
}

/** Everything one locale has: given, loaded and added. */
export interface LocaleCatalogs {
  /** Whether there is no need to load this namespace. */
  has(namespace: string): boolean;
  /** Concurrent calls share one request. The loader gets the locale as it is spelt here. */
  load(locale: string, namespace: string): Promise<void>;
  add(source: unknown, options: AddMessagesOptions): void;
  namespaces(): string[];
  /** The catalogs to try, strongest first: the same array until something changes. */
  stack(): readonly Messages[];
}

function loadError(locale: string, namespace: string, cause: unknown): GlossaError {
  const { code, message = cause } = (cause ?? {}) as Partial<GlossaError>;
  const name = namespace ? `the namespace "${namespace}"` : 'the messages';
  return createError(
    code === 'limit-exceeded' ? code : 'load-failed',
    `Could not load ${name} for ${locale}: ${message}`,
    { locale, cause },
  );
}

/** Translators remember by a catalog's identity, and the same object may come back edited. */
function renewed(layer: Layer): Layer {
  return layer.lookup ? layer : { ...layer, messages: { ...layer.messages } };
}

export function createLocaleCatalogs(
  locale: string,
  given: Layer | undefined,
  context: CatalogContext,
  onChange: () => void,
): LocaleCatalogs {
  const { loader, keepEmpty, report, emit } = context;
  const loaded = new Map<string, Layer | undefined>();
  const requests = new Map<string, Promise<void>>();
  let added: Layer[] = [];
  let stack: Messages[] | undefined;

  function changed(): void {
    stack = undefined;
    onChange();
  }

  async function request(locale: string, namespace: string): Promise<void> {
    const start = performance.now();
    let error: GlossaError | undefined;
    try {
      const name = namespace || undefined;
      const read = await readCatalog(await loader?.(locale, name as string));
      const convert = loader?.convert ?? context.convert;
      const catalog = read && convert ? convert(read, locale, { namespace: name, report }) : read;
      const messages = namespace ? { [namespace]: catalog } : catalog;
      loaded.set(namespace, catalog && messages && renewed({ messages, rank: rankOf() }));
      changed();
    } catch (cause) {
      error = loadError(locale, namespace, cause);
    }
    const duration = performance.now() - start;
    emit({ type: 'load', locale, namespace: namespace || undefined, duration, error });
    if (error) report(error);
  }

  return {
    has(namespace) {
      if (!loader || loaded.has(namespace)) return true;
      if (!given || given.lookup) return false;
      return namespace === WHOLE_LOCALE || lookup(given.messages, namespace) !== undefined;
    },
    load(locale, namespace) {
      const pending =
        requests.get(namespace) ??
        request(locale, namespace).finally(() => requests.delete(namespace));
      requests.set(namespace, pending);
      return pending;
    },
    add(source, options) {
      added = insertLayer(added, renewed(createLayer(source, locale, options, context)));
      changed();
    },
    namespaces: () => [...loaded.keys()],
    stack() {
      if (stack) return stack;
      // Sorted, so that the result does not depend on which file arrived first.
      const fetched = [...loaded.keys()].sort().flatMap((name) => loaded.get(name) ?? []);
      added = compactLayers(added, keepEmpty);
      stack = stackLayers(given ? [given, ...fetched] : fetched, added, keepEmpty);
      return stack;
    },
  };
}
