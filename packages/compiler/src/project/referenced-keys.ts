import { readFileSync, statSync } from 'node:fs';
import { formatOf } from '../formats/format-of.ts';
import { MAX_FILE_BYTES } from '../formats/limits.ts';
import { decodeCatalog } from '../formats/open-catalog.ts';
import type { Project } from './project.ts';

const I18NEXT_REFERENCE = /\$t\(\s*([^,()]+?)\s*[,)]/g;
const FLUENT_REFERENCE = /\{\s*([a-z][\w-]*(?:\.[\w-]+)?)\s*\}/gi;

/**
 * The keys that other messages may quote, with `$t(key)` or Fluent's `{ key }`. Reading a catalog
 * writes these out in place, so only the files still show them. It may name more keys than exist.
 */
export function findReferencedKeys({ catalogFiles, config }: Project): Set<string> {
  const keys = new Set<string>();
  for (const { path, namespace } of new Map(
    catalogFiles.map((file) => [file.path, file]),
  ).values()) {
    const pattern = path.endsWith('.ftl') ? FLUENT_REFERENCE : I18NEXT_REFERENCE;
    for (const [, reference = ''] of readText(path, config.encoding).matchAll(pattern)) {
      // `item_other` and `friend_male` have become branches of `item` and `friend`.
      for (let name = reference; name; name = name.slice(0, Math.max(0, name.lastIndexOf('_')))) {
        keys
          .add(name)
          .add(name.replace(':', '.'))
          .add(name.replace(/^[^:]*:/, ''));
        if (namespace) keys.add(`${namespace}.${name}`);
      }
    }
  }
  return keys;
}

/** A file that cannot be read is among the project's problems already. */
function readText(path: string, encoding: string | undefined): string {
  try {
    if (statSync(path).size > MAX_FILE_BYTES) return '';
    return decodeCatalog(readFileSync(path), formatOf(path), { encoding }).text;
  } catch {
    return '';
  }
}
