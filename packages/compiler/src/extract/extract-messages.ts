import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findUnused } from '../check/find-unused.ts';
import { unreadFiles } from '../exchange/project-paths.ts';
import { writeFilesAtomically } from '../formats/write-files-atomically.ts';
import type { Problem } from '../problem.ts';
import type { Project } from '../project/project.ts';
import { realLocales } from '../project/resolve-config.ts';
import { listSourceFiles } from '../project/source-files.ts';
import {
  readStaleTranslations,
  STALE_FILE,
  type StaleTranslation,
  staleFileText,
} from '../project/stale-list.ts';
import { scanProject, TEST_FILE } from '../scan/create-scanner.ts';
import type { InSourceMessage } from '../scan/usage.ts';
import { findConflicts } from '../slice/find-conflicts.ts';
import { applyEdits } from './apply-edits.ts';
import { isSameMessage, planEdits } from './plan-edits.ts';

export interface ExtractOptions {
  /** Deletes the unused keys, in every locale. */
  prune?: boolean;
  /** Also adds the messages of libraries that the source catalog lacks, to have them translated. */
  libraries?: boolean;
  /** Does everything but write. */
  dryRun?: boolean;
  /** Told what will be deleted, once all is valid and before anything is written. */
  onPrune?(counts: { keys: number; translations: number; locales: number }): void;
}

/** What an extraction changed. If a problem is an error, that is nothing. */
export interface ExtractResult {
  /** How many different messages the code has. */
  found: number;
  added: InSourceMessage[];
  changed: InSourceMessage[];
  /** The translations that need a look: from this run, and those still listed from earlier ones. */
  stale: StaleTranslation[];
  unused: string[];
  /** Why no key can be called unused, if that is so. */
  doubt?: string;
  /** The catalogs that were written, or would be. */
  files: string[];
  problems: Problem[];
}

/** Brings the source catalog in line with the messages that are written in the code. */
export async function extractMessages(
  project: Project,
  { prune, libraries, dryRun, onPrune }: ExtractOptions = {},
): Promise<ExtractResult> {
  const { root, catalogs, config } = project;
  const locales = realLocales(config);
  const sources = new Set((await listSourceFiles(project)).map((file) => realpathSync(file)));
  const usage = await scanProject(project);
  // Sorted, so that the order of new keys does not depend on which file imports which.
  const written = usage.messages
    .filter(({ file }) => !TEST_FILE.test(file))
    .map((message) => ({ ...message, library: message.library && !sources.has(message.file) }))
    .sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  const own = written.filter(({ library }) => !library);
  const messages = libraries ? [...own, ...written.filter(({ library }) => library)] : own;

  const plan = planEdits(project, messages);
  const { keys: unused, doubt } = findUnused(project, usage);
  const removals = (prune ? unused : []).flatMap((key) =>
    locales.filter((locale) => catalogs.get(locale)?.has(key)).map((locale) => ({ locale, key })),
  );
  const problems = [
    ...unreadFiles(project, locales),
    ...usage.problems,
    ...findConflicts(own, root),
    ...plan.problems,
  ];
  const found = new Set(messages.map(({ key }) => key)).size;
  const nothing = { found, added: [], changed: [], stale: [], unused: [], files: [], problems };
  const hasFailed = (): boolean => problems.some(({ severity }) => severity === 'error');
  if (hasFailed()) return nothing;

  const edited = await applyEdits(project, [...plan.edits, ...removals]);
  problems.push(...edited.problems);
  if (hasFailed()) return nothing;

  const id = ({ locale, key }: { locale: string; key: string }): string => `${locale} ${key}`;
  const texts = new Map(own.map(({ key, message }) => [key, message]));
  const earlier = readStaleTranslations(project);
  const [known, removed] = [new Set(earlier.map(id)), new Set(removals.map(id))];
  const fresh = plan.stale.filter((each) => !known.has(id(each)));
  // A translation is right again if its source text has been changed back.
  const open = earlier.filter(
    (each) => !removed.has(id(each)) && !isSameMessage(each.source, texts.get(each.key) ?? ''),
  );
  const unflagged = new Set(edited.unflagged.map(id));
  const listed = [...open, ...fresh.filter((each) => unflagged.has(id(each)))];

  const translations = removals.filter(({ locale }) => locale !== config.defaultLocale);
  if (removals.length > 0) {
    const inLocales = new Set(translations.map(({ locale }) => locale)).size;
    onPrune?.({ keys: unused.length, translations: translations.length, locales: inLocales });
  }
  if (!dryRun) {
    const list = { path: join(root, STALE_FILE), content: staleFileText(listed) };
    const isCurrent = existsSync(list.path) && readFileSync(list.path, 'utf8') === list.content;
    await writeFilesAtomically([
      ...edited.writes,
      ...(listed.length === 0 || isCurrent ? [] : [list]),
    ]);
    if (listed.length === 0) rmSync(list.path, { force: true });
  }
  const { added, changed } = plan;
  const files = edited.writes.map(({ path }) => path);
  return { found, added, changed, stale: [...open, ...fresh], unused, doubt, files, problems };
}
