import { join } from 'node:path';

/** A bundler's aliases: Vite's list, or a record as Vite, webpack and Turbopack have it. */
export type Alias =
  | readonly { find: string | RegExp; replacement: string }[]
  | Readonly<Record<string, string | readonly string[] | Record<string, unknown> | false>>;

/** The specifier after the first alias that fits. A target that starts with a dot is in `root`. */
export function applyAlias(specifier: string, alias: Alias | undefined, root: string): string {
  const entries = Array.isArray(alias)
    ? alias.map(({ find, replacement }) => [find, replacement] as [string | RegExp, unknown])
    : Object.entries(alias ?? {});
  for (const [find, given] of entries) {
    const [target] = [(given as { browser?: unknown }).browser ?? given].flat();
    const result = typeof target === 'string' && replace(specifier, find, target);
    if (result) return /^\./.test(result) && !Array.isArray(alias) ? join(root, result) : result;
  }
  return specifier;
}

function replace(specifier: string, find: string | RegExp, target: string): string | false {
  if (typeof find !== 'string')
    return specifier.search(find) >= 0 && specifier.replace(find, target);
  if (specifier === find.replace(/(.)\$$/, '$1')) return target;
  const prefix = find.endsWith('*') ? find.slice(0, -1) : find.replace(/\/?$/, '/');
  if (!specifier.startsWith(prefix)) return false;
  const rest = specifier.slice(prefix.length);
  return target.includes('*')
    ? target.replace('*', () => rest)
    : target.replace(/\/?$/, '/') + rest;
}
