import { fileURLToPath } from 'node:url';
import type { Messages } from '@glossa/core';
import type { Loader, LoaderContext } from 'astro/loaders';
import { z } from 'astro/zod';
import { sendCollection } from './integration/collection-channel.ts';

/** Text, or a list or group of messages. */
type CatalogValue = string | CatalogValue[] | { [key: string]: CatalogValue };

const catalogValue: z.ZodType<CatalogValue> = z.lazy(() =>
  z.union([z.string(), z.array(catalogValue), z.record(z.string(), catalogValue)], {
    error: 'a message must be text; put a number or `true` in quotes',
  }),
);

/** The schema of a content collection whose entries are catalogs. */
export const messagesSchema: z.ZodType<Record<string, CatalogValue>> = z.record(
  z.string(),
  catalogValue,
);

/**
 * Makes the entries of any content loader the site's catalogs. An entry's id is its locale (`es`),
 * or its locale and a namespace (`es/checkout`).
 *
 * @example
 * defineCollection({
 *   loader: messagesLoader(glob({ pattern: '*.json', base: 'src/content/i18n' })),
 *   schema: messagesSchema,
 * });
 */
export function messagesLoader(loader: Loader): Loader {
  const load = async (context: LoaderContext): Promise<void> => {
    const { collection, config, store } = context;
    const send = (): Promise<void> => {
      const entries = store.values().map(({ id, data, filePath }) => ({
        id,
        data: data as Messages,
        file: filePath ? fileURLToPath(new URL(filePath, config.root)) : `${collection}/${id}`,
      }));
      return sendCollection(config.root, collection, entries);
    };

    // Under a dev server a loader goes on writing to the store, as its files change.
    let isIdle = false;
    const watch =
      <Parameters extends unknown[], Result>(write: (...parameters: Parameters) => Result) =>
      (...parameters: Parameters): Result => {
        if (isIdle) {
          isIdle = false;
          setTimeout(() => {
            isIdle = true;
            void send();
          });
        }
        return write(...parameters);
      };
    const set = watch(store.set) as typeof store.set;
    await loader.load({
      ...context,
      store: { ...store, set, delete: watch(store.delete), clear: watch(store.clear) },
    });
    isIdle = true;
    await send();
  };
  return { ...loader, load };
}
