import { createError, type GlossaError } from '../error.ts';
import { compileMessage } from '../message/compile.ts';
import type { Messages } from '../types/catalog.ts';
import { isMessage } from './lookup.ts';

export interface PrecompileOptions {
  /** Whether `t.raw` needs the text of a key. By default: if the message has no arguments. */
  keepSource?(key: string): boolean | undefined;
  /** Gets each broken message, which is then left out. Without it, the first one throws. */
  onError?(error: GlossaError): void;
}

/** Turns a catalog into JSON data of the same shape, which needs no parser. */
export function precompile(messages: Messages, options: PrecompileOptions = {}): Messages {
  const compile = (source: string, key: string): unknown => {
    try {
      return compileMessage(source, { keepSource: options.keepSource?.(key) });
    } catch (cause) {
      const { code, message, position } = cause as GlossaError;
      const error = createError(code, `${key}: ${message}`, { key, position });
      if (!options.onError) throw error;
      options.onError(error);
    }
  };
  const visit = (value: unknown, key: string, prefix = `${key}.`): unknown => {
    if (typeof value === 'string') return compile(value, key);
    if (!value || typeof value !== 'object' || isMessage(value)) return value;
    if (Array.isArray(value)) return value.map((item, index) => visit(item, prefix + index));
    return Object.fromEntries(
      Object.entries(value).map(([name, member]) => [name, visit(member, prefix + name)]),
    );
  };
  return visit(messages, '', '') as Messages;
}
