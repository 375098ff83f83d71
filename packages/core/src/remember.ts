const MAX_ENTRIES = 999;

interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  size?: number;
  clear?(): void;
}

/**
 * Gives the cached value for a key, making it on first use. A full `Map` starts afresh, so it is
 * safe with keys that a visitor chooses. A `WeakMap` has no size, and is bounded by its keys' lives.
 */
export function remember<Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  let value = cache.get(key);
  if (!value) {
    if ((cache.size as number) > MAX_ENTRIES) cache.clear?.();
    value = make();
    cache.set(key, value);
  }
  return value;
}
