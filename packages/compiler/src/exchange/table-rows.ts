import { headerName } from '../formats/csv/parse-sheet.ts';
import { FileError } from '../formats/file-error.ts';
import type { ExchangeRow } from './exchange-format.ts';
import { findRevision } from './revision.ts';

const COLUMNS = {
  file: /^(?:file|path)$/,
  key: /^(?:key|id)$/,
  source: /^(?:source|sourcetext|original)$/,
  translation: /^(?:translation|target|translatedtext)$/,
  locale: /^(?:locale|language)$/,
  revision: /^revision$/,
  fuzzy: /^fuzzy$/,
};

type ColumnName = keyof typeof COLUMNS;

/** The position of each column, or -1. */
export type TableColumns = Record<ColumnName, number>;

export const NO_HEADER =
  'no row has the headers "key" and "translation"; keep the header row of the export';

export function isTableHeader(cells: string[]): boolean {
  const names = cells.map(headerName);
  return [COLUMNS.key, COLUMNS.translation].every((column) =>
    names.some((name) => column.test(name)),
  );
}

export function findTableColumns(header: string[], line: number): TableColumns {
  const names = header.map(headerName);
  if (names.filter((name) => COLUMNS.translation.test(name)).length > 1) {
    throw new FileError('two columns hold translations; rename one', line);
  }
  const positions = Object.entries(COLUMNS).map(([column, pattern]) => [
    column,
    names.findIndex((name) => pattern.test(name)),
  ]);
  return Object.fromEntries(positions);
}

/** A row of a CSV file or a worksheet. */
export function tableRow(cells: string[], columns: TableColumns, line: number): ExchangeRow {
  const cell = (name: ColumnName): string => cells[columns[name]] ?? '';
  const revision = findRevision(cell('revision'));
  return {
    file: cell('file').trim() || undefined,
    locale: cell('locale').trim() || undefined,
    key: cell('key'),
    source: columns.source < 0 ? undefined : cell('source'),
    translation: cell('translation'),
    revision,
    stray: revision ? undefined : cell('revision').trim() || undefined,
    unfinished: /^\s*true\s*$/i.test(cell('fuzzy')) ? 'fuzzy' : undefined,
    line,
  };
}
