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

/** The entries that a syntax converts, with the last of each key. */
export function plainEntries({ entries }: Pick<ParsedFile, 'entries'>): RawEntry[] {
  const last = new Map(entries.map((entry) => [entry.key, entry]));
  return [...last.values()].filter((entry) => !entry.convert && !entry.untranslated);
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

  const plain = plainEntries(parsed);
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
  for (const { sourceKeys: keys, ...made } of converted.entries) {
    const [first = made.key] = keys;
    const entry = annotate(made, byKey.get(first), converted.syntax);
    (byKey.has(first) ? madeFrom : keyless).set(first, [...(madeFrom.get(first) ?? []), entry]);
    sourceKeys.set(made.key, made.untranslated ? keys.filter((key) => key === made.key) : keys);
  }
  const entries = [...byKey.values()].flatMap(({ key, line, convert, untranslated }) => {
    if (!convert || untranslated) return madeFrom.get(key) ?? [];
    try {
      return annotate(
        { key, message: convert(converted.syntax), line },
        byKey.get(key),
        converted.syntax,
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
      return [];
    }
  });
  const placed = [...problems, ...converted.problems].map((problem) => ({
    ...problem,
    file,
    locale,
  }));
  for (const made of keyless.values()) entries.push(...made);
  return { entries, problems: placed, syntax: converted.syntax, sourceKeys };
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
