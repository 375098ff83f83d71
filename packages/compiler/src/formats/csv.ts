import type { Problem } from '../problem.ts';
import { editSheet } from './csv/edit-sheet.ts';
import { type Columns, findColumns } from './csv/find-columns.ts';
import { headerTest, isPair } from './csv/find-header.ts';
import { hasTwoCells, overflowOf, parseSheet, type Sheet } from './csv/parse-sheet.ts';
import { cellOf, keyFinder } from './csv/row-keys.ts';
import { FileError } from './file-error.ts';
import type { CatalogFormat, FormatContext, ParsedFile, RawEdits, RawEntry } from './format.ts';
import { isSameLocale } from './normalize-locale.ts';

/** CSV and TSV with a column for each locale, or with just a key and a text in each row. */
export const csv: CatalogFormat = {
  parse: ({ text }, context) => parse(text.trim() ? text : csv.blank(context), context),
  blank: ({ path, locale }) => `key${/\.tsv$/i.test(path) ? '\t' : ','}${locale}\n`,
  locales(text, path) {
    const { header } = parseSheet(text, headerTest(path));
    return [...(findColumns(header?.cells ?? [])?.locales.values() ?? [])];
  },
};

function parse(text: string, context: FormatContext): ParsedFile {
  const { locale, path, side, sourceLocale } = context;
  const sheet = parseSheet(text, headerTest(path, locale));
  const columns =
    (sheet.header && findColumns(sheet.header.cells, locale)) ?? headerless(sheet, locale);
  const problems: Problem[] = [];
  const warn = (message: string, line?: number): void => {
    problems.push({ code: 'ignored-value', severity: 'warning', message, line });
  };
  const column = findOwnColumn(sheet, columns, context, problems);
  const keyOf = keyFinder(sheet.rows, columns);
  const skipped =
    isPair(sheet.header?.cells ?? []) && sheet.above.find(({ cells }) => isPair(cells));
  if (skipped)
    warn(
      `line ${sheet.header?.line} is taken for the header, and the rows above it are not read; move it to the top`,
      skipped.line,
    );
  const entries: RawEntry[] = [];
  for (const row of column === undefined ? [] : sheet.rows) {
    const { line } = row;
    const cell = (index: number | undefined): string => cellOf(row, index, columns);
    const key = keyOf(row);
    const isFuzzy = /^true$/i.test(cell(columns.fuzzy).trim());
    // As in PO, a fuzzy text that goes by its source is not shown.
    const translation =
      (isFuzzy && !cell(columns.key)) || (side && columns.source !== undefined) ? '' : cell(column);
    const message =
      translation || (side || isSameLocale(locale, sourceLocale) ? cell(columns.source) : '');
    if (!sheet.header && key.startsWith('#')) continue;
    const overflow = overflowOf(row, sheet);
    if (overflow)
      problems.push({ code: 'unconvertible', severity: 'error', message: overflow, key, line });
    else if (key && message)
      entries.push({
        key,
        text: message,
        line,
        note: cell(columns.note) || undefined,
        stale: isFuzzy && !!translation,
      });
    else if (message) warn('the row has a text but no key; add one', line);
  }
  return {
    entries,
    problems,
    apply: (edits) => editSheet(text, sheet, edits, { columns, locale, column }),
    rename(newKeyOf) {
      const none: RawEdits = { set: [], remove: new Set(), stale: new Set() };
      return editSheet(text, sheet, none, { columns, locale, column, newKeyOf });
    },
  };
}

/** Symfony's CSV has no header: each row is a key and its text. */
function headerless({ rows }: Sheet, locale: string): Columns {
  if (rows.filter(({ cells }) => hasTwoCells(cells)).length * 2 >= rows.length) {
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
