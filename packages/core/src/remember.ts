import { MAX_CACHE_ENTRIES } from './limits.ts';

interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): Cache<Key, Value>;
}

/**
 * Gives the cached value for a key, making it on first use; it must not be falsy. A full `Map` starts afresh, so it is
 * safe with keys that a visitor chooses. A `WeakMap` has no size, and is bounded by its keys' lives.
 * It is exported for writing an adapter.
 */
export const remember = <Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  make: () => NoInfer<Value>,
): Value => {
  const known = cache.get(key);
  if (known) return known;
  if ((cache as Map<Key, Value>).size > MAX_CACHE_ENTRIES) (cache as Map<Key, Value>).clear();
  return cache.set(key, make()).get(key) as Value;
};
