import type { MessageGroup, TranslatorOptions } from '../types/options.ts';

/** The options with a group's part in them, and what comes before each key. */
export function scopeOptions(given: TranslatorOptions): [TranslatorOptions, prefix: string] {
  const options = (given.namespace as MessageGroup | undefined)?.extend?.(given) ?? given;
  return [options, options.namespace ? `${options.namespace}.` : ''];
}
