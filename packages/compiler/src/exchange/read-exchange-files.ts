import { readdirSync, statSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { decodeText } from '../formats/encoding/decode-text.ts';
import { FileError, toProblem } from '../formats/file-error.ts';
import { formatOf } from '../formats/format-of.ts';
import { isSameLocale } from '../formats/normalize-locale.ts';
import { encodingProblems } from '../formats/open-catalog.ts';
import { readBytes } from '../formats/read-bytes.ts';
import type { Problem } from '../problem.ts';
import type { Project } from '../project/project.ts';
import { ProjectError } from '../project/project-error.ts';
import { realLocales } from '../project/resolve-config.ts';
import type { ExchangeRow } from './exchange-format.ts';
import { EXCHANGE_FORMATS, formatNameOf } from './exchange-formats.ts';
import { localesByPath } from './project-paths.ts';

/** A row that has come back, with the locale that it is for. */
export interface ReturnedRow extends ExchangeRow {
  locale: string;
  /** The file that it came in. */
  origin: string;
}

export interface ReturnOptions {
  /** The locale of files that do not tell theirs. A file that tells another is refused. */
  locale?: string;
  /** The code page of files that are not Unicode. */
  encoding?: string;
}

/** Reads exported files, or folders of them. A row's file is only checked, never written to. */
export async function readExchangeFiles(
  project: Project,
  paths: readonly string[],
  options: ReturnOptions,
): Promise<{ rows: ReturnedRow[]; problems: Problem[] }> {
  const known = realLocales(project.config);
  const resolved = new Map<string, string | undefined>();
  const configured = (name: string): string | undefined => {
    if (!resolved.has(name))
      resolved.set(
        name,
        known.find((locale) => isSameLocale(locale, name)),
      );
    return resolved.get(name);
  };
  const notConfigured = (name: string): string =>
    `"${name}" is not among the locales (${known.join(', ')}); add it to the config first`;
  if (options.locale && !configured(options.locale))
    throw new ProjectError(`${notConfigured(options.locale)}.`);
  const chosen = options.locale && configured(options.locale);
  const owners = localesByPath(project);
  const rows: ReturnedRow[] = [];
  const problems = new Map<string, Problem>();

  function localeOf(row: ExchangeRow, fromName: string | undefined): string {
    const fail = (message: string): FileError => new FileError(message, row.line);
    const declared = row.locale && configured(row.locale);
    // A tool may write de-DE for de, which naming the locale overrides.
    if (row.locale && !declared && !chosen)
      throw fail(`${notConfigured(row.locale)}, or name the locale`);
    const holders = row.file
      ? owners.get(posix.normalize(row.file.replaceAll('\\', '/')))
      : undefined;
    if (row.file && !holders) {
      throw fail(
        `"${row.file}" is not one of the configured catalogs; export again, or clear the file name`,
      );
    }
    const [only] = holders?.size === 1 ? holders : [];
    const locale = declared || only || chosen || fromName;
    if (!locale) throw fail('nothing tells the locale of this file; name it with --locale');
    if (chosen && locale !== chosen) throw fail(`this file is for ${locale}, not for ${chosen}`);
    if (holders && !holders.has(locale)) throw fail(`"${row.file}" is not a catalog of ${locale}`);
    return locale;
  }

  // A fault that every row of a file shares is told once.
  function report(problem: Problem): void {
    const id = `${problem.file} ${problem.message}`;
    if (!problems.has(id)) problems.set(id, problem);
  }

  for (const origin of paths.flatMap(expandFolder)) {
    const fromName = basename(origin).split('.').slice(0, -1).map(configured).findLast(Boolean);
    const languagesIn = (text: string): string[] => {
      const named = [...owners]
        .filter(([path]) => text.includes(path))
        .flatMap(([, all]) => [...all]);
      return chosen
        ? [chosen]
        : [project.config.defaultLocale, ...named, ...(fromName ? [fromName] : [])];
    };
    try {
      const read = await readRows(origin, options.encoding, languagesIn, known);
      for (const problem of read.problems) report({ ...problem, file: origin });
      for (const row of read.rows) {
        try {
          rows.push({ ...row, origin, locale: localeOf(row, fromName) });
        } catch (error) {
          report(toProblem(error, origin));
        }
      }
    } catch (error) {
      report(toProblem(error, origin));
    }
  }
  return { rows, problems: [...problems.values()] };
}

async function readRows(
  path: string,
  encoding: string | undefined,
  locales: (text: string) => string[],
  configured: string[],
): Promise<{ rows: ExchangeRow[]; problems: Problem[] }> {
  const name = formatNameOf(path);
  const format = name && EXCHANGE_FORMATS[name];
  // A remark or a total below the table has neither.
  const isRow = (row: ExchangeRow): boolean => Boolean(row.key.trim() || row.translation.trim());
  if (format && 'unpack' in format) {
    return { rows: (await format.unpack(await readBytes(path))).filter(isRow), problems: [] };
  }
  const declared = name && name !== 'csv' ? formatOf(path).declaredEncoding : undefined;
  const decoded = decodeText(await readBytes(path), { encoding, declared, locales });
  if (!format)
    throw new FileError('only XLSX, CSV, PO and XLIFF files can be imported; check the extension');
  if (!decoded.text.trim()) throw new FileError('the file is empty; save or download it again');
  // Reading on a guess is easily undone. Writing the guess into the catalogs is not.
  if (decoded.guessed && /\w\?\w|\?{3}/.test(decoded.text)) {
    const message = `the encoding, ${decoded.encoding}, seems to have turned letters into "?"; save the file as UTF-8, or confirm it with --encoding`;
    throw new FileError(message);
  }
  const rows = format.read(decoded.text, configured).filter(isRow);
  return { rows, problems: encodingProblems(decoded) };
}

function expandFolder(given: string): string[] {
  const path = resolve(given);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new ProjectError(`There is no file ${given}.`);
  if (!stats.isDirectory()) return [path];
  // Office and macOS leave files of their own beside an open one.
  const names = readdirSync(path).filter(
    (name) => formatNameOf(name) && !/^[.~]|\.txt$/i.test(name),
  );
  if (names.length === 0) throw new ProjectError(`${given} holds no XLSX, CSV, PO or XLIFF file.`);
  return names.sort().map((name) => join(path, name));
}
