import { relative, sep } from 'node:path';
import type { Problem } from '../problem.ts';
import { catalogPath } from '../project/catalog-path.ts';
import type { Project } from '../project/project.ts';
import { realLocales } from '../project/resolve-config.ts';

/** A path as exported files name it: from the root, with forward slashes on every system. */
export function portablePath({ root }: Project, path: string): string {
  return relative(root, path).split(sep).join('/');
}

/** The locales of each catalog, by portable path. Catalogs that do not exist yet are among them. */
export function localesByPath(project: Project): Map<string, Set<string>> {
  const keyOfFile = new Map<string, string>();
  for (const [key, { file }] of project.catalogs.get(project.config.defaultLocale) ?? []) {
    keyOfFile.set(file, key);
  }
  const expected = realLocales(project.config).flatMap((locale) =>
    [...keyOfFile.values()].flatMap((key) => catalogPath(project, locale, key) ?? []),
  );
  const locales = new Map<string, Set<string>>();
  for (const file of [...project.catalogFiles, ...expected]) {
    if (file.side) continue;
    const path = portablePath(project, file.path);
    locales.set(path, (locales.get(path) ?? new Set<string>()).add(file.locale));
  }
  return locales;
}

/** The errors that left whole catalogs unread, whose messages would all pass for untranslated. */
export function unreadFiles(project: Project, locales: Iterable<string>): Problem[] {
  const wanted = new Set([project.config.defaultLocale, ...locales]);
  const paths = new Set(
    project.catalogFiles.flatMap((file) => (wanted.has(file.locale) ? file.path : [])),
  );
  return project.problems.filter(
    ({ key, severity, file = '' }) => key === undefined && severity === 'error' && paths.has(file),
  );
}
