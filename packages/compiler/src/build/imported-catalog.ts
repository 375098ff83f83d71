import { readFileSync } from 'node:fs';
import { flatten, type Messages } from '@glossa/core';
import { precompile } from '@glossa/core/precompile';
import { compileEntries } from '../compile/compile-catalog.ts';
import { findBroken } from '../project/find-broken.ts';
import type { CatalogEntry, CatalogFile, Project } from '../project/project.ts';
import { catalogExports } from './catalog-exports.ts';
import { asWritten, dataModule } from './data-module.ts';

/** The catalog file at a path, if it holds one locale and so can be imported as a catalog. */
export function catalogFileAt({ catalogFiles }: Project, path: string): CatalogFile | undefined {
  const [file, other] = catalogFiles.filter((each) => each.path === path);
  return other || file?.colocated ? undefined : file;
}

/**
 * What an import of a catalog file gives, in any format: its messages, precompiled, since the
 * browser has no parser. Any other file gives nothing.
 */
export function importedCatalog(project: Project, path: string): string | undefined {
  const file = catalogFileAt(project, path);
  if (!file) return undefined;
  const { locale, namespace } = file;
  const catalog = project.catalogs.get(locale) ?? new Map<string, CatalogEntry>();
  // The build has warned of these. Left out, each costs one message.
  const broken = findBroken(catalog, locale);
  const entries = [...catalog.values()].filter(
    (entry) => entry.file === path && !broken.has(entry.key),
  );
  const start = namespace ? namespace.length + 1 : 0;
  const relative = entries.map((entry) => ({ ...entry, key: entry.key.slice(start) }));
  if (path.endsWith('.json')) {
    // A bundler turns JSON into a module itself, with its named exports.
    const written = plainJson(path, relative);
    if (!written) return JSON.stringify(compileEntries(project, relative));
    return JSON.stringify(project.config.precompile ? precompile(written) : written);
  }
  const messages = compileEntries(project, relative);
  if (!/\.[cm]?[jt]sx?$/.test(path)) return dataModule(project, { default: messages });

  const { all, whole } = catalogExports(path);
  const exports =
    whole.length > 0 ? Object.fromEntries(whole.map((name) => [name, messages])) : messages;
  const own = dataModule(project, exports as Record<string, unknown>, path);
  const hasOthers = all.some((name) => !Object.hasOwn(exports, name));
  return hasOthers ? `export * from ${asWritten(path, path)};\n${own}` : own;
}

/** The file's data, if it is ICU as it stands. Its shape is then kept, as its type promises. */
function plainJson(path: string, entries: CatalogEntry[]): Messages | undefined {
  try {
    const data: Messages = JSON.parse(readFileSync(path, 'utf8').trim());
    const flat = flatten(data) as Record<string, unknown>;
    const isSame =
      Object.keys(flat).length === entries.length &&
      entries.every(({ key, message }) => String(flat[key] ?? '') === message);
    return isSame ? data : undefined;
  } catch {
    // JSON with comments, or in another encoding.
    return undefined;
  }
}
