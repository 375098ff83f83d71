import { stringify } from 'csv-stringify/sync';
import { headerName, overflowOf, parseSheet } from '../formats/csv/parse-sheet.ts';
import { FileError } from '../formats/file-error.ts';
import type { ExchangeFormat } from './exchange-format.ts';

const COLUMNS = {
  file: /^(?:file|path)$/,
  key: /^(?:key|id)$/,
  source: /^(?:source|sourcetext|original)$/,
  translation: /^(?:translation|target|translatedtext)$/,
  locale: /^(?:locale|language)$/,
};

/** What a spreadsheet would run as a formula. */
const FORMULA = String.raw`\s*[=+\-@＝＋－＠]|[\t\r]`;
/** What it would turn into a number, a date or a truth value, and save differently. */
const VALUE = String.raw`(?![1-9]\d{0,10}$|0$)[.,]?\d[\d\s.,:/%e+-]*$|(?:true|false)$`;
/** Texts that begin with apostrophes get one more, so that taking one off always restores them. */
const NEEDS_GUARD = new RegExp(`^'*(?:${FORMULA}|${VALUE})`, 'i');

const guard = (cell: string): string => (NEEDS_GUARD.test(cell) ? `'${cell}` : cell);
const unguard = (cell: string): string =>
  cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;

/** CSV as Excel expects it: a byte-order mark, CRLF, and no cell that it would run or rewrite. */
export const csvExchange: ExchangeFormat = {
  extension: '.csv',
  multilingual: true,
  write(rows, { sharesFiles }) {
    const names = (['file', 'key', 'source', 'translation', 'locale'] as const).filter(
      (name) => sharesFiles || name !== 'locale',
    );
    const records = rows.map((row) => names.map((name) => guard(row[name])));
    // Where the list separator is a semicolon, an unquoted one would begin a new, unguarded cell.
    const options = { bom: true, record_delimiter: '\r\n', quoted_match: /[\r\n;\t]|^\s|\s$/ };
    return stringify([names, ...records], options);
  },
  read(text) {
    const find = (cells: string[], name: keyof typeof COLUMNS): number =>
      cells.findIndex((cell) => COLUMNS[name].test(headerName(cell)));
    const sheet = parseSheet(
      text,
      (cells) => find(cells, 'key') >= 0 && find(cells, 'translation') >= 0,
    );
    const { header } = sheet;
    if (!header) {
      throw new FileError(
        'no row has the headers "key" and "translation"; keep the header row of the export',
        1,
      );
    }
    const at = (name: keyof typeof COLUMNS): number => find(header.cells, name);
    const columns = {
      file: at('file'),
      key: at('key'),
      source: at('source'),
      translation: at('translation'),
      locale: at('locale'),
    };
    const names = header.cells.map(headerName);
    if (names.filter((name) => COLUMNS.translation.test(name)).length > 1) {
      throw new FileError('two columns hold translations; rename one', header.line);
    }
    return sheet.rows.map((row) => {
      const cell = (name: keyof typeof COLUMNS): string => unguard(row.cells[columns[name]] ?? '');
      return {
        file: cell('file').trim() || undefined,
        locale: cell('locale').trim() || undefined,
        key: cell('key'),
        source: columns.source < 0 ? undefined : cell('source'),
        translation: cell('translation'),
        line: row.line,
        fault: overflowOf(row, sheet),
      };
    });
  },
};
