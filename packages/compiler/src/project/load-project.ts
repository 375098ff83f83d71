import type { Problem } from '../problem.ts';
import { findCatalogs } from './find-catalogs.ts';
import { type LoadOptions, loadConfig } from './load-config.ts';
import type { Project } from './project.ts';
import { readLocale } from './read-locale.ts';

/** Where a project is, and whom to tell how far the reading has come. */
export interface ProjectOptions extends LoadOptions {
  onProgress?(locale: string, done: number, total: number): void;
}

/**
 * Reads a config and all its catalogs. A bad config throws a `ProjectError`; a bad catalog is among
 * `problems`. Call it again after a change: locales whose files are the same are not read twice.
 */
export async function loadProject(options: ProjectOptions = {}): Promise<Project> {
  const loaded = await loadConfig(options);
  const { locales } = loaded.config;
  const catalogFiles = await findCatalogs(loaded);
  const catalogs: Project['catalogs'] = new Map();
  const problems = new Map<string, Problem>();

  for (const locale of locales) {
    options.onProgress?.(locale, catalogs.size, locales.length);
    const files = catalogFiles.filter((file) => file.locale === locale);
    const contents = await readLocale(loaded, locale, files);
    catalogs.set(locale, contents.catalog);
    // A file that holds several locales tells each of them the same thing.
    for (const problem of contents.problems) {
      const id = [problem.file, problem.line, problem.key, problem.message].join('\0');
      if (!problems.has(id)) problems.set(id, problem);
    }
  }

  const files = [...new Set([...loaded.files, ...catalogFiles.map((file) => file.path)])];
  return { ...loaded, files, catalogFiles, catalogs, problems: [...problems.values()] };
}
