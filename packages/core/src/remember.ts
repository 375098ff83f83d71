import { MAX_CACHE_ENTRIES } from './limits.ts';

interface Cache<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/**
 * Gives the cached value for a key, making it on first use. A full `Map` starts afresh, so it is
 * safe with keys that a visitor chooses. A `WeakMap` has no size, and is bounded by its keys' lives.
 * It is exported for writing an adapter.
 */
export const remember = <Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  make: () => NoInfer<Value>,
): Value => {
  if (!cache.has(key)) {
    if ((cache as Map<Key, Value>).size > MAX_CACHE_ENTRIES) (cache as Map<Key, Value>).clear();
    cache.set(key, make());
  }
  return cache.get(key) as Value;
};
