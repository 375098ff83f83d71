import type { Problem } from '../problem.ts';
import { fallbackLocales } from './fallback-locales.ts';
import { findCatalogs } from './find-catalogs.ts';
import { type LoadOptions, loadConfig } from './load-config.ts';
import type { CatalogFile, LoadedConfig, OnProgress, Project } from './project.ts';
import { withPseudoCatalogs } from './pseudo-catalog.ts';
import { localeReader, type Readings } from './read-locale.ts';
import { realLocales } from './resolve-config.ts';
import { finding } from './severities.ts';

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
  const catalogFiles = await findCatalogs(loaded);
  return assemble(loaded, catalogFiles, localeReader(loaded, catalogFiles), options.onProgress);
}

/**
 * Gives, for each of `locales` in turn, the project as if it had only that locale and its
 * fallbacks. The others are not held, so memory does not grow with their number.
 */
export async function* loadEachLocale(
  loaded: LoadedConfig,
  locales: string[],
): AsyncGenerator<[locale: string, project: Project]> {
  const catalogFiles = await findCatalogs(loaded);
  const { config } = loaded;
  const readings: Readings = new Map();
  const readLocale = localeReader(loaded, catalogFiles, readings);
  for (const locale of locales) {
    const needed = [...new Set([config.defaultLocale, locale, ...fallbackLocales(loaded, locale)])];
    for (const held of readings.keys()) if (!needed.includes(held)) readings.delete(held);
    const pseudoLocales = Object.fromEntries(
      Object.entries(config.pseudoLocales).filter(([name]) => name === locale),
    );
    const narrowed = { ...loaded, config: { ...config, locales: needed, pseudoLocales } };
    yield [locale, await assemble(narrowed, catalogFiles, readLocale)];
  }
}

async function assemble(
  loaded: LoadedConfig,
  catalogFiles: CatalogFile[],
  readLocale: ReturnType<typeof localeReader>,
  onProgress?: OnProgress,
): Promise<Project> {
  const locales = realLocales(loaded.config);
  const catalogs: Project['catalogs'] = new Map();
  const problems = new Map<string, Problem>();

  for (const locale of locales) {
    onProgress?.(locale, catalogs.size, locales.length);
    const contents = await readLocale(locale);
    catalogs.set(locale, contents.catalog);
    // A file that holds several locales tells each of them the same thing.
    for (const problem of contents.problems) {
      const id = [problem.file, problem.line, problem.key, problem.message].join('\0');
      if (!problems.has(id)) problems.set(id, problem);
    }
  }

  const files = [...new Set([...loaded.files, ...catalogFiles.map((file) => file.path)])];
  const project = { ...loaded, files, catalogFiles, catalogs, problems: [...problems.values()] };
  project.problems.push(...missingSource(project));
  return withPseudoCatalogs(project);
}

/** A mistyped `messages` must not pass for a project that has no messages. */
function missingSource({ config, configFile, catalogs, catalogFiles }: Project): Problem[] {
  const { defaultLocale: locale, messages } = config;
  const hasSource =
    catalogs.get(locale)?.size || catalogFiles.some((file) => file.locale === locale);
  if (hasSource || messages.length === 0) return [];
  const paths = messages.map((template) => template.replaceAll('{locale}', locale)).join(' or ');
  const message = `the default locale has no catalog at ${paths}; create it, or correct "messages"`;
  return [finding('missing-catalog', message, { file: configFile }, locale)];
}
