import type { Project } from '../project/project.ts';
import { findReferencedKeys } from '../project/referenced-keys.ts';
import type { KeyReference, Usage } from '../scan/usage.ts';
import { createKeyMatcher, keptBy, reachOf } from './key-matcher.ts';

const FORM = /[._#](?:zero|one|two|few|many|other)$/;
const BRANCHES = /\{(?:context|count|ordinal), select,/;
const IN_LIST = /\.\d+(?:\.|$)/;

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
    // The code names `size.one`, which the catalog took for a form of the plural `size`.
    ...[...usage.references, ...usage.messages].map(({ key }) => ({ key: key.replace(FORM, '') })),
    ...keptBy(project.config.keep),
  ]);
  const source = project.catalogs.get(project.config.defaultLocale);
  // A pruned item of a list is left empty, so that those after it keep their numbers.
  const isGap = (key: string): boolean => IN_LIST.test(key) && source?.get(key)?.message === '';
  // `friend_male` and `cat_other` are branches of `friend` and `cat`, besides being keys.
  const isBranch = (key: string): boolean =>
    [...key.matchAll(/_/g)].some(({ index }) => {
      const base = key.slice(0, index);
      return isUsed(base) && BRANCHES.test(String(source?.get(base)?.message));
    }) || isUsed(source?.get(key)?.formOf ?? key);
  const keys = sourceKeys(project);
  const isStray = matchStrayKeys(usage, keys.filter(isUsed));
  const unused = keys.filter(
    (key) => !isUsed(key) && !isBranch(key) && !isGap(key) && !isStray(key),
  );
  const quoted = unused.length > 0 ? findReferencedKeys(project) : undefined;
  return unused.filter((key) => !quoted?.has(key));
}

/**
 * A `t('title')` of unknown origin that fits no used key has a namespace that the scan cannot see,
 * as in code that still calls another library. It may then be the end of any key.
 */
function matchStrayKeys({ references }: Usage, used: string[]): (key: string) => boolean {
  const loose = references.filter(({ kind }) => kind === 'loose');
  if (loose.length === 0) return () => false;
  const explained = new Set(used.flatMap(tailsOf));
  const isStray = createKeyMatcher(
    loose
      .filter(({ key, rest }) => rest || !explained.has(key))
      // i18next writes `cart:title`.
      .map(({ key, rest }) => ({ key: key.replace(':', '.'), rest })),
  );
  return (key) => tailsOf(key).some(isStray);
}

/** `a.b.c`, `b.c` and `c`. */
function tailsOf(key: string): string[] {
  return [key, ...[...key.matchAll(/\./g)].map(({ index }) => key.slice(index + 1))];
}
