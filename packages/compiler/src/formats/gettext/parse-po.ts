import { type GetTextTranslations, po } from 'gettext-parser';
import { FileError } from '../file-error.ts';
import type { Span } from '../splice.ts';
import type { GettextMessage } from './gettext-catalog.ts';

/** An entry of a PO file, with its place. */
export interface PoMessage extends GettextMessage {
  block: Block;
}

export interface PoFile {
  headers: Record<string, string>;
  messages: PoMessage[];
  /** The runs of `#~` lines, with their comments. */
  obsolete: Span[];
}

/** The lines of one entry, from its first comment. */
interface Block extends Span {
  /** Where `msgctxt` or `msgid` begins. */
  body?: number;
  /** Where the first `msgstr` begins. */
  translation?: number;
  line?: number;
  /** The `n` of each `msgstr[n]`. */
  forms: number[];
}

const STRINGS = /^(?:"[^"\\]*(?:\\.[^"\\]*)*"\s*)+(?:#.*)?$/s;
const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr)(?:\[(\d{1,2})\])?\s*/;
const CONTROL_ESCAPES = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', v: '\v' }));

/**
 * Parses a PO file entry by entry. Given the whole file, the library would keep no lines, no order
 * and only the last of two duplicates.
 */
export function parsePo(text: string): PoFile {
  const { blocks, obsolete } = findBlocks(text);
  const file: PoFile = { headers: {}, messages: [], obsolete };
  for (const block of blocks) {
    const table = parseBlock(text.slice(block.start, block.end));
    const [message] = Object.values(table.translations).flatMap((group) => Object.values(group));
    if (!message) continue;
    if (!message.msgid && !message.msgctxt) {
      file.headers = { ...table.headers, ...file.headers };
      continue;
    }
    const msgstr = Array.from(
      { length: Math.max(...block.forms) + 1 },
      (_, form) => message.msgstr[block.forms.indexOf(form)] ?? '',
    );
    file.messages.push({ ...message, msgstr, line: block.line, block });
  }
  return file;
}

export function parseBlock(source: string): GetTextTranslations {
  return po.parse(
    source
      .replace(/\r\n?/g, '\n')
      .replace(
        /\\(?:[0-7]{1,3}|x[\da-f]{1,2})(?:\\(?:[0-7]{1,3}|x[\da-f]{1,2}))*|\\./gi,
        expandEscape,
      ),
  );
}

/** The library knows only `\n`, `\r` and `\t`, and would read `\303` as the digits. */
function expandEscape(escaped: string): string {
  if (!/^\\(?:[0-7]|x[\da-f])/i.test(escaped))
    return CONTROL_ESCAPES.get(escaped.charAt(1)) ?? escaped;
  const codes = escaped.split('\\').slice(1);
  const bytes = codes.map((code) =>
    /^x/i.test(code) ? Number(`0${code}`) : Number.parseInt(code, 8),
  );
  return Buffer.from(bytes).toString().replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
}

function findBlocks(text: string): { blocks: Block[]; obsolete: Span[] } {
  const blocks: Block[] = [];
  const obsolete: Span[] = [];
  let block: Block | undefined;
  let line = 0;

  function close(): void {
    if (block?.body !== undefined) {
      if (block.translation === undefined)
        throw new FileError('this msgid has no msgstr; add msgstr ""', block.line);
      blocks.push(block);
    }
    block = undefined;
  }

  for (const { 1: whole = '', index: start } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const content = whole.trim();
    if (!content) continue;
    const end = start + whole.length;
    const [matched = '', keyword, form = 0] = KEYWORD.exec(content) ?? [];
    const isComment = content.startsWith('#');
    const begins = isComment || keyword === 'msgctxt' || keyword === 'msgid';
    if (begins && block?.translation !== undefined) close();
    if (content.startsWith('#~')) {
      const previous = obsolete.at(-1);
      if (previous && !block && /^\r?\n$/.test(text.slice(previous.end, start))) previous.end = end;
      else obsolete.push({ start: block?.start ?? start, end });
      close();
      continue;
    }
    block ??= { start, end, forms: [] };
    block.end = end;
    if (isComment) continue;
    if (!STRINGS.test(content.slice(matched.length))) {
      const cause =
        'expected msgid, msgstr or a text in double quotes, with its own quotes written \\"';
      throw new FileError(`this is not valid PO: ${cause}`, line);
    }
    if (keyword === 'msgid' && block.line) close();
    if (begins) block.body ??= start;
    if (keyword === 'msgid') block.line = line;
    else if (keyword !== 'msgctxt' && (keyword ? !block.line : block.body === undefined)) {
      throw new FileError('this is not valid PO: there is no msgid above this line', line);
    } else if (keyword === 'msgstr') {
      if (block.forms.includes(Number(form)))
        throw new FileError('this msgstr is the second for one msgid; remove one', line);
      block.translation ??= start;
      block.forms.push(Number(form));
    }
  }
  close();
  return { blocks, obsolete };
}
