import { overflowOf, parseSheet } from '../formats/csv/parse-sheet.ts';
import { FileError } from '../formats/file-error.ts';
import { csvWriter } from '../formats/libraries.ts';
import type { ExchangeFormat } from './exchange-format.ts';
import { valueTest } from './spreadsheet-values.ts';
import { findTableColumns, isTableHeader, NO_HEADER, tableRow } from './table-rows.ts';

/** What a spreadsheet would run as a formula. */
const FORMULA = String.raw`\s*[=+\-@＝＋－＠]|[\t\r]`;
/** What it would turn into a number, a date or a truth value in any language. */
const VALUE = String.raw`[.,]?\d[\d\s.,:/%e+-]*$|(?:true|false)$`;
const ALTERED = new RegExp(`^(?:${FORMULA}|${VALUE})`, 'i');
/** A small whole number is saved as it was. */
const SAFE = /^(?:[1-9]\d{0,10}|0)$/;

/** Texts that begin with apostrophes get one more, so that taking one off always restores them. */
function needsGuard(cell: string, locales: readonly string[]): boolean {
  const text = cell.replace(/^'+/, '');
  return !SAFE.test(text) && (ALTERED.test(text) || valueTest(locales)(text));
}

/** CSV as Excel expects it: a byte-order mark, CRLF, and no cell that it would run or rewrite. */
export const csvExchange: ExchangeFormat = {
  extension: '.csv',
  multilingual: true,
  write(rows, { sharesFiles, revisions, sourceLocale, locales }) {
    const names = (['file', 'key', 'source', 'translation', 'locale', 'revision'] as const).filter(
      (name) => (sharesFiles || name !== 'locale') && (revisions || name !== 'revision'),
    );
    const languages = [sourceLocale, ...locales];
    const guard = (cell = ''): string => (needsGuard(cell, languages) ? `'${cell}` : cell);
    const records = rows.map((row) => names.map((name) => guard(row[name])));
    // Where the list separator is a semicolon, an unquoted one would begin a new, unguarded cell.
    const options = { bom: true, record_delimiter: '\r\n', quoted_match: /[\r\n;\t]|^\s|\s$/ };
    return csvWriter().stringify([names, ...records], options);
  },
  read(text, locales = []) {
    const sheet = parseSheet(text, isTableHeader);
    const { header } = sheet;
    if (!header) throw new FileError(NO_HEADER, 1);
    const columns = findTableColumns(header.cells, header.line);
    const isGuarded = (cell = ''): boolean => cell.startsWith("'") && needsGuard(cell, locales);
    return sheet.rows.map((row) => ({
      ...tableRow(
        row.cells.map((cell) => (isGuarded(cell) ? cell.slice(1) : cell)),
        columns,
        row.line,
      ),
      isUnguarded: !isGuarded(row.cells[columns.translation]),
      fault: overflowOf(row, sheet),
    }));
  },
};
