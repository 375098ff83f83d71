import type { Project } from '@glossa/compiler';
import {
  planRename,
  STALE_FILE,
  type StaleTranslation,
  staleFileText,
} from '@glossa/compiler/internal';
import type { Changes } from '../edit/changes.ts';
import { changeCatalogs, writeCatalogs } from '../edit/edit-catalogs.ts';
import { readJson } from '../edit/edit-json.ts';
import type { Rename } from './renaming.ts';

/** Moves the messages in every locale, with their descriptions and their marks as out of date. */
export async function renameInCatalogs(
  project: Project,
  rename: Rename,
  changes: Changes,
): Promise<void> {
  const plan = await planRename(project, rename);
  await changeCatalogs(plan.project, plan.edits, changes);
  writeCatalogs(plan.writes, changes);
  for (const { from, to } of plan.moves) changes.move(from, to);

  for (const { path, namespace } of project.catalogFiles) {
    const isLeft = namespace && rename(namespace) !== namespace;
    if (
      isLeft &&
      changes.exists(path) &&
      /^\s*(export default\s*)?(\{\s*\};?)?\s*$/.test(changes.read(path) ?? '')
    )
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
