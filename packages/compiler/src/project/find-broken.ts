import type { GlossaError } from '@glossa/core';
import { parseMessage } from '@glossa/core/internal';
import type { FileEntry } from '../formats/catalog-file.ts';
import type { Problem } from '../problem.ts';
import type { ProjectCatalog } from './project.ts';

const EXCERPT_REACH = 24;
const OTHER_SYNTAX = /\{\{\s*-?\s*[\w.]+\s*(,[^{}]*)?\}\}/;

const known = new WeakMap<ProjectCatalog, Map<string, Problem>>();

/** Whether a message needs parsing at all. */
export function hasSyntax(source: string): boolean {
  return source.length > 65_536 || source.includes('{') || source.includes('<');
}

function parses(source: string): boolean {
  try {
    parseMessage(source);
    return true;
  } catch {
    return false;
  }
}

/** The two usual causes that the parser's own words do not point to. */
function hintFor(source: string, position: number): string {
  if (OTHER_SYNTAX.test(source.slice(Math.max(0, position - 1), position + 2 * EXCERPT_REACH))) {
    return '; ICU writes {name}, so for {{name}} set the syntax to "i18next"';
  }
  const isQuoting = source.includes("'") && parses(source.replaceAll("'", '’'));
  return isQuoting ? `; an apostrophe quotes what follows it, so write '' or ’` : '';
}

/** Words a parser's error for the entry that caused it. */
export function syntaxProblem(
  entry: FileEntry & { file?: string },
  locale: string,
  error: unknown,
): Problem {
  const { code, message: cause, position = 0 } = error as GlossaError;
  if (code !== 'invalid-message' && code !== 'limit-exceeded') throw error;
  const source = String(entry.message);
  const start = Math.max(0, position - EXCERPT_REACH);
  const end = position + EXCERPT_REACH;
  const excerpt = `${start > 0 ? '…' : ''}${source.slice(start, end)}${end < source.length ? '…' : ''}`;
  const hint = hintFor(source, position);
  const message =
    code === 'limit-exceeded'
      ? `the message has ${cause.replace(/ at position \d+$/, '')}; split it`
      : `${cause}, in ${JSON.stringify(excerpt)}${hint}`;
  return {
    code,
    severity: 'error',
    file: entry.file,
    line: entry.line,
    key: entry.key,
    locale,
    message,
  };
}

/** Says why a message does not parse, if it does not. */
export function checkSyntax(
  entry: FileEntry & { file?: string },
  locale: string,
): Problem | undefined {
  try {
    if (typeof entry.message === 'string' && hasSyntax(entry.message)) parseMessage(entry.message);
    return undefined;
  } catch (error) {
    return syntaxProblem(entry, locale, error);
  }
}

/** The messages of a catalog that do not parse, by key. */
export function findBroken(catalog: ProjectCatalog, locale: string): Map<string, Problem> {
  let broken = known.get(catalog);
  if (!broken) {
    broken = new Map();
    for (const [key, entry] of catalog) {
      const problem = checkSyntax(entry, locale);
      if (problem) broken.set(key, problem);
    }
    known.set(catalog, broken);
  }
  return broken;
}
