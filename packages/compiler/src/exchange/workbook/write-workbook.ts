import writeExcelFile, { type Cell } from 'write-excel-file/node';
import type { ExportedRow, ExportHeader } from '../exchange-format.ts';
import { pluralHint } from './plural-hint.ts';

interface Column {
  name: string;
  /** In characters. */
  width: number;
  text(row: ExportedRow): string | undefined;
  /** It is there for the import, and not for the translator. */
  isQuiet?: boolean;
}

const COLUMNS: Column[] = [
  { name: 'key', width: 28, text: (row) => row.key },
  { name: 'source', width: 50, text: (row) => row.source },
  { name: 'translation', width: 50, text: (row) => row.translation },
  { name: 'description', width: 32, text: (row) => row.note },
  { name: 'plural forms', width: 26, text: (row) => pluralHint(row.source, row.locale) },
  { name: 'file', width: 24, text: (row) => row.file, isQuiet: true },
  { name: 'locale', width: 8, text: (row) => row.locale, isQuiet: true },
  { name: 'revision', width: 14, text: (row) => row.revision, isQuiet: true },
];

/** The format `@` keeps whatever is typed into a cell text, though it look like a formula or a date. */
const TEXT = { type: String, format: '@', wrap: true, alignVertical: 'top' } as const;
const LONGEST_SHEET_NAME = 31;

/** A workbook with a sheet for each locale. */
export function writeWorkbook(rows: ExportedRow[], { locales }: ExportHeader): Promise<Buffer> {
  const header = COLUMNS.map(
    ({ name }): Cell => ({ ...TEXT, value: name, fontWeight: 'bold', backgroundColor: '#E7E6E6' }),
  );
  const cellsOf = (row: ExportedRow): Cell[] =>
    COLUMNS.map(({ text, isQuiet }) => ({
      ...TEXT,
      value: escapeCell(text(row) ?? ''),
      ...(isQuiet && { textColor: '#767676' }),
    }));
  const sheets = locales.map((locale) => ({
    sheet: locale.slice(0, LONGEST_SHEET_NAME),
    data: [header, ...rows.filter((row) => row.locale === locale).map(cellsOf)],
    columns: COLUMNS.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
  }));
  return writeExcelFile(sheets).toBuffer();
}

/** Workbooks spell what XML cannot hold as `_x000D_`. The library would drop it. */
function escapeCell(text: string): string {
  const spell = (unit: string): string =>
    `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text.replace(
    /_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\ufffd]/giu,
    (found) => found.split('').map(spell).join(''),
  );
}
