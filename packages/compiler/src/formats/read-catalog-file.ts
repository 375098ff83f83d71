import { readdir } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import type { Problem } from '../problem.ts';
import type { CatalogLocation, FileCatalog, FileEntry, ReadOptions } from './catalog-file.ts';
import { convertParsed } from './convert-parsed.ts';
import { toProblem } from './file-error.ts';
import { type OpenFile, openAll, surroundingsOf } from './locale-files.ts';
import { isSameLocale, knownLocale } from './normalize-locale.ts';
import { contextFor, openCatalog } from './open-catalog.ts';

/** The messages of all the files of one locale, under their full keys. */
export interface LocaleCatalog {
  entries: (FileEntry & { file: string })[];
  problems: Problem[];
}

/** Keys of which only the source locale can tell for certain whether they are plural forms. */
const POSSIBLE_FORM = /[._](?:one|other|0)$/;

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

/** Reads the files of one locale, whose messages may refer to each other and to `sourceFiles`. */
export async function readCatalogFiles(
  files: readonly CatalogLocation[],
  options: ReadOptions & { sourceFiles?: readonly CatalogLocation[] },
): Promise<LocaleCatalog> {
  const { locale, sourceLocale = locale } = options;
  const sourceFiles = isSameLocale(locale, sourceLocale) ? [] : (options.sourceFiles ?? []);
  const { opened, problems } = await openAll(files, options);
  const results: LocaleCatalog[] = [{ entries: [], problems }];
  let sources: OpenFile[] | undefined;

  async function openSources(): Promise<OpenFile[]> {
    sources ??= (await openAll(sourceFiles, { ...options, locale: sourceLocale })).opened;
    return sources;
  }

  for (const file of opened) {
    const { context, namespace, path } = file;
    if (file.parsed.entries.some(({ field }) => field))
      await followSource(file, await openSources());
    const { parsed } = file;
    // Most files need nothing from the others, which are costly to open and index.
    const isInDoubt =
      sourceFiles.length > 0 && parsed.entries.some(({ key }) => POSSIBLE_FORM.test(key));
    let result = isInDoubt ? undefined : convertParsed(parsed, context);
    if (!result || result.problems.length > parsed.problems.length) {
      result = convertParsed(parsed, context, surroundingsOf(file, opened, await openSources()));
    }
    const prefix = namespace ? `${namespace}.` : '';
    results.push({
      entries: result.entries.map((entry) => ({ ...entry, key: prefix + entry.key, file: path })),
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

/** Reads a file again if what it took for `{ message }` entries are groups in the source locale. */
async function followSource(file: OpenFile, sources: OpenFile[]): Promise<void> {
  const keys = new Set(file.parsed.entries.map(({ key, field }) => `${key}.${field}`));
  const source = sources.find(
    ({ namespace, parsed }) =>
      namespace === file.namespace && parsed.entries.some(({ key }) => keys.has(key)),
  );
  if (!source) return;
  const model = { text: source.decoded.text, parsed: source.parsed };
  file.parsed = (await openCatalog({ ...file.context, model })).parsed;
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
