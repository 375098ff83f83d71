import { existsSync } from 'node:fs';
import type { ReadOptions } from '../formats/catalog-file.ts';
import { type Change, editCatalogFile } from '../formats/edit-catalog-file.ts';
import { FileError, toProblem } from '../formats/file-error.ts';
import {
  guidesFor,
  type OpenFile,
  type OtherLocales,
  openAll,
  surroundingsOf,
} from '../formats/locale-files.ts';
import { contextFor } from '../formats/open-catalog.ts';
import { readBytes } from '../formats/read-bytes.ts';
import { openOtherLocales } from '../formats/read-catalog-file.ts';
import { type FileWrite, isReadOnly } from '../formats/write-files-atomically.ts';
import type { Problem } from '../problem.ts';
import { catalogPath } from '../project/catalog-path.ts';
import { fallbackLocales } from '../project/fallback-locales.ts';
import type { CatalogFile, Project } from '../project/project.ts';

/** A change to one message of a project, under its full key. */
export interface CatalogEdit extends Omit<Change, 'source'> {
  locale: string;
}

export interface EditedCatalogs {
  /** The files that differ. Empty if any problem is an error. */
  writes: FileWrite[];
  problems: Problem[];
  /** The stale translations whose format has no way to mark them. */
  unflagged: { locale: string; key: string }[];
}

interface Batch {
  file: CatalogFile;
  changes: Change[];
  /** The source locale's file for these keys. */
  sourcePath?: string;
}

/** Works out the new content of the catalogs, and writes nothing. Only the config names files. */
export async function editCatalogs(
  project: Project,
  edits: readonly CatalogEdit[],
): Promise<EditedCatalogs> {
  const { defaultLocale: sourceLocale, syntax, encoding } = project.config;
  const optionsFor = (locale: string): ReadOptions => ({ locale, sourceLocale, syntax, encoding });
  const { batches, problems } = batchByFile(project, edits);
  const unflagged: EditedCatalogs['unflagged'] = [];
  // A file that holds several locales is edited once for each.
  const contents = new Map<string, Buffer>();
  const opened = new Map<string, { siblings: OpenFile[]; others: OtherLocales }>();
  const filesOf = (locale: string): CatalogFile[] =>
    project.catalogFiles.filter((file) => file.locale === locale);
  const sourceFiles = filesOf(sourceLocale);

  async function open(locale: string): Promise<{ siblings: OpenFile[]; others: OtherLocales }> {
    const fallbacks = fallbackLocales(project, locale).map((other) => ({
      locale: other,
      files: filesOf(other),
    }));
    const others = await openOtherLocales({ ...optionsFor(locale), sourceFiles, fallbacks });
    return {
      siblings: (await openAll(filesOf(locale), optionsFor(locale), others)).opened,
      others,
    };
  }

  for (const { file, changes, sourcePath } of batches) {
    const { path, locale, namespace } = file;
    const { siblings, others } = opened.get(locale) ?? (await open(locale));
    opened.set(locale, { siblings, others });
    const guides = guidesFor(file, others);
    const source = others.sources.find((candidate) => candidate.path === sourcePath);
    const model = source ? { text: source.decoded.text, parsed: source.parsed } : guides.model;
    const context = contextFor(path, optionsFor(locale), () => siblings.map((other) => other.path));
    const fullKey = (key: string): string => (namespace ? `${namespace}.${key}` : key);
    try {
      const bytes = contents.get(path) ?? (existsSync(path) ? await readBytes(path) : undefined);
      const surroundings = surroundingsOf(file, siblings, others);
      const edited = await editCatalogFile(
        bytes,
        changes,
        { ...context, ...guides, model },
        surroundings,
      );
      if (edited.content && isReadOnly(path))
        throw new FileError(
          'the file is read-only; make it writable first',
          undefined,
          'unwritable',
        );
      if (edited.content) contents.set(path, edited.content);
      for (const key of edited.unflagged) unflagged.push({ locale, key: fullKey(key) });
      for (const found of edited.problems)
        problems.push({ ...found, key: found.key && fullKey(found.key) });
    } catch (error) {
      problems.push(toProblem(error, path, locale));
    }
  }
  const hasErrors = problems.some(({ severity }) => severity === 'error');
  const writes = hasErrors ? [] : [...contents].map(([path, content]) => ({ path, content }));
  return { writes, problems, unflagged };
}

function batchByFile(
  project: Project,
  edits: readonly CatalogEdit[],
): { batches: Batch[]; problems: Problem[] } {
  const { catalogs, config } = project;
  const batches = new Map<string, Batch>();
  const problems: Problem[] = [];
  for (const { locale, ...edit } of edits) {
    const { key } = edit;
    if (edit.stale && !catalogs.get(locale)?.get(key)?.message) continue;
    const file = catalogPath(project, locale, key);
    if (!file) {
      const message = `no configured catalog can hold this key in ${locale}; add one to "messages"`;
      if (edit.message !== undefined)
        problems.push({ code: 'unwritable', severity: 'error', message, key, locale });
      continue;
    }
    const id = `${locale} ${file.path}`;
    const batch = batches.get(id) ?? { file, changes: [] };
    batches.set(id, batch);
    const source = catalogs.get(config.defaultLocale)?.get(key);
    const skipped = file.namespace ? file.namespace.length + 1 : 0;
    batch.sourcePath ??= source?.file;
    batch.changes.push({
      ...edit,
      key: key.slice(skipped),
      path: edit.path && withoutPrefix(edit.path, skipped),
      source: typeof source?.message === 'string' ? source.message : undefined,
    });
  }
  return { batches: [...batches.values()], problems };
}

/** The levels of a key without its first `length` characters. */
function withoutPrefix(path: (string | number)[], length: number): (string | number)[] {
  let offset = 0;
  return path.flatMap((step) => {
    const start = Math.max(length - offset, 0);
    const name = String(step);
    offset += name.length + 1;
    if (start === 0) return step;
    return start > name.length ? [] : name.slice(start);
  });
}
