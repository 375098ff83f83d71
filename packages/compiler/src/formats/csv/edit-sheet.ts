import type { RawEdits } from '../format.ts';
import { csvWriter } from '../libraries.ts';
import { deleteSpan, insertAt, lineEnding, type Splice, splice } from '../splice.ts';
import type { Columns } from './find-columns.ts';
import { quotedCells, type Row, type Sheet } from './parse-sheet.ts';
import { contextsAreKeys, keyFinder } from './row-keys.ts';

interface Target {
  columns: Columns;
  locale: string;
  /** The locale's column, if it has one yet. */
  column: number | undefined;
  /** Gives rows new keys. */
  newKeyOf?(key: string): string;
}

/** Rewrites only the rows that change, each cell quoted as it was. */
export function editSheet(text: string, sheet: Sheet, edits: RawEdits, target: Target): string {
  const { header, rows, delimiter } = sheet;
  const { columns, newKeyOf } = target;
  const eol = lineEnding(text);
  const oldWidth = header?.cells.length ?? 2;
  const column = target.column ?? oldWidth;
  const width = Math.max(oldWidth, column + 1);
  const quotesOf = (row?: Row): boolean[] =>
    row ? quotedCells(text.slice(row.start, row.end), sheet) : [];
  const quotesAll = quotesOf(header ?? rows[0]).every(Boolean);

  function print(changes: Map<number, string>, row?: Row): string {
    const quoted = quotesOf(row);
    const cells = Array.from({ length: Math.max(width, row?.cells.length ?? 0) }, (_, index) => {
      const cell = changes.get(index) ?? row?.cells[index] ?? '';
      const needsQuotes =
        (quoted[index] ?? quotesAll) ||
        /[\r\n]/.test(cell) ||
        (changes.has(index) && cell.trim() !== cell);
      const options = {
        delimiter,
        eof: false,
        quoted: needsQuotes,
        quoted_empty: needsQuotes || undefined,
      };
      // Excel ends rows with CRLF and breaks lines in a cell with LF.
      const breaksLikeRows = row && text.slice(row.start, row.end).includes(eol);
      return csvWriter().stringify([[breaksLikeRows ? cell.replaceAll('\n', eol) : cell]], options);
    });
    return cells.join(sheet.isSpaced ? `${delimiter} ` : delimiter);
  }

  const settled: [number, string][] = [[columns.fuzzy ?? -1, 'False']];
  const rewrite = (row: Row, cell: string): Splice => ({
    ...row,
    text: print(new Map([[column, cell], ...(row === header ? [] : settled)]), row),
  });
  const pending = new Map(edits.set.map((edit) => [edit.key, edit]));
  const isNewColumn = target.column === undefined && pending.size > 0;
  const splices = isNewColumn && header ? [rewrite(header, target.locale)] : [];
  const keyOf = keyFinder(rows, columns);
  for (const row of rows) {
    const edit = pending.get(keyOf(row));
    const isUsed = [...columns.locales.keys()].some(
      (index) => index !== column && row.cells[index],
    );
    if (edits.remove.has(keyOf(row)))
      splices.push(isUsed ? rewrite(row, '') : deleteRow(text, row));
    else if (edit || isNewColumn) splices.push(rewrite(row, edit?.text ?? ''));
    else if (newKeyOf && newKeyOf(keyOf(row)) !== keyOf(row))
      splices.push({ ...row, text: print(new Map([[columns.key, newKeyOf(keyOf(row))]]), row) });
  }
  for (const row of rows) pending.delete(keyOf(row));
  const hasIds = columns.source === undefined || rows.some((row) => row.cells[columns.key]);
  const keyColumn = hasIds
    ? columns.key
    : contextsAreKeys(rows, columns)
      ? columns.context
      : columns.source;
  const added = [...pending.values()].map(({ key, text: cell, note = '', source = key }) =>
    print(
      new Map([
        [columns.note ?? -1, note],
        [columns.source ?? -1, keyColumn === columns.source ? key : source],
        [keyColumn ?? -1, key],
        ...settled,
        [column, cell],
      ]),
    ),
  );
  const end = (rows.at(-1) ?? header)?.end ?? 0;
  return splice(text, [...splices, insertAt(end, added.map((row) => eol + row).join(''))]);
}

/** Takes the line ending before the row, so that the end of the file stays as it is. */
function deleteRow(text: string, row: Row): Splice {
  if (row.start === 0) return deleteSpan(text, row);
  return { start: row.start - (text.endsWith('\r\n', row.start) ? 2 : 1), end: row.end, text: '' };
}
