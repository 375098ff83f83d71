import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import { FileError } from '../../formats/file-error.ts';
import { assertCount, assertFewMatches, assertSize, MAX_PIECES } from '../../formats/limits.ts';

/** Deflate packs a thousand to one at best, so a step of this size unpacks to 16 MiB at most. */
const STEP_BYTES = 16 * 1024;
const PART = /\.xml(?:\.rels)?$/;
const LETTERS = 26;

export const NO_WORKBOOK =
  'this is no .xlsx workbook, or a damaged or encrypted one; save it again as an Excel workbook';

/**
 * Unpacks a workbook within the limits, whatever sizes it claims, and packs what was measured for
 * the reader. Error cells become text there, which the reader would pass off as empty.
 */
export function checkArchive(bytes: Buffer): Uint8Array {
  const parts: Record<string, Uint8Array> = Object.create(null);
  let cells = 0;
  for (const [name, content] of unpack(bytes)) {
    parts[name] = content;
    const xml = strFromU8(content);
    assertFewMatches(xml, /<[^/]/g, MAX_PIECES);
    if (!/<(?:\w+:)?sheetData\b/.test(xml)) continue;
    cells += countCells(xml);
    assertCount(cells, undefined, MAX_PIECES);
    parts[name] = strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=["'])e(?=["'])/g, '$1str'));
  }
  if (!parts['xl/workbook.xml']) throw new FileError(NO_WORKBOOK);
  return zipSync(parts, { level: 0 });
}

function unpack(bytes: Buffer): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let size = 0;
  let count = 0;
  const archive = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    assertCount(++count, undefined, 10_000);
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      assertSize(size, 'unpacked, the workbook is larger than');
      if (!PART.test(file.name)) return;
      chunks.push(chunk);
      if (isLast) parts.set(file.name, Buffer.concat(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(NO_WORKBOOK);
  }
  return parts;
}

/** One value in the far corner makes a sheet of billions. Cells that are only styled are free. */
function countCells(xml: string): number {
  let [lastRow, rows, columns] = [0, 0, 1];
  for (const [tag, letters = '', number] of xml.matchAll(
    /<[^<>]*?\sr\s*=\s*["']([^\d"'<>]*)([^"'<>]*)["'][^<>]*>/g,
  )) {
    lastRow = Math.max(lastRow, Number(number) || 0);
    if (!letters || tag.endsWith('/>')) continue;
    const column = [...letters].reduce(
      (sum, letter) => sum * LETTERS + Number.parseInt(letter, 36) - 9,
      0,
    );
    rows = Math.max(rows, Number(number));
    columns = Math.max(columns, column);
  }
  return Math.max(lastRow, rows * columns);
}
