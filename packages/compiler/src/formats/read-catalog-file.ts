import { readdir } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import type { Problem } from '../problem.ts';
import type { CatalogLocation, FileCatalog, FileEntry, ReadOptions } from './catalog-file.ts';
import { convertParsed } from './convert-parsed.ts';
import { toProblem } from './file-error.ts';
import { type OpenFile, type OtherLocales, openAll, surroundingsOf } from './locale-files.ts';
import { isSameLocale, knownLocale } from './normalize-locale.ts';
import { contextFor, openCatalog } from './open-catalog.ts';

/** The messages of all the files of one locale, under their full keys. */
export interface LocaleCatalog {
  entries: (FileEntry & { file: string })[];
  problems: Problem[];
}

export interface LocaleOptions extends ReadOptions {
  sourceFiles?: readonly CatalogLocation[];
  /** The locales that answer for this one, nearest first. By default, the source locale. */
  fallbacks?: readonly { locale: string; files: readonly CatalogLocation[] }[];
  /** An empty text is meant, so no fallback stands in for it. */
  keepEmpty?: boolean;
}

/** Every locale of a project is read with one list of source files, which is opened once. */
const openSources = new WeakMap<readonly CatalogLocation[], Promise<{ opened: OpenFile[] }>>();

/** Reads a catalog in any format into flat ICU messages. A faulty file gives problems, not a throw. */
export async function readCatalogFile(path: string, options: ReadOptions): Promise<FileCatalog> {
  try {
    const { parsed, context } = await openCatalog(
      contextFor(path, options, () => listNeighbours(path)),
    );
    // i18next names a namespace after its file.
    const namespace = basename(path, extname(path));
    const { entries, problems, syntax } = convertParsed(parsed, context, { namespace });
    return { entries, problems, syntax };
  } catch (error) {
    return {
      entries: [],
      problems: [toProblem(error, path, options.locale)],
      syntax: options.syntax ?? 'icu',
    };
  }
}

/** Reads the files of one locale, whose messages may refer to each other and to other locales'. */
export async function readCatalogFiles(
  files: readonly CatalogLocation[],
  options: LocaleOptions,
): Promise<LocaleCatalog> {
  const others = await openOtherLocales(options);
  const { opened, problems } = await openAll(files, options, others);
  const results: LocaleCatalog[] = [{ entries: [], problems }];
  for (const file of opened) {
    const { context, namespace, path, parsed } = file;
    const result = convertParsed(parsed, context, surroundingsOf(file, opened, others));
    const prefix = namespace ? `${namespace}.` : '';
    const isKeptEmpty = ({ key, untranslated }: FileEntry): boolean =>
      Boolean(untranslated && options.keepEmpty && result.sourceKeys.get(key)?.length);
    results.push({
      entries: result.entries.map((entry) => ({
        ...(isKeptEmpty(entry) ? { message: '', line: entry.line } : entry),
        key: prefix + entry.key,
        file: path,
      })),
      problems: result.problems.map((problem) =>
        problem.key ? { ...problem, key: prefix + problem.key } : problem,
      ),
    });
  }
  return {
    entries: results.flatMap((result) => result.entries),
    problems: results.flatMap((result) => result.problems),
  };
}

/** Opens the files of the source locale and of the fallbacks. Their problems are told elsewhere. */
export async function openOtherLocales(options: LocaleOptions): Promise<OtherLocales> {
  const { locale, sourceLocale = locale, sourceFiles = [] } = options;
  if (isSameLocale(locale, sourceLocale)) return { sources: [], fallbacks: [] };
  const opening =
    openSources.get(sourceFiles) ?? openAll(sourceFiles, { ...options, locale: sourceLocale });
  openSources.set(sourceFiles, opening);
  const { opened: sources } = await opening;
  const fallbacks: OpenFile[] = [];
  for (const next of options.fallbacks ?? [{ locale: sourceLocale, files: [] }]) {
    const isSource = isSameLocale(next.locale, sourceLocale);
    fallbacks.push(
      ...(isSource
        ? sources
        : (await openAll(next.files, { ...options, locale: next.locale })).opened),
    );
  }
  return { sources, fallbacks };
}

/** The files beside a lone one, unless the folder has a file for each locale. */
async function listNeighbours(path: string): Promise<string[]> {
  const isLocale = (name: string): boolean => name.split('.').slice(0, -1).some(knownLocale);
  if (isLocale(basename(path))) return [];
  const names = (await readdir(dirname(path))).filter(
    (name) => name !== basename(path) && !isLocale(name),
  );
  return names.sort().map((name) => join(dirname(path), name));
}
