import { findDifference } from '../formats/compare-meaning.ts';
import type { Problem } from '../problem.ts';
import type { Project, ProjectCatalog } from '../project/project.ts';
import { findDamage } from './find-damage.ts';
import type { ReturnedRow } from './read-exchange-files.ts';
import { normalize, revisionOf } from './revision.ts';
import { rowText } from './row-text.ts';

/** What becomes of a row whose source text, or whose translation in the catalog, has changed. */
export type StalePolicy = 'error' | 'skip' | 'accept';

export interface RowChange {
  key: string;
  source: string;
  before?: string;
  after: string;
}

type Report = (code: string, severity: Problem['severity'], message: string) => void;

const ADVICE = {
  error: 'export again, or pass --skip-stale or --force',
  skip: 'not imported',
  accept: 'imported all the same',
};

/** What a row would change, if it brings a new translation that may be taken. */
export function findChange(
  { catalogs, config }: Project,
  row: ReturnedRow,
  stale: StalePolicy,
  report: Report,
): RowChange | undefined {
  const { defaultLocale } = config;
  const sources: ProjectCatalog = catalogs.get(defaultLocale) ?? new Map();
  const key =
    [row.key, row.key.trim(), normalize(row.key)].find((name) => sources.has(name)) ?? row.key;
  const [original, own] = [sources.get(key), catalogs.get(row.locale)?.get(key)];
  const source = original && rowText(original, original);
  const current = own && rowText(own, original ?? own);
  const after = row.translation;
  const isNew = after.trim() !== '' && !(typeof current === 'string' && isHeld(row, current));
  const severity = isNew && stale === 'error' ? 'error' : 'warning';

  if (row.fault) return void report('invalid-file', 'error', row.fault);
  if (row.stray && after.trim() === '') {
    const cause = `the revision column has ${JSON.stringify(row.stray)}, which is not imported`;
    report('ignored-value', 'warning', `${cause}; a translation goes in the translation column`);
  }
  if (source === undefined) {
    const cause = `the ${defaultLocale} catalog has no such key`;
    return void report(
      'unknown-key',
      severity,
      `${cause}; mend the key, or leave the row out with --skip-stale`,
    );
  }
  if (typeof source !== 'string' || typeof current === 'function') {
    return isNew
      ? void report('unwritable', 'error', 'the message is a function; edit it in its file')
      : undefined;
  }
  const unfinished = row.unfinished ?? (current ? row.unconfirmed : undefined);
  if (isNew && unfinished) {
    return void report(
      'unfinished-translation',
      'warning',
      `not imported: the translation is ${unfinished}`,
    );
  }
  const isOvertaken = isNew && current && row.revision && row.revision !== revisionOf(current);
  if (isOvertaken && row.revision === revisionOf(after)) {
    const cause = 'the translation was edited in the catalog since the export, and the row was not';
    return void report('translation-changed', 'warning', `${cause}; the catalog's stays`);
  }
  const change = { key, source, before: current || undefined, after };
  const damage =
    isNew && row.revision !== revisionOf(after) && findDamage(row, change, defaultLocale);
  if (damage) return void report(damage.code, 'error', damage.message);

  if (row.source !== undefined && !isSameSource(row.source, source, defaultLocale)) {
    const cause = row.source
      ? `the source text changed since the export, from ${JSON.stringify(row.source)} to ${JSON.stringify(source)}`
      : 'the row has lost its source text, so it may translate an older one';
    report('source-changed', severity, isNew ? `${cause}; ${ADVICE[stale]}` : cause);
    if (stale !== 'accept') return undefined;
  }
  if (isOvertaken) {
    const cause = `the translation was edited in the catalog since the export, to ${JSON.stringify(current)}`;
    report('translation-changed', severity, `${cause}; ${ADVICE[stale]}`);
    if (stale !== 'accept') return undefined;
  }
  return isNew ? change : undefined;
}

/** Whether the catalog has the row's text. An export of 0.1 kept the indentation of wrapped XLIFF. */
function isHeld({ translation, revision, locale }: ReturnedRow, current: string): boolean {
  const text = normalize(translation);
  // An earlier import of this row was spelled in the catalog's own way.
  if (revision && revision !== revisionOf(current) && meansTheSame(text, current, locale, true))
    return true;
  return (
    text === normalize(current) ||
    (!revision && /\n[ \t]/.test(text) && withPlainSpaces(text) === normalize(current))
  );
}

/** Neither the kind of space nor the spelling of the ICU changes what is to be translated. */
function isSameSource(exported: string, source: string, locale: string): boolean {
  return meansTheSame(withPlainSpaces(exported), withPlainSpaces(source), locale, false);
}

/** `isLenient` lets pass the plural forms that a catalog has had to drop. */
function meansTheSame(first: string, second: string, locale: string, isLenient: boolean): boolean {
  try {
    const differences = [
      findDifference(first, second, locale),
      findDifference(second, first, locale),
    ];
    return differences.every((found) => !found || (isLenient && !found.isLoss));
  } catch {
    // One of them is not valid ICU, and they differ.
    return false;
  }
}

function withPlainSpaces(text: string): string {
  return normalize(text).replace(/\s+/g, ' ').trim();
}
