import { basename } from 'node:path';
import type { Project } from '@glossa/compiler';
import { catalogFileAt, importedCatalog } from '@glossa/compiler/internal';

/** The catalog formats that Turbopack can import with no loader of the user's. */
const IMPORTABLE = /\.(?:json|m?[jt]s)$/;

/** The catalog files that an app may import, to give them to a provider or translator itself. */
export function importableCatalogs(project: Project): string[] {
  return project.catalogFiles
    .map(({ path }) => path)
    .filter((path) => IMPORTABLE.test(path) && catalogFileAt(project, path));
}

/** What an import of a catalog gives: its messages precompiled, as the browser has no parser. */
export function precompileCatalog(project: Project, path: string): string | undefined {
  const file = catalogFileAt(project, path);
  // A module with functions imports itself as written, and Turbopack takes no absolute path.
  const [absolute, relative] = [path.replaceAll('\\', '/'), `./${basename(path)}`].map(
    (specifier) => JSON.stringify(`${specifier}?`).slice(0, -1),
  ) as [string, string];
  return file && importedCatalog(project, file)?.replaceAll(absolute, () => relative);
}
