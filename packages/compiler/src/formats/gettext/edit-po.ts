import type { RawEdit, RawEdits } from '../format.ts';
import { gettextLibrary } from '../libraries.ts';
import { insertAt, lineEnding, type Splice, skip, splice } from '../splice.ts';
import { declaredForms, flagsOf, type GettextMessage, isFuzzy, keyOf } from './gettext-message.ts';
import { type PoFile, type PoMessage, parseObsolete } from './parse-po.ts';

/** Where the GNU tools break lines. */
export const GNU_WIDTH = 79;

/** `msgfmt --check` asks for these, and translators' tools fill them in. */
const EXPECTED_FIELDS = [
  'Project-Id-Version',
  'PO-Revision-Date',
  'Last-Translator',
  'Language-Team',
];
const BLANK_LINES = /\s*/y;

/** Prints one entry, or the header when its `msgid` is empty. A width of 0 breaks no lines. */
export function printPoMessage(message: GettextMessage, width: number, eol = '\n'): string {
  const table = { charset: 'utf-8', headers: {}, translations: { '': { entry: message } } };
  const printed = gettextLibrary().po.compile(table, { foldLength: width }).toString().trimEnd();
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
  const lines = [
    ...EXPECTED_FIELDS.map((name) => `${name}: \n`),
    ...Object.entries(fields).flatMap(([name, value]) => (value ? `${name}: ${value}\n` : [])),
  ];
  return `msgid ""\nmsgstr ""\n${lines.map((line) => `${JSON.stringify(line)}\n`).join('')}`;
}

interface EditOptions {
  models: Map<string, GettextMessage>;
  locale: string;
  pluralHeader(): string;
}

/** Changes the `msgstr` and flags of entries, and appends new ones made after `models`. */
export function editPo(
  text: string,
  file: PoFile,
  edits: RawEdits,
  { models, locale, pluralHeader }: EditOptions,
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
    const run = text.slice(span.start, span.end);
    // Entries with no blank line between them are one run.
    for (const part of run.matchAll(
      /[\s\S]+?^#~\s*msgstr.*(?:(?:\r\n?|\n)#~\s*(?:"|msgstr).*)*(?:\r\n?|\n|$)/gm,
    )) {
      const [old] = parseObsolete(part[0]);
      const start = span.start + part.index;
      if (old && added.has(keyOf(old)))
        splices.push(deleteBlock(text, { start, end: start + part[0].trimEnd().length }));
    }
  }
  if (added.size > 0) {
    const at = file.messages.at(-1)?.block.end ?? text.trimEnd().length;
    splices.push(insertAt(at, (at ? eol + eol : '') + [...added.values()].join(eol + eol)));
  }
  const isPlural = ({ key, spelled = [] }: RawEdit): boolean =>
    spelled.length > 1 || (existing.get(key) ?? models.get(key))?.msgid_plural !== undefined;
  const fields = new Map<string, string>();
  if (!declaredForms(file.headers) && edits.set.some(isPlural))
    fields.set('Plural-Forms', pluralHeader());
  const isAscii = (value: string): boolean => !/\P{ASCII}/u.test(value);
  const allowsMore = /charset=\s*(?!CHARSET|(?:US-)?ASCII|ANSI_X3)\w/i.test(
    file.headers['Content-Type'] ?? '',
  );
  if (
    file.header &&
    !allowsMore &&
    isAscii(text) &&
    !edits.set.every((edit) => isAscii(edit.text))
  ) {
    fields.set('Content-Type', 'text/plain; charset=UTF-8');
  }
  return splice(
    text,
    fields.size > 0 ? [setHeader(file, fields, locale, eol), ...splices] : splices,
  );
}

/** gettext rejects a plural or a letter that the header has not provided for. */
function setHeader(
  { header }: PoFile,
  fields: Map<string, string>,
  locale: string,
  eol: string,
): Splice {
  if (!header) {
    const printed = printPoHeader({
      Language: locale.replaceAll('-', '_'),
      ...Object.fromEntries(fields),
    });
    return insertAt(0, `${printed}\n`.replaceAll('\n', eol));
  }
  const old = (header.msgstr[0] ?? '').split('\n').filter(Boolean);
  const lines = new Map(
    old.map((line, index) => [fields.has(nameOf(line)) ? nameOf(line) : index, line]),
  );
  for (const [name, value] of fields) lines.set(name, `${name}: ${value}`);
  const strings = [...lines.values()].map((line) => JSON.stringify(`${line}\n`));
  const { translation = 0, end } = header.block;
  return { start: translation, end, text: ['msgstr ""', ...strings].join(eol) };
}

function nameOf(field: string): string {
  return field.slice(0, field.indexOf(':'));
}

function newMessage(
  edit: RawEdit,
  msgstr: string[],
  model: GettextMessage | undefined,
): GettextMessage {
  if (model) {
    const { extracted, reference } = model.comments ?? {};
    const flags = flagsOf(model).filter((name) => name !== 'fuzzy');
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
