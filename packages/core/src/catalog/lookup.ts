import type { Message } from '../types/catalog.ts';

/** Tells a message (source text, precompiled or a function) from a group of messages. */
export const isMessage = (value: unknown): value is Message =>
  typeof value === 'string' || typeof value === 'function' || !!(value as { $g?: unknown })?.$g;

/**
 * Finds a value at a dotted path among own properties, passing over what is not accepted.
 * Any dot may separate two levels or belong to a name; longer names are tried first.
 */
export const lookup = (
  from: unknown,
  path: string,
  accept?: (value: unknown) => unknown,
): unknown => {
  for (let name = path, end = 0; from && typeof from === 'object' && end >= 0; ) {
    if (Object.hasOwn(from, name)) {
      const member = (from as Record<string, unknown>)[name];
      const found = name === path ? member : lookup(member, path.slice(end + 1), accept);
      if (accept ? accept(found) : found !== undefined) return found;
    }
    end = name.lastIndexOf('.');
    name = path.slice(0, end);
  }
};
