import type { Message } from '../types/catalog.ts';

/** Tells a message (source text, precompiled or a function) from a group of messages. */
export function isMessage(value: unknown): value is Message {
  return typeof value === 'string' || isFunction(value) || !!(value as { $g?: unknown })?.$g;
}

export function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

const isPresent = (value: unknown): boolean => value != null;

/**
 * Finds an accepted value at a dotted path among own properties. Any dot may separate two levels or
 * belong to a name; the whole path as one name is tried first.
 */
export function lookup(from: unknown, path: string, accept = isPresent): unknown {
  if (!from || typeof from !== 'object') return;
  const group = from as Record<string, unknown>;
  if (Object.hasOwn(group, path) && accept(group[path])) return group[path];
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const name = path.slice(0, dot);
    if (Object.hasOwn(group, name)) {
      const found = lookup(group[name], path.slice(dot + 1), accept);
      if (found != null) return found;
    }
  }
}
