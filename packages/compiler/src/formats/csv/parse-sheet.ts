import type { Options } from 'csv-parse/sync';
import { FileError } from '../file-error.ts';
import { csvParser } from '../libraries.ts';
import { assertCount, assertFewMatches, MAX_PIECES } from '../limits.ts';
import { lineFinder } from '../line-finder.ts';
import type { Span } from '../splice.ts';

/** A record, with its span without the line ending. */
export interface Row extends Span {
  cells: string[];
  line: number;
}

export interface Sheet {
  delimiter: string;
  /** Whether a space follows each delimiter, and is no part of the cell. */
  isSpaced: boolean;
  header?: Row;
  /** The rows above the header. */
  above: Row[];
  /** The rows below the header that are not empty. */
  rows: Row[];
}

const DELIMITERS = [',', ';', '\t', '|'];
export const HEADER_WITHIN_ROWS = 100;
/** An export may hold many locales in its rows. */
const MAX_ROWS = 500_000;

/** Parses a sheet as people save it: any usual delimiter, and anything above the header. */
export function parseSheet(
  text: string,
  isHeader: (cells: string[], above: string[][]) => boolean,
): Sheet {
  assertFewMatches(text, /[,;\t|]/g, MAX_PIECES);
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(text)?.[1];
  const candidates = (declared ? [declared] : DELIMITERS).map((delimiter) => {
    const head = readHead(text, delimiter);
    const index = head.findIndex((cells, index) => isHeader(cells, head.slice(0, index)));
    const pairs = head.filter(hasTwoCells).length;
    return { delimiter, index, pairs, cells: head[index] ?? head[0] ?? [] };
  });
  const headed = candidates.filter(({ index }) => index >= 0);
  const [best] =
    headed.length > 0
      ? headed.sort((a, b) => b.cells.length - a.cells.length)
      : candidates.sort((a, b) => b.pairs - a.pairs);
  const { delimiter = ',', index = -1, cells = [] } = best ?? {};
  const isSpaced = cells.length > 1 && cells.slice(1).every((cell) => cell.startsWith(' '));
  const rows = readRows(text, { delimiter, isSpaced });
  const body = rows.slice(index + 1).filter((row) => row.cells.some((cell) => cell.trim()));
  return {
    delimiter,
    isSpaced,
    header: rows[index],
    above: rows.slice(0, Math.max(index, 0)),
    rows: body,
  };
}

/** Whether a row has two cells, or more that are empty. */
export function hasTwoCells(cells: string[]): boolean {
  return cells.length >= 2 && cells.slice(2).every((cell) => !cell.trim());
}

/** Which cells of a row are written in quotes. */
export function quotedCells(row: string, sheet: Sheet): boolean[] {
  const quoted: boolean[] = [];
  csvParser().parse(row, {
    ...optionsFor(sheet),
    cast: (_, context) => quoted.push(context.quoting),
  });
  return quoted;
}

function optionsFor({ delimiter, isSpaced }: Pick<Sheet, 'delimiter' | 'isSpaced'>): Options {
  return {
    delimiter,
    ltrim: isSpaced,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  };
}

function readHead(text: string, delimiter: string): string[][] {
  const head: string[][] = [];
  try {
    const options = optionsFor({ delimiter, isSpaced: false });
    csvParser().parse(text, {
      ...options,
      to: HEADER_WITHIN_ROWS,
      on_record: (cells: string[]) => void head.push(cells),
    });
  } catch (error) {
    // A wrong delimiter can unbalance the quotes. A real fault is met again with the right one.
    if (!(error instanceof csvParser().CsvError)) throw error;
  }
  return head;
}

function readRows(text: string, style: Pick<Sheet, 'delimiter' | 'isSpaced'>): Row[] {
  const bytes = Buffer.from(text);
  const lineAt = lineFinder(text);
  const rows: Row[] = [];
  let start = 0;
  let bytesRead = 0;
  const addRow = (cells: string[], info: { bytes: number }): undefined => {
    const written = bytes.toString('utf8', bytesRead, info.bytes);
    const end = start + written.replace(/(?:\r\n?|\n)$/, '').length;
    rows.push({
      cells: cells.map((cell) => cell.replace(/\r\n?/g, '\n')),
      start,
      end,
      line: lineAt(start),
    });
    assertCount(rows.length, lineAt(start), MAX_ROWS);
    start += written.length;
    bytesRead = info.bytes;
  };
  try {
    csvParser().parse(bytes, { ...optionsFor(style), on_record: addRow });
  } catch (error) {
    if (!(error instanceof csvParser().CsvError)) throw error;
    const message = 'a quote in this row is never closed; write a quote inside a cell as ""';
    throw new FileError(`this is not valid CSV: ${message}`, lineAt(start));
  }
  return rows;
}

/** A header cell without its case, spaces and separators. */
export function headerName(cell: string): string {
  return cell.toLowerCase().replace(/[\s"_-]+/g, '');
}

/** Why a row cannot be trusted, if it has text beyond the header's last column. */
export function overflowOf(row: Row, { header, delimiter }: Sheet): string | undefined {
  const width = (header?.cells.findLastIndex((cell) => cell.trim()) ?? 1) + 1;
  if (!row.cells.slice(width).some((cell) => cell.trim())) return undefined;
  return `the row has more cells than the header; put a text that holds ${JSON.stringify(delimiter)} in double quotes`;
}
