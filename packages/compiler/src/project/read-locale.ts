import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { MAX_FILE_BYTES } from '../formats/limits.ts';
import { readCatalogFiles } from '../formats/read-catalog-file.ts';
import type { Problem } from '../problem.ts';
import { fallbackLocales } from './fallback-locales.ts';
import { placeOf } from './place-of.ts';
import type { CatalogEntry, CatalogFile, LoadedConfig, ProjectCatalog } from './project.ts';
import { finding } from './severities.ts';

/** What the files of one locale hold. */
export interface LocaleContents {
  catalog: ProjectCatalog;
  problems: Problem[];
}

const MODULE = /\.[cm]?[jt]sx?$/i;

/** The latest reading of each locale, so that an edit costs one locale. */
export type Readings = Map<string, { fingerprint: string; contents: LocaleContents }>;

const readingsByRoot = new Map<string, Readings>();

function readingsOf(root: string): Readings {
  if (!readingsByRoot.has(root)) readingsByRoot.set(root, new Map());
  return readingsByRoot.get(root) as Readings;
}

/** Identifies files by their bytes, since two quick saves can share a modification time. */
function fingerprintOf(files: CatalogFile[]): string | undefined {
  const hash = createHash('sha1').update(JSON.stringify(files));
  try {
    for (const { path } of files) {
      // A module's text does not tell whether what it imports has changed.
      if (MODULE.test(path) || statSync(path).size > MAX_FILE_BYTES) return undefined;
      hash.update(readFileSync(path)).update('\0');
    }
  } catch {
    // The reader reports a file that cannot be read.
    return undefined;
  }
  return hash.digest('base64');
}

/** Gives a function that reads one locale, or returns its last result if no file has changed. */
export function localeReader(
  loaded: LoadedConfig,
  catalogFiles: CatalogFile[],
  latest: Readings = readingsOf(loaded.root),
): (locale: string) => Promise<LocaleContents> {
  const { root, config } = loaded;
  const { defaultLocale: sourceLocale, syntax, encoding } = config;
  const filesOf = (locale: string): CatalogFile[] =>
    catalogFiles.filter((file) => file.locale === locale);
  const sourceFiles = filesOf(sourceLocale);
  // A translation can refer to a message of the source locale, and so changes with it.
  const sourceBytes = fingerprintOf(sourceFiles);

  return async (locale) => {
    const files = filesOf(locale);
    const options = { locale, sourceLocale, syntax, encoding, keepEmpty: config.keepEmpty };
    const fallbacks = fallbackLocales(loaded, locale).map((other) => ({
      locale: other,
      files: filesOf(other),
    }));
    const between = fallbacks.flatMap((other) =>
      other.locale === sourceLocale ? [] : other.files,
    );
    const fallbackBytes = fingerprintOf(between);
    const bytes = sourceBytes && (locale === sourceLocale ? sourceBytes : fingerprintOf(files));
    const fingerprint = JSON.stringify([
      options,
      sourceBytes,
      bytes,
      fallbackBytes,
      fallbacks.length,
    ]);
    const known = latest.get(locale);
    if (bytes && fallbackBytes && known?.fingerprint === fingerprint) return known.contents;

    const { entries, problems } = await readCatalogFiles(files, {
      ...options,
      sourceFiles,
      fallbacks,
    });
    const contents = { catalog: merge(entries, files, root, problems), problems };
    latest.set(locale, { fingerprint, contents });
    return contents;
  };
}

/** Puts the entries of a locale's files into one catalog, adding each clash to `problems`. */
function merge(
  entries: CatalogEntry[],
  files: CatalogFile[],
  root: string,
  problems: Problem[],
): ProjectCatalog {
  const colocated = new Set(files.filter((file) => file.colocated).map((file) => file.path));
  const borrowed = new Set(files.filter((file) => file.side).map((file) => file.path));
  const catalog: ProjectCatalog = new Map();
  for (const entry of entries) {
    const earlier = catalog.get(entry.key);
    // Every translation repeats the source text.
    if (earlier && borrowed.has(earlier.file) && borrowed.has(entry.file)) continue;
    // Co-located files come first, and a catalog may override them.
    if (earlier && colocated.has(earlier.file) === colocated.has(entry.file)) {
      const message = `the key is also defined at ${placeOf(earlier, root)}; rename or remove one`;
      problems.push(finding('clashing-key', message, entry, files[0]?.locale));
    }
    if (!earlier || entry.message !== '') catalog.set(entry.key, entry);
  }
  return catalog;
}
