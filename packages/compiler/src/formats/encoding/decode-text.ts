import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { FileError } from '../file-error.ts';
import { assertFewMatches, MAX_PIECES } from '../limits.ts';
import { lineFinder } from '../line-finder.ts';
import { guessCodePage } from './guess-code-page.ts';

/** How text was stored, so that it can be stored the same way again. */
export interface Storage {
  encoding: string;
  byteOrderMark: Buffer;
}

export interface DecodedText extends Storage {
  text: string;
  /** Nothing named the encoding: it is the usual code page of the file's language. */
  guessed?: boolean;
}

export interface EncodingHints {
  /** From the config or the command line. */
  encoding?: string;
  declared?(head: string): string | undefined;
  /** The languages of the file, given its bytes read as Latin-1. */
  locales?(text: string): string[];
}

const BYTE_ORDER_MARKS: [encoding: string, hex: string][] = [
  ['utf-8', 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];
const NO_MARK = Buffer.alloc(0);
const HEAD_BYTES = 64 * 1024;
const MULTI_BYTE = /^(?:shift|sjis|euc|gb|big5|(?:cp|windows)-?9\d\d)/i;
const NAME_IT = 'save it as UTF-8, or name its code page with the "encoding" setting';

export const PLAIN_UTF8: Storage = { encoding: 'utf-8', byteOrderMark: NO_MARK };

/** The one place where a file's bytes become text. */
export function decodeText(bytes: Buffer, hints: EncodingHints = {}): DecodedText {
  refuseWorkbooks(bytes);
  const storage = findStorage(bytes, hints);
  const body = bytes.subarray(storage.byteOrderMark.length);
  const text = iconv.decode(body, storage.encoding);
  assertFewMatches(text, /\r\n?|\n/g, MAX_PIECES);
  // U+FFFD may be the file's own; then it encodes back to the same bytes.
  const replaced = text.indexOf('\ufffd');
  if (replaced >= 0 && !iconv.encode(text, storage.encoding).equals(body)) {
    const message = `the encoding is not valid ${storage.encoding}; ${NAME_IT}`;
    throw new FileError(message, lineFinder(text)(replaced));
  }
  return { ...storage, text };
}

/** Stores text as `decodeText` found it, or throws if the code page lacks one of its characters. */
export function encodeText(text: string, { encoding, byteOrderMark }: Storage): Buffer {
  const bytes = iconv.encode(text, encoding);
  const stored = iconv.decode(bytes, encoding);
  if (stored === text) return Buffer.concat([byteOrderMark, bytes]);
  let offset = 0;
  while (offset < text.length && stored[offset] === text[offset]) offset++;
  const [character] = text.slice(offset, offset + 2);
  const message = `the file's encoding, ${encoding}, has no "${character}"; save it as UTF-8 first`;
  throw new FileError(message, lineFinder(text)(offset), 'unwritable');
}

function findStorage(bytes: Buffer, hints: EncodingHints): Omit<DecodedText, 'text'> {
  const start = bytes.toString('hex', 0, 4);
  const [marked, mark] = BYTE_ORDER_MARKS.find(([, hex]) => start.startsWith(hex)) ?? [];
  if (marked && mark) return { encoding: marked, byteOrderMark: Buffer.from(mark, 'hex') };
  const unmarked = (encoding: string): Storage => ({ encoding, byteOrderMark: NO_MARK });
  const wide = findUnmarkedUtf16(bytes);
  if (wide) return unmarked(wide);

  const declared = hints.declared?.(bytes.toString('latin1', 0, HEAD_BYTES));
  const legacy = declared && !/^(?:utf|ucs|charset$)/i.test(declared) ? declared : undefined;
  // Editors save a file as UTF-8 and leave its declaration. Single-byte text is all but never
  // valid UTF-8 by chance, so there the bytes outrank the declaration.
  if (isUtf8(bytes)) {
    const holds =
      legacy &&
      iconv.encodingExists(legacy) &&
      (bytes.every((byte) => byte < 0x80) ||
        (MULTI_BYTE.test(legacy) && !iconv.decode(bytes, legacy).includes('\ufffd')));
    return holds && !/ascii/i.test(legacy) ? unmarked(legacy) : PLAIN_UTF8;
  }
  const named = legacy ?? hints.encoding;
  if (named) return unmarked(resolveEncoding(named));

  const guess = guessCodePage(bytes, hints.locales?.(bytes.toString('latin1')) ?? []);
  if (guess && !isMostlyUtf8(bytes)) return { ...unmarked(guess), guessed: true };
  const text = bytes.toString('utf8');
  const message = `the file's encoding is not UTF-8, and its code page is not certain; ${NAME_IT}`;
  throw new FileError(message, lineFinder(text)(text.indexOf('\ufffd')));
}

/** Checks the name of an encoding. Like browsers, takes Latin-1 for the superset Windows writes. */
export function resolveEncoding(name: string): string {
  if (/^(?:iso[-_]?8859[-_]?1|latin-?1)$/i.test(name)) return 'windows-1252';
  if (iconv.encodingExists(name)) return name;
  throw new FileError(`the encoding "${name}" is unknown; ${NAME_IT}, such as windows-1252`);
}

/** ASCII in UTF-16 leaves a zero in every other byte, and no other catalog holds zeros. */
function findUnmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = { even: 0, odd: 0 };
  const head = bytes.subarray(0, 1024);
  head.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2 ? 'odd' : 'even']++;
  });
  if (Math.abs(zeros.odd - zeros.even) <= head.length / 20) return undefined;
  return zeros.odd > zeros.even ? 'utf-16le' : 'utf-16be';
}

/** UTF-8 with a few damaged bytes must not be read whole in a code page. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const special = bytes.toString('utf8', 0, HEAD_BYTES).match(/\P{ASCII}/gu) ?? [];
  return special.filter((character) => character === '\ufffd').length * 2 <= special.length;
}

function refuseWorkbooks(bytes: Buffer): void {
  if (!/^(?:504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4))) return;
  throw new FileError(
    'this is a workbook or an archive, not text; save the sheet as CSV UTF-8, or as .xlsx to import it',
  );
}
