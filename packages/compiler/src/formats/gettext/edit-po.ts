import { po } from 'gettext-parser';
import type { RawEdit, RawEdits } from '../format.ts';
import { insertAt, lineEnding, type Splice, skip, splice } from '../splice.ts';
import { type GettextMessage, isFuzzy, keyOf } from './gettext-catalog.ts';
import { type PoFile, type PoMessage, parseBlock } from './parse-po.ts';

/** Where the GNU tools break lines. */
export const GNU_WIDTH = 79;

const BLANK_LINES = /\s*/y;

/** Prints one entry, or the header when its `msgid` is empty. A width of 0 breaks no lines. */
export function printPoMessage(message: GettextMessage, width: number, eol = '\n'): string {
  const table = { charset: 'utf-8', headers: {}, translations: { '': { entry: message } } };
  const printed = po.compile(table, { foldLength: width }).toString().trimEnd();
  // The library always begins with a header of its own.
  return printed
    .slice(printed.lastIndexOf('\n\n') + 1)
    .trimStart()
    .replaceAll('\n', eol);
}

export function printPoHeader(headers: Record<string, string | undefined>): string {
  const fields = {
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    ...headers,
  };
  const lines = Object.entries(fields).flatMap(([name, value]) =>
    value ? `${name}: ${value}\n` : [],
  );
  return `msgid ""\nmsgstr ""\n${lines.map((line) => `${JSON.stringify(line)}\n`).join('')}`;
}

/** Changes the `msgstr` and flags of entries, and appends new ones made after `models`. */
export function editPo(
  text: string,
  file: PoFile,
  edits: RawEdits,
  models: Map<string, GettextMessage>,
): string {
  const eol = lineEnding(text);
  const width = /lingui/i.test(file.headers['X-Generator'] ?? '') ? 0 : GNU_WIDTH;
  const existing = new Map(file.messages.map((message) => [keyOf(message), message]));
  const splices: Splice[] = [];
  const added = new Map<string, string>();

  for (const edit of edits.set) {
    const msgstr = edit.spelled ?? [edit.text];
    const message = existing.get(edit.key);
    if (!message) {
      added.set(
        edit.key,
        printPoMessage(newMessage(edit, msgstr, models.get(edit.key)), width, eol),
      );
      continue;
    }
    const printed = printPoMessage(
      { msgid: '-', msgid_plural: message.msgid_plural && '-', msgstr },
      width,
      eol,
    );
    const { translation = 0, end } = message.block;
    splices.push({ start: translation, end, text: printed.slice(printed.indexOf('msgstr')) });
    if (isFuzzy(message)) splices.push(changeComments(text, message, withoutFuzzy));
  }
  for (const message of file.messages) {
    const key = keyOf(message);
    if (edits.remove.has(key)) splices.push(deleteBlock(text, message.block));
    else if (edits.stale.has(key) && !isFuzzy(message)) {
      splices.push(changeComments(text, message, (comments) => withFuzzy(comments, eol)));
    }
  }
  // msgfmt refuses a file that has an entry both alive and obsolete.
  for (const span of added.size > 0 ? file.obsolete : []) {
    const groups = Object.values(parseBlock(text.slice(span.start, span.end)).obsolete ?? {});
    const keys = groups.flatMap((group) => Object.values(group).map(keyOf));
    if (keys.length === 1 && added.has(keys[0] ?? '')) splices.push(deleteBlock(text, span));
  }
  if (added.size > 0) {
    const at = file.messages.at(-1)?.block.end ?? text.trimEnd().length;
    splices.push(insertAt(at, (at ? eol + eol : '') + [...added.values()].join(eol + eol)));
  }
  return splice(text, splices);
}

function newMessage(
  edit: RawEdit,
  msgstr: string[],
  model: GettextMessage | undefined,
): GettextMessage {
  if (model) {
    const { extracted, reference, flag = '' } = model.comments ?? {};
    const flags = flag.split(/\s*[,\n]\s*/).filter((name) => name && name !== 'fuzzy');
    return { ...model, msgstr, comments: { extracted, reference, flag: flags.join(', ') } };
  }
  const path = edit.path?.map(String) ?? [edit.key];
  const msgid = path.at(-1) ?? edit.key;
  const plural = msgstr.length > 1 ? msgid : undefined;
  return {
    msgctxt: path.slice(0, -1).join('.'),
    msgid,
    msgid_plural: plural,
    msgstr,
    comments: { extracted: edit.note },
  };
}

/** Takes the blank line before the entry with it, or the one after when it is the first. */
function deleteBlock(text: string, { start, end }: { start: number; end: number }): Splice {
  let from = start;
  while (/\s/.test(text.charAt(from - 1))) from--;
  return { start: from, end: from > 0 ? end : (skip(text, end, BLANK_LINES) ?? end), text: '' };
}

function changeComments(
  text: string,
  { block }: PoMessage,
  change: (comments: string) => string,
): Splice {
  const { start, body = start } = block;
  return { start, end: body, text: change(text.slice(start, body)) };
}

function withoutFuzzy(comments: string): string {
  return comments
    .replace(/^#(?:,\s*fuzzy[ \t]*|\|.*)(?:\r\n?|\n)/gm, '')
    .replace(/^(#(?=,).*?),[ \t]*fuzzy\b/m, '$1');
}

function withFuzzy(comments: string, eol: string): string {
  return /^#,/m.test(comments)
    ? comments.replace(/^#,/m, '#, fuzzy,')
    : `${comments}#, fuzzy${eol}`;
}
