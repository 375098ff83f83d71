import type { GetTextTranslations } from 'gettext-parser';
import iconv from 'iconv-lite';
import { resolveEncoding } from '../encoding/decode-text.ts';
import { gettextLibrary } from '../libraries.ts';
import type { Span } from '../splice.ts';
import type { GettextMessage } from './gettext-message.ts';
import { type Block, locateEntries } from './locate-entries.ts';

/** An entry of a PO file, with its place. */
export interface PoMessage extends GettextMessage {
  block: Span & Pick<Block, 'body' | 'translation'>;
}

export interface PoFile {
  headers: Record<string, string>;
  header?: PoMessage;
  messages: PoMessage[];
  /** The runs of `#~` lines, with their comments. */
  obsolete: Span[];
}

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|(\r\n?|\n)|(.))/g;
const CONTROL_ESCAPES = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', v: '\v' }));
/** A byte of a character, and the ASCII after it, which in Shift JIS may be the rest of it. */
const BYTES = /\\[23][0-7]{2}(?:\\[0-7]{3}|\\[\\"]|[ -[\]-~])*|\\[01][0-7]{2}|\\./g;

/** The charset that a PO file's header names, however its strings are divided. */
export function declaredCharset(head: string): string | undefined {
  const joined = head.replace(/"\s*"|\\(?:\r\n?|\n)/g, '');
  return /Content-Type:[^"\\]*charset=\s*([\w:.-]+)/i.exec(joined)?.[1];
}

/**
 * Has the library parse a PO file entry by entry. Given the whole file, it would keep no lines, no
 * order and only the last of two duplicates. `encoding` serves where the header names no charset.
 */
export function parsePo(text: string, encoding = 'utf-8'): PoFile {
  const { blocks, obsolete } = locateEntries(text);
  const file: PoFile = { headers: {}, messages: [], obsolete };
  const first = blocks.find(({ fields }) => fields.get('msgid')?.join('') === '');
  const declared = declaredCharset(text.slice(first?.start ?? 0, first?.end ?? 0)) ?? '';
  const isKnown = iconv.encodingExists(declared) && !/ascii/i.test(declared);
  const charset = isKnown ? declared : encoding;
  for (const { comments, fields, line, ...block } of blocks) {
    const texts = [...fields].map(
      ([name, strings]) => `${name} "${expandEscapes(strings, charset)}"`,
    );
    const source = [
      ...comments.map((comment) => comment.replace(/^#[!=](?=.*-format|\s*fuzzy)/, '#,')),
      ...texts,
    ].join('\n');
    const table = gettextLibrary().po.parse(source);
    const [parsed] = messagesOf(table.translations);
    if (!parsed) continue;
    const msgstr: string[] = [];
    const forms = [...fields.keys()].flatMap((name) => /\d+/.exec(name)?.[0] ?? []);
    for (const [index, form] of forms.entries()) msgstr[Number(form)] = parsed.msgstr[index] ?? '';
    const message: PoMessage = {
      ...parsed,
      msgstr: Array.from(msgstr, (form) => form ?? ''),
      line,
      block,
    };
    if (source.includes('\ufffd') && !text.slice(block.start, block.end).includes('\ufffd'))
      message.fault = `its escapes are not valid ${charset}; mend them, or the header's charset`;
    if (message.msgid || message.msgctxt) file.messages.push(message);
    else {
      file.headers = { ...table.headers, ...file.headers };
      file.header ??= message;
    }
  }
  return file;
}

/** The entries in a run of `#~` lines. */
export function parseObsolete(source: string): GettextMessage[] {
  try {
    return parsePo(source.replace(/^[ \t]*#~(\|)?/gm, (_, previous) => (previous ? '#|' : '')))
      .messages;
  } catch {
    // To gettext's tools, too, what does not parse there is only a comment.
    return [];
  }
}

export function messagesOf(groups: GetTextTranslations['translations']): GettextMessage[] {
  return Object.values(groups).flatMap((group) => Object.values(group));
}

/** The library knows only `\n`, `\r` and `\t`. A numeric escape is a byte in the file's charset. */
function expandEscapes(strings: string[], charset: string): string {
  const asOctal = (
    escaped: string,
    octal?: string,
    hex?: string,
    lineBreak?: string,
    letter = '',
  ): string => {
    if (!octal && !hex) return lineBreak ? '' : (CONTROL_ESCAPES.get(letter) ?? escaped);
    const byte = Number.parseInt(octal ?? hex?.slice(-2) ?? '', octal ? 8 : 16) % 256;
    return `\\${byte.toString(8).padStart(3, '0')}`;
  };
  const joined = strings.map((string) => string.replace(ESCAPE, asOctal)).join('');
  return joined.replace(BYTES, (run) => {
    if (!/^\\[0-3]/.test(run)) return run;
    const bytes = run.replace(/\\(\d{3}|.)/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : code,
    );
    const decoded = iconv.decode(Buffer.from(bytes, 'latin1'), resolveEncoding(charset), {
      stripBOM: false,
    });
    return decoded.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
  });
}
