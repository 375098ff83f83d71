import type { ConvertOptions, Syntax } from '@glossa/core/convert';
import { convertEntries, detectSyntax } from '@glossa/core/internal';
import type { Problem } from '../problem.ts';
import type { FileCatalog, FileEntry } from './catalog-file.ts';
import { FileError } from './file-error.ts';
import type { FormatContext, ParsedFile, RawEntry } from './format.ts';

/** A file's messages, each with the keys in the file that it was made from. */
export interface ConvertedFile extends FileCatalog {
  syntax: Syntax;
  sourceKeys: Map<string, string[]>;
}

/** What the rest of the project can tell about a file. */
export type Surroundings = Pick<
  ConvertOptions,
  'namespace' | 'references' | 'sourceKeys' | 'syntax'
>;

const STYLED = /\{[^{},]+,\s*(?:number|date|time)\s*[,}]/;

const isPlain = (entry: RawEntry): boolean => !entry.convert && !entry.untranslated;

/** The entries that a syntax converts, with the last of each key. */
export function plainEntries({ entries }: Pick<ParsedFile, 'entries'>): RawEntry[] {
  const last = new Map(entries.map((entry) => [entry.key, entry]));
  return [...last.values()].filter(isPlain);
}

/** Turns a parsed file into ICU messages, in the order of the file. */
export function convertParsed(
  parsed: Pick<ParsedFile, 'entries' | 'problems' | 'syntax'>,
  context: Pick<FormatContext, 'path' | 'locale' | 'syntax'>,
  surroundings: Surroundings = {},
): ConvertedFile {
  const { path: file, locale } = context;
  const problems: Problem[] = [...parsed.problems];
  const byKey = new Map<string, RawEntry>();
  for (const entry of parsed.entries) {
    const { key, line } = entry;
    const first = byKey.get(key);
    if (first) {
      const message = `the key is already defined${first.line ? ` on line ${first.line}` : ''}; remove or rename one`;
      const severity = first.text === entry.text && !entry.convert ? 'warning' : 'error';
      problems.push({ code: 'duplicate-key', severity, message, key, line });
    }
    byKey.set(key, entry);
  }

  const plain = [...byKey.values()].filter(isPlain);
  const texts = plain.map(({ text }) => text);
  // A file with no placeholder of its own is in the syntax of the source locale's. A brace may be
  // a broken placeholder, which that syntax would show as text without a word.
  const inherited =
    surroundings.syntax &&
    (detectSyntax(texts, locale) ??
      (texts.some((text) => text.includes('{')) ? undefined : surroundings.syntax));
  const syntax = context.syntax ?? parsed.syntax ?? inherited;
  const converted = convertEntries(plain, { ...surroundings, locale, syntax });
  const madeFrom = new Map<string, FileEntry[]>();
  const keyless = new Map<string, FileEntry[]>();
  const sourceKeys = new Map<string, string[]>();
  for (const made of converted.entries) {
    const { key, sourceKeys: keys } = made;
    const first = keys[0] ?? key;
    const raw = byKey.get(first);
    const entry = annotate(toFileEntry(made), raw, converted.syntax);
    (raw ? madeFrom : keyless).set(first, madeFrom.get(first)?.concat(entry) ?? [entry]);
    sourceKeys.set(key, made.untranslated ? keys.filter((each) => each === key) : keys);
  }
  const entries: FileEntry[] = [];
  for (const raw of byKey.values()) {
    const { key, line, convert, untranslated } = raw;
    if (!convert || untranslated) {
      for (const entry of madeFrom.get(key) ?? []) entries.push(entry);
      continue;
    }
    try {
      entries.push(
        annotate({ key, message: convert(converted.syntax), line }, raw, converted.syntax),
      );
    } catch (error) {
      if (!(error instanceof Error) || error instanceof FileError) throw error;
      problems.push({
        code: 'unconvertible',
        severity: 'error',
        message: error.message,
        key,
        line,
      });
    }
  }
  const placed = [...problems, ...converted.problems].map((problem) => ({
    ...problem,
    file,
    locale,
  }));
  for (const made of keyless.values()) entries.push(...made);
  return { entries, problems: placed, syntax: converted.syntax, sourceKeys };
}

/** Written out, since a rest pattern for each message took a tenth of the time to read a project. */
function toFileEntry(made: ReturnType<typeof convertEntries>['entries'][number]): FileEntry {
  const entry: FileEntry = { key: made.key, message: made.message, line: made.line };
  if (made.hasVariants) entry.hasVariants = true;
  if (made.editable !== undefined) entry.editable = made.editable;
  if (made.untranslated) entry.untranslated = true;
  return entry;
}

function annotate(entry: FileEntry, raw: RawEntry | undefined, syntax: Syntax): FileEntry {
  const { message } = entry;
  if (raw?.refine && typeof message === 'string') {
    entry.message = raw.refine(message, syntax);
    if (entry.message !== message) entry.editable = message;
  }
  if (syntax === 'i18next' && STYLED.test(String(message))) entry.takesOptions = true;
  if (raw?.formOf) entry.formOf = raw.formOf;
  if (raw?.note) entry.note = raw.note;
  if (raw?.stale) entry.stale = true;
  return entry;
}
