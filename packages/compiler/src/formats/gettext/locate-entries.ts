import { FileError } from '../file-error.ts';
import { assertCount, assertFewMatches, MAX_PIECES } from '../limits.ts';
import { lineFinder } from '../line-finder.ts';
import type { Span } from '../splice.ts';

/** One entry, from its first comment. */
export interface Block extends Span {
  /** Where `msgctxt` or `msgid` begins. */
  body?: number;
  /** Where the first `msgstr` begins. */
  translation?: number;
  line?: number;
  comments: string[];
  /** Each keyword's strings, still escaped. */
  fields: Map<string, string[]>;
}

/** As in C, a backslash joins two lines, and line breaks between tokens mean nothing. */
const TOKEN = new RegExp(
  [
    String.raw`(?:\s|\\(?:\r\n?|\n))+`,
    String.raw`(?<comment>#[^\r\n]*)`,
    String.raw`(?<keyword>domain|msgctxt|msgid_plural|msgid|msgstr)(?:\s*\[\s*(?<form>\d{1,2})\s*\])?`,
    String.raw`"(?<string>[^"\\\r\n]*(?:\\(?:\r\n|[^])[^"\\\r\n]*)*)"`,
  ].join('|'),
  'y',
);

/** Finds where the entries of a PO file lie, and its runs of `#~` lines with their comments. */
export function locateEntries(text: string): { blocks: Block[]; obsolete: Span[] } {
  assertFewMatches(text, /"/g, MAX_PIECES);
  const lineAt = lineFinder(text);
  const blocks: Block[] = [];
  const obsolete: Span[] = [];
  let block: Block | undefined;
  let strings: string[] | undefined;
  const invalid = (cause: string, offset: number): FileError =>
    new FileError(`this is not valid PO: ${cause}`, lineAt(offset));

  function close(): void {
    if (block?.body !== undefined) {
      if (block.translation === undefined)
        throw new FileError('this msgid has no msgstr; add msgstr ""', block.line);
      assertCount(blocks.push(block), block.line);
    }
    block = undefined;
    strings = undefined;
  }

  function extend(start: number, end: number): Block {
    block ??= { start, end, comments: [], fields: new Map() };
    block.end = end;
    return block;
  }

  function addComment(comment: string, start: number, end: number): void {
    // A remark behind a text belongs to no entry.
    if (block?.body !== undefined && lineAt(start) === lineAt(block.end)) return;
    if (block?.translation !== undefined) close();
    if (!comment.startsWith('#~')) return void extend(start, end).comments.push(comment);
    const previous = obsolete.at(-1);
    if (previous && !block && lineAt(start) === lineAt(previous.end) + 1) previous.end = end;
    else obsolete.push({ start: block?.start ?? start, end });
    close();
  }

  function addKeyword(keyword: string, form: number, start: number, end: number): void {
    const begins = /^(?:domain|msgctxt|msgid)$/.test(keyword);
    if (begins && block?.line) close();
    strings = [];
    if (keyword === 'domain') return;
    const entry = extend(start, end);
    if (!begins && !entry.line) throw invalid('there is no msgid above this line', start);
    const name = keyword === 'msgstr' ? `msgstr[${form}]` : keyword;
    if (entry.fields.has(name))
      throw new FileError(`this ${keyword} is the second for one msgid; remove one`, lineAt(start));
    entry.fields.set(name, strings);
    entry.body ??= start;
    if (keyword === 'msgid') entry.line = lineAt(start);
    if (keyword === 'msgstr') entry.translation ??= start;
  }

  for (let start = 0; start < text.length; start = TOKEN.lastIndex) {
    TOKEN.lastIndex = start;
    const match = TOKEN.exec(text);
    const { comment, keyword, form = 0, string } = match?.groups ?? {};
    if (!match || (strings?.length === 0 && (keyword || comment))) {
      throw invalid(
        'expected msgid, msgstr or a text in double quotes, with its own quotes written \\"',
        start,
      );
    }
    const end = TOKEN.lastIndex;
    if (comment) addComment(comment, start, end);
    else if (keyword) addKeyword(keyword, Number(form), start, end);
    else if (string !== undefined) {
      if (!strings) throw invalid('there is no msgid above this line', start);
      strings.push(string);
      if (block?.body !== undefined) block.end = end;
    }
  }
  if (strings?.length === 0) throw invalid('the file ends before this text', text.trimEnd().length);
  close();
  return { blocks, obsolete };
}
