import { flatten } from '../catalog/flatten.ts';
import type { TranslatorOptions } from '../types/options.ts';
import type { WrittenGroup } from './define-messages.ts';
import { scopeOptions } from './scope-options.ts';

/** The keys in a translator's namespace, in the order of their definition or of the catalogs. */
export function listKeys(t: { options: TranslatorOptions }): string[] {
  const { written } = (t.options.namespace ?? {}) as WrittenGroup;
  if (written) return Object.keys(flatten(written));
  const [options, prefix] = scopeOptions(t.options);
  const keys = [options, ...(options.fallbacks ?? [])].flatMap(({ messages = {} }) => {
    // Only the members that can hold the namespace are worth flattening.
    const members = Object.entries(messages).filter(
      ([name]) => prefix.startsWith(`${name}.`) || name.startsWith(prefix),
    );
    return Object.keys(flatten(Object.fromEntries(members)));
  });
  const inside = keys.filter((key) => key.startsWith(prefix));
  return [...new Set(inside.map((key) => key.slice(prefix.length)))];
}
