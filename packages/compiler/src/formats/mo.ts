import { resolveEncoding } from './encoding/decode-text.ts';
import { FileError } from './file-error.ts';
import type { CatalogFormat } from './format.ts';
import { gettextCatalog } from './gettext/gettext-catalog.ts';
import { messagesOf } from './gettext/parse-po.ts';
import { gettextLibrary } from './libraries.ts';
import { assertCount, assertSize } from './limits.ts';

const MAGIC = 0x950412de;
const HEADER_BYTES = 20;
const SYSTEM_COUNT_AT = 36;
const TABLE_ROW_BYTES = 8;

/** Compiled gettext catalogs, which can be read but not edited. */
export const mo: CatalogFormat = {
  binary: true,
  parse({ bytes }, context) {
    const charset = resolveEncoding(context.encoding ?? 'utf-8');
    const table = bytes.length > 0 ? gettextLibrary().mo.parse(checked(bytes), charset) : undefined;
    const messages = messagesOf(table?.translations ?? {}).filter(
      ({ msgid, msgctxt }) => msgid || msgctxt,
    );
    if (messages.some(({ msgstr }) => msgstr.some((text) => text.includes('\ufffd')))) {
      throw new FileError(
        'the texts are not in the encoding that the header names; mend the PO file and compile it again',
      );
    }
    const catalog = gettextCatalog(messages, table?.headers ?? {}, context);
    if (table && hasSystemTexts(bytes)) {
      const message =
        'its texts with <PRIu64> or %Id are compiled for C alone, and are left out; read the PO file instead';
      catalog.problems.push({ code: 'ignored-value', severity: 'warning', message });
    }
    return { ...catalog, apply: refuse };
  },
  blank: refuse,
};

function refuse(): never {
  const message = 'an MO file is compiled and cannot be edited; point "messages" at the PO files';
  throw new FileError(message, undefined, 'unwritable');
}

function numberAt(bytes: Buffer, offset: number): number {
  return bytes.readUInt32LE(0) === MAGIC ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
}

/** Minor revision 1 keeps the texts that depend on the system in tables of their own. */
function hasSystemTexts(bytes: Buffer): boolean {
  const hasTables = numberAt(bytes, 4) % 0x10000 > 0 && bytes.length >= SYSTEM_COUNT_AT + 4;
  return hasTables && numberAt(bytes, SYSTEM_COUNT_AT) > 0;
}

/** The library trusts the tables, which could point past the end, or many times at one long text. */
function checked(bytes: Buffer): Buffer {
  const damaged = new FileError(
    'this is no MO file, or a damaged one; compile it again with msgfmt',
  );
  if (bytes.length < HEADER_BYTES) throw damaged;
  const at = (offset: number): number => numberAt(bytes, offset);
  if (at(0) !== MAGIC) throw damaged;
  let total = 0;
  for (const table of [at(12), at(16)]) {
    const end = table + at(8) * TABLE_ROW_BYTES;
    if (end > bytes.length) throw damaged;
    for (let row = table; row < end; row += TABLE_ROW_BYTES) {
      if (at(row) + at(row + 4) > bytes.length) throw damaged;
      total += at(row);
    }
  }
  assertCount(at(8));
  assertSize(total, 'the texts expand past');
  return bytes;
}
