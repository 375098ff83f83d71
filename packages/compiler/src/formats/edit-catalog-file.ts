import { revertEntries } from '@glossa/core/internal';
import type { Problem } from '../problem.ts';
import {
  type ConvertedFile,
  convertParsed,
  plainEntries,
  type Surroundings,
} from './convert-parsed.ts';
import { encodeText } from './encoding/decode-text.ts';
import { FileError, toProblem } from './file-error.ts';
import type { FormatContext, RawEdits } from './format.ts';
import { formatOf } from './format-of.ts';
import { type OpenCatalog, openCatalog } from './open-catalog.ts';
import { lineEnding } from './splice.ts';
import { newErrors, unwritable, verifyEdits, verifyMeaning } from './verify-edits.ts';

/** A change to one message. With neither `message` nor `stale`, the key is removed. */
export interface Change {
  key: string;
  /** ICU source, which is written in the file's own syntax. */
  message?: string;
  /** It is an error if the file then says anything else, or if its own tools would reject it. */
  isExact?: boolean;
  /** Marks the translation as out of date, where the format can. */
  stale?: boolean;
  /** The levels of a new key, where they are not simply its dots. */
  path?: (string | number)[];
  /** For a new entry, in formats that keep them: its source text and its description. */
  source?: string;
  note?: string;
}

export interface EditedFile {
  /** Absent if nothing changed, or if there are errors. */
  content?: Buffer;
  problems: Problem[];
  /** The stale keys that the format cannot mark. */
  unflagged: string[];
}

/** Works out a file's new content, which is then read back and checked. `bytes` may be absent. */
export async function editCatalogFile(
  bytes: Buffer | undefined,
  changes: readonly Change[],
  context: FormatContext,
  surroundings: Surroundings = {},
): Promise<EditedFile> {
  const { path, locale, model } = context;
  try {
    const before = await openCatalog(context, bytes ?? Buffer.from(formatOf(path).blank(context)));
    const converted = convertParsed(before.parsed, context, surroundings);
    const { edits, problems } = toRawEdits(changes, before, converted, surroundings);
    const unflagged = before.parsed.flagsStale
      ? []
      : changes.filter((change) => change.stale).map(({ key }) => key);
    const place = (found: Problem[]): Problem[] =>
      found.map((problem) => ({ ...problem, file: path, locale }));
    const isIdle = edits.set.length + edits.remove.size + edits.stale.size === 0;
    const exact = new Map(
      changes.flatMap(({ key, message, isExact }) => (isExact && message ? [[key, message]] : [])),
    );
    if (problems.length > 0) return { problems: place(problems), unflagged };
    if (isIdle)
      return { problems: place(verifyMeaning(exact, converted, converted, locale)), unflagged };

    const edited = await before.parsed.apply(edits);
    const text = bytes ? edited : edited.replace(/\r?\n/g, lineEnding(model?.text ?? ''));
    const content = encodeText(text, before.decoded);
    // What was a guess stays one, whatever letters the new texts bring.
    const after = await openCatalog({ ...context, encoding: before.decoded.encoding }, content);
    const found = verifyEdits(edits, before, after);
    const syntax = exact.size > 0 ? surroundings.syntax : converted.syntax;
    const reread = convertParsed(after.parsed, context, { ...surroundings, syntax });
    found.push(...newErrors(converted.problems, reread.problems));
    if (exact.size > 0 && !found.some(({ severity }) => severity === 'error')) {
      found.push(...verifyMeaning(exact, converted, reread, locale));
    }
    const isKept = bytes?.equals(content) || found.some(({ severity }) => severity === 'error');
    return { content: isKept ? undefined : content, problems: place(found), unflagged };
  } catch (error) {
    return { problems: [toProblem(error, path, locale)], unflagged: [] };
  }
}

function toRawEdits(
  changes: readonly Change[],
  { parsed, context }: OpenCatalog,
  { syntax, sourceKeys }: ConvertedFile,
  surroundings: Surroundings,
): { edits: RawEdits; problems: Problem[] } {
  const edits: RawEdits = { set: [], remove: new Set(), stale: new Set() };
  const problems: Problem[] = [];
  const written = new Set(parsed.entries.map((entry) => entry.key));
  const plain = new Map<string, Change & { message: string }>();
  for (const change of changes) {
    const { key, message, stale } = change;
    if (message === undefined) {
      if (stale && !parsed.flagsStale) continue;
      for (const name of sourceKeys.get(key) ?? [key]) {
        if (written.has(name)) (stale ? edits.stale : edits.remove).add(name);
      }
      continue;
    }
    try {
      // A plural that the file keeps under several keys is the syntax's to divide.
      const isDivided = sourceKeys.get(key)?.some((name) => name !== key);
      const spelled = isDivided ? undefined : parsed.spell?.(key, message, syntax, change.isExact);
      if (spelled) edits.set.push({ ...change, text: message, spelled });
      else plain.set(key, { ...change, message });
    } catch (error) {
      if (!(error instanceof Error) || error instanceof FileError) throw error;
      problems.push(unwritable(key, error.message));
    }
  }
  if (plain.size === 0) return { edits, problems };

  const reverted = revertEntries(
    [...plain].map(([key, { message }]) => [key, message]),
    plainEntries(parsed),
    {
      ...surroundings,
      locale: context.locale,
      syntax,
      model: context.model && plainEntries(context.model.parsed),
    },
  );
  for (const { key, text } of reverted.set) edits.set.push({ ...plain.get(key), key, text });
  for (const key of reverted.remove) edits.remove.add(key);
  return { edits, problems: [...problems, ...reverted.problems] };
}
