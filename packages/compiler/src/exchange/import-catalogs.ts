import { removeLeftovers, writeFilesAtomically } from '../formats/write-files-atomically.ts';
import type { Problem } from '../problem.ts';
import type { Project } from '../project/project.ts';
import { checkTranslation } from './check-translation.ts';
import { editCatalogs } from './edit-catalogs.ts';
import { findChange } from './find-change.ts';
import { unreadFiles } from './project-paths.ts';
import { type ReturnedRow, type ReturnOptions, readExchangeFiles } from './read-exchange-files.ts';

/** How to import. */
export interface ImportOptions extends ReturnOptions {
  /** Does everything but write. */
  dryRun?: boolean;
  /** What becomes of a row whose source text or translation was edited since the export. Default: `error`. */
  stale?: 'error' | 'skip' | 'accept';
}

/** What an import changed. If a problem is an error, that is nothing. */
export interface ImportResult {
  changes: { locale: string; key: string; before?: string; after: string }[];
  /** The catalogs that were written, or would be. */
  files: string[];
  problems: Problem[];
}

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
    const change = findChange(project, row, options.stale ?? 'error', report);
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
    listed.map(({ locale, key, after }) => ({ locale, key, message: after, isExact: true })),
  );
  const all = [...problems, ...edited.problems];
  if (hasErrors(all)) return { changes: [], files: [], problems: all };
  if (!options.dryRun) {
    await writeFilesAtomically(edited.writes);
    await removeLeftovers(project.catalogFiles.map(({ path }) => path));
  }
  return { changes: listed, files: edited.writes.map(({ path }) => path), problems: all };
}

function hasErrors(problems: Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}
