import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CatalogEdit } from '../exchange/edit-catalogs.ts';
import { rowText } from '../exchange/row-text.ts';
import { convertParsed } from '../formats/convert-parsed.ts';
import { encodeText } from '../formats/encoding/decode-text.ts';
import { FileError } from '../formats/file-error.ts';
import type { OpenCatalog } from '../formats/open-catalog.ts';
import { pathInList } from '../formats/tree/rename-members.ts';
import { type FileWrite, isReadOnly } from '../formats/write-files-atomically.ts';
import { catalogPath } from '../project/catalog-path.ts';
import type { CatalogFile, Project } from '../project/project.ts';
import { ProjectError } from '../project/project-error.ts';
import { openProjectFile } from './apply-edits.ts';

type Rename = (key: string) => string;

/** What it takes to rename keys. The first two keep every entry as it is written. */
export interface RenamePlan {
  /** Files that are a whole namespace. */
  moves: { from: string; to: string }[];
  writes: FileWrite[];
  /** For the other messages, which are removed and written anew. */
  edits: CatalogEdit[];
  /** The project in which `edits` find their files. */
  project: Project;
}

/** Plans to move messages in every locale. `rename` gives most keys back as they are. */
export async function planRename(project: Project, rename: Rename): Promise<RenamePlan> {
  const plan: RenamePlan = { moves: [], writes: [], edits: [], project };
  const rewritten: CatalogFile[] = [];
  const touched = new Set(
    [...project.catalogs.values()].flatMap((catalog) =>
      [...catalog.values()].flatMap(({ key, file }) => (rename(key) === key ? [] : file)),
    ),
  );
  // Unfinished translations are in no catalog, and move all the same.
  for (const path of new Set(project.catalogFiles.map((file) => file.path))) {
    const uses = project.catalogFiles.filter((file) => file.path === path);
    const to = newPathOf(project, uses, rename);
    const content = to ? undefined : await renameInPlace(project, uses, rename);
    if (to) plan.moves.push({ from: path, to });
    else if (content) plan.writes.push({ path, content });
    else if (touched.has(path)) rewritten.push(...uses);
  }
  const rest = await rewrite(project, rewritten, rename);
  const kept = new Set([...plan.moves.map(({ to }) => to), ...plan.writes.map(({ path }) => path)]);
  const isShared = rest.edits.some(({ locale, key }) =>
    kept.has(catalogPath(rest.project, locale, key)?.path ?? ''),
  );
  // A file can be changed in only one of the ways.
  return isShared
    ? { moves: [], writes: [], ...(await rewrite(project, project.catalogFiles, rename)) }
    : { ...plan, ...rest };
}

/** Where a file goes whose namespace is renamed, if that place is free. */
function newPathOf(project: Project, [file]: CatalogFile[], rename: Rename): string | undefined {
  if (!file?.namespace || file.colocated || rename(file.namespace) === file.namespace) return;
  const namespace = rename(file.namespace);
  const target = catalogPath(project, file.locale, `${namespace}.key`);
  const fits = target?.namespace === namespace && extname(target.path) === extname(file.path);
  return fits && !existsSync(target.path) ? target.path : undefined;
}

/** A file's content with its keys renamed, if it then has the same messages in each of its locales. */
async function renameInPlace(
  project: Project,
  uses: CatalogFile[],
  rename: Rename,
): Promise<Buffer | undefined> {
  const [file] = uses as [CatalogFile];
  const prefix = file.namespace ? `${file.namespace}.` : '';
  const messagesOf = ({ parsed, context }: OpenCatalog, name: Rename): Map<string, string> =>
    new Map(
      convertParsed(parsed, context).entries.map(({ key, message }) => [
        name(prefix + key),
        String(message),
      ]),
    );
  try {
    const { parsed, decoded } = await openProjectFile(project, file);
    const moved = parsed.entries.filter(({ key }) => rename(prefix + key) !== prefix + key);
    const stays = moved.every(({ key }) => rename(prefix + key).startsWith(prefix));
    if (!stays || !parsed.rename || isReadOnly(file.path)) return undefined;
    const text = await parsed.rename((key) => rename(prefix + key).slice(prefix.length));
    if (text === decoded.text) return undefined;
    const content = encodeText(text, decoded);
    for (const use of uses) {
      const expected = messagesOf(await openProjectFile(project, use), rename);
      const found = messagesOf(await openProjectFile(project, use, content), (key) => key);
      if (!isDeepStrictEqual(found, expected)) return undefined;
    }
    return content;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

/** Edits that write the messages of some files anew, with their descriptions and stale marks. */
async function rewrite(
  project: Project,
  files: CatalogFile[],
  rename: Rename,
): Promise<Pick<RenamePlan, 'edits' | 'project'>> {
  const edits: CatalogEdit[] = [];
  const catalogs = new Map([...project.catalogs].map(([name, all]) => [name, new Map(all)]));
  const sources = project.catalogs.get(project.config.defaultLocale);
  for (const use of files) {
    const { locale, namespace, path: file } = use;
    const prefix = namespace ? `${namespace}.` : '';
    const { parsed } = await openProjectFile(project, use);
    const paths = new Map(parsed.entries.map(({ key, path }) => [prefix + key, path]));
    for (const entry of project.catalogs.get(locale)?.values() ?? []) {
      const key = rename(entry.key);
      if (entry.file !== file || key === entry.key || entry.untranslated) continue;
      edits.push({ locale, key: entry.key });
      if (entry.formOf) continue;
      const { note, stale, line } = entry;
      const message = rowText(entry, sources?.get(entry.key) ?? entry);
      const refuse = (cause: string): ProjectError =>
        new ProjectError(
          [{ code: 'unwritable', severity: 'error', file, line, key: entry.key, message: cause }],
          project.root,
        );
      if (typeof message !== 'string')
        throw refuse('a message that is a function cannot be moved. Rename it by hand');
      if (entry.hasVariants && !project.config.syntax)
        throw refuse("its new file may not show its variants. Set syntax: 'i18next' in the config");
      const path = pathInList(paths.get(entry.key), key);
      edits.push({ locale, key, message, note, stale, path, isExact: true });
      // It stays in its file, unless that file's name is the namespace that it leaves.
      if (key.startsWith(prefix)) catalogs.get(locale)?.set(key, { ...entry, key });
    }
  }
  return { edits, project: { ...project, catalogs } };
}
