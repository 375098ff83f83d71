import type { TranslatorOptions } from '@glossa/core';
import { compileMessage } from '@glossa/core/internal';
import { nest } from '@glossa/core/precompile';
import { fallbackLocales } from '../project/fallback-locales.ts';
import { findBroken } from '../project/find-broken.ts';
import { withOptionalChoices } from '../project/optional-choices.ts';
import type { CatalogEntry, Project } from '../project/project.ts';

type Messages = TranslatorOptions['messages'];

/** Which messages to compile, and how. */
export interface CompileOptions {
  /** Picks the keys. By default all are taken. */
  keys?(key: string): boolean;
  /** Picks the keys whose source text stays beside the tree, for `t.raw`. */
  keepSource?(key: string): boolean;
}

/** A locale's messages and those it borrows: options for `createTranslator`. */
export interface CompiledCatalog {
  locale: string;
  messages: Messages;
  fallbacks: { locale: string; messages: Messages }[];
}

/**
 * The entries that answer for a locale, grouped by the locale that they come from. Each key is in
 * the first group whose message parses and is not empty, as at run time.
 */
export function resolveEntries(
  project: Project,
  locale: string,
  keys?: (key: string) => boolean,
): { locale: string; entries: CatalogEntry[] }[] {
  const chain = [locale, ...fallbackLocales(project, locale)].map((name) => {
    const catalog = project.catalogs.get(name) ?? new Map<string, CatalogEntry>();
    return { name, catalog, broken: findBroken(catalog, name) };
  });
  const ownerOf = (key: string): string | undefined => {
    let firstEmpty: string | undefined;
    for (const { name, catalog, broken } of chain) {
      const message = catalog.get(key)?.message;
      if (message === undefined || broken.has(key)) continue;
      if (message !== '' || project.config.keepEmpty) return name;
      firstEmpty ??= name;
    }
    return firstEmpty;
  };
  const sources = project.catalogs.get(project.config.defaultLocale);
  const asShown = (entry: CatalogEntry): CatalogEntry => {
    const source = sources?.get(entry.key)?.message;
    const { message: text } = entry;
    if (typeof text !== 'string' || typeof source !== 'string' || text === source) return entry;
    const message = withOptionalChoices(text, source);
    return message === text ? entry : { ...entry, message };
  };
  return chain.map(({ name, catalog }) => ({
    locale: name,
    entries: [...catalog.values()]
      .filter(({ key }) => (keys?.(key) ?? true) && ownerOf(key) === name)
      .map(asShown),
  }));
}

/** Nests entries that parse into a catalog, precompiled unless the config turns that off. */
export function compileEntries(
  project: Project,
  entries: CatalogEntry[],
  { keepSource }: CompileOptions = {},
): Messages {
  const flat = Object.create(null);
  for (const { key, message } of entries) {
    flat[key] =
      typeof message === 'string' && project.config.precompile
        ? compileMessage(message, { keepSource: keepSource?.(key) })
        : message;
  }
  return nest(flat);
}

/** Compiles a locale's catalog. Its fallbacks hold only the messages that it lacks. */
export function compileCatalog(
  project: Project,
  locale: string,
  options: CompileOptions = {},
): CompiledCatalog {
  const [own, ...borrowed] = resolveEntries(project, locale, options.keys);
  return {
    locale,
    messages: compileEntries(project, own?.entries ?? [], options),
    fallbacks: borrowed
      .filter(({ entries }) => entries.length > 0)
      .map((group) => ({
        locale: group.locale,
        messages: compileEntries(project, group.entries, options),
      })),
  };
}
