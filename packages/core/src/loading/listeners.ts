export interface Listeners<Value> {
  /** Returns a function that removes the listener. */
  add(listener: (value: Value) => void): () => void;
  emit(value: Value): void;
  isEmpty(): boolean;
}

/** A list of listeners in which one that throws is logged, and stops neither the rest nor the caller. */
export function createListeners<Value = void>(): Listeners<Value> {
  // Wrapped, so that one function can be added twice and removed once.
  const entries = new Set<{ listener: (value: Value) => void }>();
  return {
    add(listener) {
      const entry = { listener };
      entries.add(entry);
      return () => void entries.delete(entry);
    },
    emit(value) {
      for (const entry of [...entries]) {
        try {
          if (entries.has(entry)) entry.listener(value);
        } catch (error) {
          console.error(error);
        }
      }
    },
    isEmpty: () => entries.size === 0,
  };
}
