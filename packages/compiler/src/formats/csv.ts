import type { Problem } from '../problem.ts';
import { editSheet } from './csv/edit-sheet.ts';
import { type Columns, findColumns } from './csv/find-columns.ts';
import { overflowOf, parseSheet, type Sheet } from './csv/parse-sheet.ts';
import { FileError } from './file-error.ts';
import type { CatalogFormat, FormatContext, ParsedFile, RawEntry } from './format.ts';
import { isSameLocale } from './normalize-locale.ts';

/** CSV and TSV with a column for each locale, or with just a key and a text in each row. */
export const csv: CatalogFormat = {
  parse: ({ text }, context) => parse(text.trim() ? text : csv.blank(context), context),
  blank: ({ path, locale }) => `key${/\.tsv$/i.test(path) ? '\t' : ','}${locale}\n`,
  locales(text) {
    const { header } = parseSheet(text, (cells) => findColumns(cells) !== undefined);
    return [...(findColumns(header?.cells ?? [])?.locales.values() ?? [])];
  },
};

function parse(text: string, context: FormatContext): ParsedFile {
  const { locale } = context;
  const sheet = parseSheet(text, (cells) => findColumns(cells, locale) !== undefined);
  const columns =
    (sheet.header && findColumns(sheet.header.cells, locale)) ?? headerless(sheet, locale);
  const problems: Problem[] = [];
  const column = findOwnColumn(sheet, columns, context, problems);
  const entries: RawEntry[] = [];
  for (const row of column === undefined ? [] : sheet.rows) {
    const { cells, line } = row;
    const key = cells[columns.key]?.trim() ?? '';
    const cell = cells[column ?? 0] ?? '';
    if (!sheet.header && key.startsWith('#')) continue;
    const overflow = overflowOf(row, sheet);
    if (overflow)
      problems.push({ code: 'unconvertible', severity: 'error', message: overflow, key, line });
    else if (key && cell)
      entries.push({ key, text: cell, line, note: cells[columns.note ?? -1] || undefined });
    else if (cell)
      problems.push({
        code: 'ignored-value',
        severity: 'warning',
        message: 'the row has a text but no key; add one',
        line,
      });
  }
  return {
    entries,
    problems,
    apply: (edits) => editSheet(text, sheet, edits, { columns, locale, column }),
  };
}

/** Symfony's CSV has no header: each row is a key and its text. */
function headerless({ rows }: Sheet, locale: string): Columns {
  if (rows.filter(({ cells }) => cells.length === 2).length * 2 >= rows.length) {
    return { key: 0, locales: new Map([[1, locale]]) };
  }
  throw new FileError(
    `no header row names a locale; begin the table with a row such as key,${locale}`,
    rows[0]?.line,
  );
}

function findOwnColumn(
  { header }: Sheet,
  columns: Columns,
  context: FormatContext,
  problems: Problem[],
): number | undefined {
  const { locale, sourceLocale = locale } = context;
  const [own, second] = [...columns.locales].filter(([, name]) => isSameLocale(name, locale));
  if (second)
    throw new FileError(`two columns are headed ${locale}; remove or rename one`, header?.line);
  if (own) return own[0];
  const message = `no column is headed ${locale}; the header has ${header?.cells.filter(Boolean).join(', ')}`;
  // A locale that is new to a project gets its column with the first import.
  if (isSameLocale(locale, sourceLocale)) throw new FileError(message, header?.line);
  problems.push({ code: 'missing-column', severity: 'warning', message, line: header?.line });
  return undefined;
}
