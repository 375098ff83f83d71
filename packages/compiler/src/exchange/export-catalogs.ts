import { statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { isSameLocale } from '../formats/normalize-locale.ts';
import { isReadOnly, writeFilesAtomically } from '../formats/write-files-atomically.ts';
import type { Problem } from '../problem.ts';
import { catalogPath } from '../project/catalog-path.ts';
import type { Project } from '../project/project.ts';
import { ProjectError } from '../project/project-error.ts';
import { realLocales } from '../project/resolve-config.ts';
import { readStaleTranslations } from '../project/stale-list.ts';
import { isProjectFile } from '../project/watch.ts';
import type { BinaryFormat, ExchangeFormat, ExportedRow } from './exchange-format.ts';
import { EXCHANGE_FORMATS, type ExchangeFormatName, formatNameOf } from './exchange-formats.ts';
import { localesByPath, portablePath, unreadFiles } from './project-paths.ts';
import { revisionOf } from './revision.ts';
import { rowText } from './row-text.ts';

/** What to export, and where. */
export interface ExportOptions {
  /** By default, the format that `out` names, else CSV. */
  format?: ExchangeFormatName;
  /** By default, all but the default locale. */
  locales?: readonly string[];
  /** Leaves out the messages that have an up-to-date translation. */
  untranslated?: boolean;
  /** A file, or a folder to hold a file for each locale. Without it, nothing is written. */
  out?: string;
  /** `false` leaves out the fingerprints by which import notices later edits, and their column. */
  revisions?: boolean;
}

/** The exported files. There are none if a problem is an error. */
export interface ExportResult {
  files: {
    path: string;
    /** The file's text. A workbook has none, and has `bytes` instead. */
    content: string;
    bytes?: Uint8Array;
    locales: string[];
    messages: number;
  }[];
  problems: Problem[];
}

/** Exports messages for translators: each key with its source text and its translation, in ICU. */
export async function exportCatalogs(
  project: Project,
  options: ExportOptions = {},
): Promise<ExportResult> {
  const { out, untranslated = false, revisions = true } = options;
  const outFile = out && isFilePath(out) ? resolve(out) : undefined;
  const format = chooseFormat(options.format, outFile);
  const locales = chooseLocales(project, options.locales);
  if (outFile && locales.length > 1 && !format.multilingual) {
    throw new ProjectError(
      'A PO or XLIFF file holds one locale. Choose one, or export to a folder.',
    );
  }
  const problems = unreadFiles(project, locales);
  if (problems.length > 0) return { files: [], problems };

  const owners = localesByPath(project);
  const files: ExportResult['files'] = [];
  for (const group of outFile ? [locales] : locales.map((locale) => [locale])) {
    const rows = group.flatMap((locale) =>
      listRows(project, locale, format, untranslated, problems),
    );
    if (revisions) for (const row of rows) row.revision = revisionOf(row.translation);
    const sharesFiles = rows.some(({ file }) => owners.get(file)?.size !== 1);
    const header = {
      sourceLocale: project.config.defaultLocale,
      locales: group,
      sharesFiles,
      revisions,
    };
    const name = group[0] + format.extension;
    const path = outFile ?? (out ? join(resolve(out), name) : name);
    const written =
      'pack' in format
        ? { content: '', bytes: await format.pack(rows, header) }
        : { content: format.write(rows, header) };
    files.push({ path, ...written, locales: group, messages: rows.length });
  }
  if (out) {
    const catalog = files.find(({ path }) => isProjectFile(project, path));
    if (catalog) {
      const path = portablePath(project, catalog.path);
      throw new ProjectError(`${path} is one of the project's own files. Export to another place.`);
    }
    const locked = files.find(({ path }) => isReadOnly(path));
    if (locked)
      throw new ProjectError(
        `${portablePath(project, locked.path)} is read-only. Export to another place.`,
      );
    await writeFilesAtomically(
      files.map(({ path, content, bytes }) => ({ path, content: bytes ?? content })),
    );
  }
  return { files, problems: [...problems, ...leftOut(project)] };
}

function listRows(
  project: Project,
  locale: string,
  format: Pick<ExchangeFormat, 'canHold'>,
  onlyUntranslated: boolean,
  problems: Problem[],
): ExportedRow[] {
  const { catalogs, config } = project;
  const listed = onlyUntranslated ? readStaleTranslations(project) : [];
  const stale = new Set(listed.flatMap((entry) => (entry.locale === locale ? entry.key : [])));
  const paths = new Map<string, string>();
  const rows: ExportedRow[] = [];
  for (const [key, original] of catalogs.get(config.defaultLocale) ?? []) {
    const { note, file: sourceFile, line } = original;
    const source = rowText(original, original);
    const own = catalogs.get(locale)?.get(key);
    const translation = own ? rowText(own, original) : '';
    const isStale = own?.stale || stale.has(key);
    const isDone = !isStale && (translation !== '' || (own && config.keepEmpty));
    const path = catalogPath(project, locale, key)?.path;
    if (source === '' || original.formOf || (onlyUntranslated && isDone)) continue;
    const skip = (cause: string): void => {
      const message = `left out of the ${locale} export: ${cause}`;
      problems.push({
        code: 'not-exported',
        severity: 'warning',
        message,
        file: sourceFile,
        line,
        key,
        locale,
      });
    };
    if (typeof source !== 'string' || typeof translation !== 'string')
      skip('the message is a function');
    else if (!path) skip('no configured catalog can hold its translation');
    else if (format.canHold && ![key, source, translation].every(format.canHold)) {
      skip('the format cannot hold its control character, or its length; use CSV');
    } else {
      const file = paths.get(path) ?? portablePath(project, path);
      paths.set(path, file);
      const isWritable = note && (format.canHold?.(note) ?? true);
      rows.push({
        file,
        key,
        source,
        translation,
        locale,
        note: isWritable ? note : undefined,
      });
    }
  }
  return rows;
}

/** Source messages that could not be read, which a translator would otherwise never hear of. */
function leftOut({ problems, catalogs, config }: Project): Problem[] {
  const sources = catalogs.get(config.defaultLocale);
  return problems
    .filter(
      ({ key, locale, severity }) =>
        key && severity === 'error' && locale === config.defaultLocale && !sources?.has(key),
    )
    .map((problem) => ({
      ...problem,
      severity: 'warning',
      message: `left out of the export: ${problem.message}`,
    }));
}

function isFilePath(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats) return !stats.isDirectory();
  return !/[\\/]$/.test(path) && /^\.[a-z]\w*$/i.test(extname(path));
}

function chooseFormat(
  name: ExchangeFormatName | undefined,
  file: string | undefined,
): ExchangeFormat | BinaryFormat {
  const named = file && formatNameOf(file);
  const chosen = name ?? named ?? (file ? extname(file) : 'csv');
  if (!Object.hasOwn(EXCHANGE_FORMATS, chosen)) {
    throw new ProjectError(
      `"${chosen}" is no format to export in. Use xlsx, csv, po, xliff or xliff2.`,
    );
  }
  const format = EXCHANGE_FORMATS[chosen as ExchangeFormatName];
  if (named && EXCHANGE_FORMATS[named].extension !== format.extension) {
    throw new ProjectError(
      `${file} is not named as a ${chosen} file. End it in ${format.extension}.`,
    );
  }
  return format;
}

function chooseLocales({ config }: Project, wanted: readonly string[] = []): string[] {
  const known = realLocales(config);
  if (wanted.length === 0) {
    const others = known.filter((locale) => locale !== config.defaultLocale);
    if (others.length > 0) return others;
    throw new ProjectError(
      'There is no locale to translate into. Add one to "locales" in the config.',
    );
  }
  const chosen = wanted.map((name) => {
    const locale = known.find((candidate) => isSameLocale(candidate, name));
    if (locale) return locale;
    throw new ProjectError(
      `"${name}" is not among the locales (${known.join(', ')}). Add it to the config first.`,
    );
  });
  return [...new Set(chosen)];
}
