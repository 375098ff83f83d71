import readExcelFile from 'read-excel-file/node';
import { HEADER_WITHIN_ROWS } from '../../formats/csv/parse-sheet.ts';
import { FileError } from '../../formats/file-error.ts';
import type { ExchangeRow } from '../exchange-format.ts';
import { findTableColumns, isTableHeader, NO_HEADER, tableRow } from '../table-rows.ts';
import { checkArchive, NO_WORKBOOK } from './check-archive.ts';

/** Reads every sheet that has the headers of an export. A row's line is its number in its sheet. */
export async function readWorkbook(bytes: Buffer): Promise<ExchangeRow[]> {
  const archive = Buffer.from(checkArchive(bytes));
  const sheets = await readExcelFile(archive, { trim: false }).catch((error: Error) => {
    throw new FileError(`${NO_WORKBOOK} (${error.message})`);
  });
  const tables = sheets.flatMap(({ data }) => {
    const start = data
      .slice(0, HEADER_WITHIN_ROWS)
      .findIndex((row) => isTableHeader(row.map(textOf)));
    return start < 0 ? [] : { data, start };
  });
  if (tables.length === 0) throw new FileError(NO_HEADER, 1);
  return tables.flatMap(({ data, start }) => {
    const columns = findTableColumns(data[start]?.map(textOf) ?? [], start + 1);
    return data.flatMap((cells, index) => {
      if (index <= start || cells.every((cell) => cell === null)) return [];
      const isUnguarded = typeof cells[columns.translation] !== 'string';
      return { ...tableRow(cells.map(textOf), columns, index + 1), isUnguarded };
    });
  });
}

/** A value that is not text is spelled as a CSV file would have it, and is judged the same way. */
function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON()?.replace(/T00:00:00.000Z$|Z$/, '') ?? '#####';
  return typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell ?? '');
}
