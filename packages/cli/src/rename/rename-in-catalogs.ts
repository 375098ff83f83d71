import { type Project, ProjectError } from '@glossa/compiler';
import {
  type CatalogEdit,
  STALE_FILE,
  type StaleTranslation,
  staleFileText,
} from '@glossa/compiler/internal';
import type { Changes } from '../edit/changes.ts';
import { changeCatalogs } from '../edit/edit-catalogs.ts';
import { readJson } from '../edit/edit-json.ts';
import type { Rename } from './renaming.ts';

/** Moves the messages in every locale, with their descriptions and their marks as out of date. */
export async function renameInCatalogs(
  project: Project,
  rename: Rename,
  changes: Changes,
): Promise<void> {
  const edits: CatalogEdit[] = [];
  const catalogs = new Map(project.catalogs);
  for (const [locale, catalog] of project.catalogs) {
    if (Object.hasOwn(project.config.pseudoLocales, locale)) continue;
    const planned = new Map(catalog);
    for (const entry of catalog.values()) {
      const { message, note, stale, file, line } = entry;
      const key = rename(entry.key);
      if (key === entry.key) continue;
      if (typeof message !== 'string') {
        const cause = 'a message that is a function cannot be moved. Rename it by hand';
        throw new ProjectError(
          [{ code: 'unwritable', severity: 'error', file, line, key: entry.key, message: cause }],
          project.root,
        );
      }
      edits.push({ locale, key: entry.key }, { locale, key, message, note, stale });
      // It stays in its file, unless that file's name is the namespace that it leaves.
      const { namespace } = project.catalogFiles.find(({ path }) => path === file) ?? {};
      if (!namespace || key.startsWith(`${namespace}.`)) planned.set(key, { ...entry, key });
    }
    catalogs.set(locale, planned);
  }
  await changeCatalogs({ ...project, catalogs }, edits, changes);

  for (const { path, namespace } of project.catalogFiles) {
    const isLeft = namespace && rename(namespace) !== namespace;
    if (isLeft && /^\s*(export default\s*)?(\{\s*\};?)?\s*$/.test(changes.read(path) ?? ''))
      changes.remove(path);
  }
  const stale = readJson<StaleTranslation[]>(changes, STALE_FILE);
  if (stale?.some(({ key }) => rename(key) !== key)) {
    changes.write(
      STALE_FILE,
      staleFileText(stale.map((each) => ({ ...each, key: rename(each.key) }))),
    );
  }
}
