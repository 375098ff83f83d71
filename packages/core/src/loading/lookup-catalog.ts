import type { Messages } from '../types/catalog.ts';

/** A catalog that asks a function for each key. It cannot be listed, so it looks empty. */
export function lookupCatalog(find: (key: string) => unknown): Messages {
  // A translator asks whether the key exists and then reads it. That should be one call.
  let last: { key: string | symbol; value: unknown } | undefined;
  return new Proxy(
    {},
    {
      getOwnPropertyDescriptor(_target, key): PropertyDescriptor | undefined {
        const value = typeof key === 'string' ? (find(key) ?? undefined) : undefined;
        last = { key, value };
        return value === undefined ? undefined : { value, configurable: true, enumerable: true };
      },
      get: (target, key): unknown => (last?.key === key ? last.value : Reflect.get(target, key)),
    },
  );
}
