import type { Columns } from './find-columns.ts';
import type { Row } from './parse-sheet.ts';

/** Weblate puts apostrophes around what a spreadsheet would run, and escapes its bars. */
const WEBLATE_GUARD = /^'([=+\-@\\%|].*)'$/s;

/** The text of a cell. */
export function cellOf({ cells }: Row, column: number | undefined, columns: Columns): string {
  const cell = cells[column ?? -1] ?? '';
  const guarded = columns.source === undefined ? undefined : WEBLATE_GUARD.exec(cell)?.[1];
  return guarded?.replaceAll('\\|', '|') ?? cell;
}

/** Weblate keeps a key as the context, if each row has its own. Else it is gettext's context. */
export function contextsAreKeys(rows: Row[], columns: Columns): boolean {
  const contexts = new Set(rows.map((row) => cellOf(row, columns.context, columns).trim()));
  return rows.length > 0 && contexts.size === rows.length && !contexts.has('');
}

/** Gives the key of each of these rows. */
export function keyFinder(rows: Row[], columns: Columns): (row: Row) => string {
  const byContext = columns.context !== undefined && contextsAreKeys(rows, columns);
  return (row) => {
    const id = cellOf(row, columns.key, columns).trim();
    if (id || columns.source === undefined) return id;
    const context = cellOf(row, columns.context, columns).trim();
    return byContext
      ? context
      : [context, cellOf(row, columns.source, columns)].filter(Boolean).join('.');
  };
}
