import type { Problem } from '../problem.ts';
import { findDifference } from './compare-meaning.ts';
import type { ConvertedFile } from './convert-parsed.ts';
import type { RawEdits } from './format.ts';
import type { OpenCatalog } from './open-catalog.ts';

/** Compares the file as it now reads with what was asked for, so that no edit goes wrong unseen. */
export function verifyEdits(edits: RawEdits, before: OpenCatalog, after: OpenCatalog): Problem[] {
  const problems: Problem[] = [];
  const now = new Map(after.parsed.entries.map((entry) => [entry.key, entry]));
  const elsewhere = 'it comes from an alias, an import or a function; change it there by hand';
  for (const { key, text, spelled } of edits.set) {
    const entry = now.get(key);
    const holds = spelled ? entry && !entry.untranslated : entry?.text === text;
    if (text && !holds)
      problems.push(unwritable(key, `the text cannot be written here: ${elsewhere}`));
  }
  for (const key of edits.remove) {
    if (now.get(key)?.text)
      problems.push(unwritable(key, `the key cannot be removed: ${elsewhere}`));
  }
  const touched = new Set([...edits.set.map(({ key }) => key), ...edits.remove, ...edits.stale]);
  for (const { key, text, line, formOf = key } of new Map(
    before.parsed.entries.map((entry) => [entry.key, entry]),
  ).values()) {
    const entry = now.get(key);
    if (touched.has(key) || touched.has(formOf) || (entry?.text ?? '') === text) continue;
    if (!entry)
      problems.push(unwritable(key, 'the change would lose this other key; make it by hand'));
    else if (!entry.convert) {
      const message = 'this text changes too, since it is an alias of one that does';
      problems.push({ code: 'shared-text', severity: 'warning', message, key, line });
    }
  }
  return problems;
}

export function newErrors(before: Problem[], after: Problem[]): Problem[] {
  const known = new Set(before.map(({ code, key }) => `${code} ${key}`));
  return after
    .filter(({ code, key, severity }) => severity === 'error' && !known.has(`${code} ${key}`))
    .map(({ key, message }) => unwritable(key, `the file would not read back: ${message}`));
}

export function unwritable(key: string | undefined, message: string): Problem {
  return { code: 'unwritable', severity: 'error', message, key };
}

/** Reports each message that would not be read as it was given, by key, or as it was before. */
export function verifyMeaning(
  given: Map<string, string>,
  before: ConvertedFile,
  after: ConvertedFile,
  locale: string,
): Problem[] {
  const messagesOf = ({ entries }: ConvertedFile): Map<string, string> =>
    new Map(entries.map(({ key, message, editable }) => [key, editable ?? String(message)]));
  const now = messagesOf(after);
  const hasNewSyntax = before.syntax !== after.syntax;
  const advice = hasNewSyntax
    ? `the catalog would pass for the "${after.syntax}" syntax; set "syntax" in the config`
    : 'reword it, or keep this catalog in ICU';
  const expected = new Map([...(hasNewSyntax ? messagesOf(before) : []), ...given]);
  return [...expected].flatMap(([key, message]): Problem | [] => {
    const read = now.get(key);
    if (read === message) return [];
    if (!read)
      return unwritable(
        key,
        `the catalog would not have this key, but take it for part of another; ${advice}`,
      );
    try {
      const difference = findDifference(message, read, locale);
      if (!difference) return [];
      const { call, wanted, shown, isLoss } = difference;
      const cause = `${call && `for ${call}, `}the catalog would show ${JSON.stringify(shown)}, not ${JSON.stringify(wanted)}`;
      if (isLoss) return unwritable(key, `${cause}; ${advice}`);
      return {
        code: 'dropped-branch',
        severity: 'warning',
        message: `${cause}, since it has no such plural form`,
        key,
      };
    } catch (error) {
      if (!(error instanceof Error && 'code' in error)) throw error;
      return given.has(key)
        ? unwritable(key, `it would not read back (${error.message}); ${advice}`)
        : [];
    }
  });
}
