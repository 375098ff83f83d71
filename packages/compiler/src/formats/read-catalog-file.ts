import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Problem } from '../problem.ts';
import type { CatalogLocation, FileCatalog, FileEntry, ReadOptions } from './catalog-file.ts';
import { convertFile, plainEntries, type Surroundings } from './convert-file.ts';
import { toProblem } from './file-error.ts';
import { isSameLocale, knownLocale } from './normalize-locale.ts';
import { contextFor, type OpenCatalog, openCatalog } from './open-catalog.ts';

type OpenFile = OpenCatalog & CatalogLocation;

/** Keys that are a plural only if the source locale says so. */
const LONE_FORM = /[._](?:other|0)$/;

/** Reads a catalog in any format into flat ICU messages. A faulty file gives problems, not a throw. */
export async function readCatalogFile(path: string, options: ReadOptions): Promise<FileCatalog> {
  try {
    const { parsed, context } = await openCatalog(
      contextFor(path, options, () => listNeighbours(path)),
    );
    const { entries, problems, syntax } = convertFile(parsed, context);
    return { entries, problems, syntax };
  } catch (error) {
    return {
      entries: [],
      problems: [toProblem(error, path, options.locale)],
      syntax: options.syntax ?? 'icu',
    };
  }
}

/** Reads all the files of one locale, whose messages may refer to each other, under full keys. */
export async function readCatalogFiles(
  files: readonly CatalogLocation[],
  options: ReadOptions & {
    /** The source locale's files. */ sourceFiles?: readonly CatalogLocation[];
  },
): Promise<{ entries: (FileEntry & { file: string })[]; problems: Problem[] }> {
  const { locale, sourceLocale = locale, sourceFiles = [] } = options;
  const { opened, problems } = await openAll(files, options);
  const isSource = isSameLocale(locale, sourceLocale);
  let sources: OpenFile[] | undefined;
  const results: { entries: (FileEntry & { file: string })[]; problems: Problem[] }[] = [];

  for (const file of opened) {
    const { parsed, context, namespace, path } = file;
    let result = convertFile(parsed, context);
    // Most files need nothing from the others, which are costly to open and index.
    const isInDoubt = !isSource && parsed.entries.some(({ key }) => LONE_FORM.test(key));
    if (isInDoubt || result.problems.length > parsed.problems.length) {
      sources ??= isSource
        ? []
        : (await openAll(sourceFiles, { ...options, locale: sourceLocale })).opened;
      result = convertFile(parsed, context, surroundingsOf(file, opened, sources));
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
    problems: [...problems, ...results.flatMap((result) => result.problems)],
  };
}

export async function openAll(
  files: readonly CatalogLocation[],
  options: ReadOptions,
): Promise<{ opened: OpenFile[]; problems: Problem[] }> {
  const opened: OpenFile[] = [];
  const problems: Problem[] = [];
  const paths = files.map((file) => file.path);
  for (const file of files) {
    try {
      opened.push({ ...file, ...(await openCatalog(contextFor(file.path, options, () => paths))) });
    } catch (error) {
      problems.push(toProblem(error, file.path, options.locale));
    }
  }
  return { opened, problems };
}

/** What the locale's other files and the source locale's settle about a file. */
export function surroundingsOf(
  file: CatalogLocation,
  siblings: OpenFile[],
  sources: OpenFile[],
): Surroundings {
  const counterparts = sources.filter((source) => source.namespace === file.namespace);
  const others = siblings.filter((other) => other.path !== file.path);
  const references = [...others, ...new Set([...counterparts, ...sources])].map(
    ({ parsed, namespace }) => ({
      namespace,
      get entries() {
        return plainEntries(parsed);
      },
    }),
  );
  const converted = counterparts.map(({ parsed, context }) => convertFile(parsed, context));
  const keys = converted.flatMap(({ entries }) => entries.map((entry) => entry.key));
  const [only, second] = converted;
  return {
    references,
    sourceKeys: only ? new Set(keys) : undefined,
    syntax: second || only?.syntax === 'icu' ? undefined : (only?.syntax as Surroundings['syntax']),
  };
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
