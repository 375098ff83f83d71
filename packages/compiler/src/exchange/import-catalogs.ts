import { writeFilesAtomically } from '../formats/write-files-atomically.ts';
import type { Problem } from '../problem.ts';
import type { Project, ProjectCatalog } from '../project/project.ts';
import { checkTranslation } from './check-translation.ts';
import { editCatalogs } from './edit-catalogs.ts';
import { unreadFiles } from './project-paths.ts';
import { type ReturnedRow, type ReturnOptions, readExchangeFiles } from './read-exchange-files.ts';
import { rowText } from './row-text.ts';

/** How to import. */
export interface ImportOptions extends ReturnOptions {
  /** Does everything but write. */
  dryRun?: boolean;
  /** What becomes of a translation whose source text changed since the export. Default: `error`. */
  stale?: 'error' | 'skip' | 'accept';
}

/** What an import changed. If a problem is an error, that is nothing. */
export interface ImportResult {
  changes: { locale: string; key: string; before?: string; after: string }[];
  /** The catalogs that were written, or would be. */
  files: string[];
  problems: Problem[];
}

/** Editors and spreadsheets change the line endings inside texts, and how accents are composed. */
const normalize = (text: string): string => text.replace(/\r\n?/g, '\n').normalize();
const isSameText = (first: string, second: string): boolean =>
  normalize(first) === normalize(second);
/** The kind of space in a source text does not change what is to be translated. */
const withPlainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ').trim();

/** Imports translated files, or folders of them. All is validated before anything is written. */
export async function importCatalogs(
  project: Project,
  paths: string | readonly string[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  const { rows, problems } = await readExchangeFiles(project, [paths].flat(), options);
  const unread = unreadFiles(
    project,
    rows.map((row) => row.locale),
  );
  if (unread.length > 0) return { changes: [], files: [], problems: [...problems, ...unread] };

  const changes = new Map<string, ImportResult['changes'][number] & { row: ReturnedRow }>();
  for (const row of rows) {
    const report = (code: string, severity: Problem['severity'], message: string): void => {
      const { origin: file, line, key, locale } = row;
      problems.push({ code, severity, message, file, line, key, locale });
    };
    const change = findChange(project, row, options, report);
    if (!change) continue;
    const id = `${row.locale} ${change.key}`;
    const earlier = changes.get(id);
    if (earlier && earlier.after !== change.after) {
      report(
        'duplicate-key',
        'error',
        `the key has another translation on line ${earlier.row.line}${earlier.row.origin === row.origin ? '' : ` of ${earlier.row.origin}`}; keep one`,
      );
    } else if (!earlier) {
      const found = checkTranslation(project, { ...row, key: change.key }, change.source);
      problems.push(...found);
      const { key, before, after } = change;
      if (!hasErrors(found)) changes.set(id, { locale: row.locale, key, before, after, row });
    }
  }

  const listed = [...changes.values()].map(({ row, ...change }) => change);
  const edited = await editCatalogs(
    project,
    listed.map(({ locale, key, after }) => ({ locale, key, message: after })),
  );
  const all = [...problems, ...edited.problems];
  if (hasErrors(all)) return { changes: [], files: [], problems: all };
  if (!options.dryRun) await writeFilesAtomically(edited.writes);
  return { changes: listed, files: edited.writes.map(({ path }) => path), problems: all };
}

function hasErrors(problems: Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

/** What a row would change, if it brings a new translation that may be taken. */
function findChange(
  { catalogs, config }: Project,
  row: ReturnedRow,
  { stale = 'error' }: ImportOptions,
  report: (code: string, severity: Problem['severity'], message: string) => void,
): { key: string; source: string; before?: string; after: string } | undefined {
  const sources: ProjectCatalog = catalogs.get(config.defaultLocale) ?? new Map();
  const key =
    [row.key, row.key.trim(), normalize(row.key)].find((name) => sources.has(name)) ?? row.key;
  const [original, own] = [sources.get(key), catalogs.get(row.locale)?.get(key)];
  const source = original && rowText(original, original);
  const current = own && rowText(own, original ?? own);
  const after = row.translation;
  const isNew = after.trim() !== '' && !(typeof current === 'string' && isSameText(current, after));
  const severity = isNew && stale === 'error' ? 'error' : 'warning';

  if (row.fault) return void report('invalid-file', 'error', row.fault);
  if (source === undefined) {
    const cause = `the ${config.defaultLocale} catalog has no such key`;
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
  if (isNew && row.unfinished) {
    return void report(
      'unfinished-translation',
      'warning',
      `not imported: the translation is ${row.unfinished}`,
    );
  }
  if (
    row.source !== undefined &&
    !isSameText(withPlainSpaces(row.source), withPlainSpaces(source))
  ) {
    const cause = row.source
      ? `the source text changed since the export, from ${JSON.stringify(row.source)} to ${JSON.stringify(source)}`
      : 'the row has lost its source text, so it may translate an older one';
    const advice = {
      error: 'export again, or pass --skip-stale or --force',
      skip: 'not imported',
      accept: 'imported all the same',
    };
    report('source-changed', severity, isNew ? `${cause}; ${advice[stale]}` : cause);
    if (stale !== 'accept') return undefined;
  }
  return isNew ? { key, source, before: current || undefined, after } : undefined;
}
