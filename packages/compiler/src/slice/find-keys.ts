import type { Project } from '../project/project.ts';
import { findReferencedKeys } from '../project/referenced-keys.ts';
import type { KeyReference, Usage } from '../scan/usage.ts';
import { createKeyMatcher, keptBy, reachOf } from './key-matcher.ts';

function sourceKeys({ catalogs, config }: Project): string[] {
  return [...(catalogs.get(config.defaultLocale)?.keys() ?? [])];
}

/** The uses of a key that neither the source catalog nor the code defines. */
export function findUndefinedKeys(project: Project, usage: Usage): KeyReference[] {
  const defined = new Set([...sourceKeys(project), ...usage.messages.map(({ key }) => key)]);
  const groups = new Set<string>();
  for (const key of defined) {
    for (const { index } of key.matchAll(/\./g)) groups.add(key.slice(0, index));
  }
  // Code that asks `t.has` first expects that the key may be missing.
  const placeOf = ({ file, key }: KeyReference): string => `${file}\0${key}`;
  const guarded = new Set(usage.references.filter(({ kind }) => kind === 'has').map(placeOf));
  const missing = usage.references.filter(
    (reference) =>
      !reference.rest &&
      !defined.has(reference.key) &&
      !guarded.has(placeOf(reference)) &&
      (reference.kind === 'format' || (reference.kind === 'raw' && !groups.has(reference.key))),
  );
  const once = new Map(missing.map((found) => [`${placeOf(found)}\0${found.line}`, found]));
  return [...once.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}

/** The keys of the source catalog that no code can reach or defines, and the config does not keep. */
export function findUnusedKeys(project: Project, usage: Usage): string[] {
  const isUsed = createKeyMatcher([
    ...usage.references.flatMap(reachOf),
    ...usage.messages.map(({ key }) => ({ key })),
    ...keptBy(project.config.keep),
  ]);
  const unused = sourceKeys(project).filter((key) => !isUsed(key));
  const quoted = unused.length > 0 ? findReferencedKeys(project) : undefined;
  return unused.filter((key) => !quoted?.has(key));
}
