import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { loadProject, type Project, ProjectError } from '@glossa/compiler';
import {
  applyEdits,
  type CatalogEdit,
  type FileWrite,
  writeTypes,
} from '@glossa/compiler/internal';
import type { Changes } from './changes.ts';

/** Adds edits of the catalogs to the changes. Throws if one cannot be made, or would be misread. */
export async function changeCatalogs(
  project: Project,
  edits: CatalogEdit[],
  changes: Changes,
): Promise<void> {
  const unread = project.problems.filter(
    ({ key, severity, code }) => !key && severity === 'error' && code !== 'missing-catalog',
  );
  const { writes, problems } =
    unread.length > 0 ? { writes: [], problems: unread } : await applyEdits(project, edits);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new ProjectError(errors, project.root);
  writeCatalogs(writes, changes);
}

/** Changes are UTF-8 text, in which the letters of another encoding would be lost. */
export function writeCatalogs(writes: FileWrite[], changes: Changes): void {
  for (const { path, content } of writes) {
    const bytes = Buffer.from(content);
    if (!isUtf8(bytes)) {
      throw new ProjectError(
        `${changes.shown(path)} is not UTF-8. Convert it, and try again. No file was changed.`,
      );
    }
    changes.write(path, bytes.toString());
  }
}

/** Writes the generated types again, if there are any, so that the edited code type-checks at once. */
export async function refreshTypes({ root, configFile, config }: Project): Promise<void> {
  if (config.types && existsSync(resolve(root, config.types)))
    await writeTypes(await loadProject({ root, configFile }));
}
