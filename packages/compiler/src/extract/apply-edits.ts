import { existsSync } from 'node:fs';
import { type CatalogEdit, type EditedCatalogs, editCatalogs } from '../exchange/edit-catalogs.ts';
import { type ConvertedFile, convertParsed } from '../formats/convert-parsed.ts';
import { contextFor, type OpenCatalog, openCatalog } from '../formats/open-catalog.ts';
import type { Problem } from '../problem.ts';
import { catalogPath } from '../project/catalog-path.ts';
import type { CatalogFile, Project } from '../project/project.ts';
import { isSameMessage } from './plan-edits.ts';

type TextEdit = CatalogEdit & { message: string };

/** The catalogs after the edits, with an error for each text that would be read as something else. */
export async function applyEdits(project: Project, edits: CatalogEdit[]): Promise<EditedCatalogs> {
  let edited = await editCatalogs(project, edits);
  const refused = new Set(edited.problems.map(({ key }) => key));
  if (edited.problems.some(({ code }) => code === 'unwritable')) {
    // Nested, a lone `error.message` passes for an entry object, and `en.title` for a locale root.
    const flat = edits.map((edit) =>
      refused.has(edit.key) ? { ...edit, path: [edit.key] } : edit,
    );
    edited = await editCatalogs(project, flat);
  }
  const batches = new Map<string, { file: CatalogFile; texts: TextEdit[] }>();
  for (const { message, ...edit } of edits) {
    const file = catalogPath(project, edit.locale, edit.key);
    if (!file || !message) continue;
    const id = `${file.locale} ${file.path}`;
    if (!batches.has(id)) batches.set(id, { file, texts: [] });
    batches.get(id)?.texts.push({ ...edit, message });
  }
  for (const { file, texts } of batches.values()) {
    const write = edited.writes.find(({ path }) => path === file.path);
    if (!write) continue;
    const before = existsSync(file.path) ? await read(project, file) : undefined;
    const after = await read(project, file, Buffer.from(write.content));
    const syntax = before?.syntax ?? (project.config.syntax ? after.syntax : 'icu');
    edited.problems.push(...findMisread(file, texts, after, syntax));
  }
  return edited;
}

/** Opens one of a project's files by itself, or `bytes` in its place. */
export function openProjectFile(
  project: Project,
  file: CatalogFile,
  bytes?: Buffer,
): Promise<OpenCatalog> {
  const { defaultLocale: sourceLocale, syntax, encoding } = project.config;
  const { path, locale, side } = file;
  const context = contextFor(path, { locale, sourceLocale, syntax, encoding, side }, () => []);
  return openCatalog(context, bytes);
}

async function read(project: Project, file: CatalogFile, bytes?: Buffer): Promise<ConvertedFile> {
  const { parsed, context } = await openProjectFile(project, file, bytes);
  return convertParsed(parsed, context);
}

function findMisread(
  { path, namespace }: CatalogFile,
  texts: TextEdit[],
  after: ConvertedFile,
  syntax: ConvertedFile['syntax'],
): Problem[] {
  const prefix = namespace ? `${namespace}.` : '';
  const messages = new Map(after.entries.map(({ key, message }) => [prefix + key, message]));
  const owners = new Map(
    [...after.sourceKeys].flatMap(([owner, keys]) => keys.map((key) => [prefix + key, owner])),
  );
  const hasNewSyntax = after.syntax !== syntax;
  return texts.flatMap(({ key, locale, message: text }): Problem[] => {
    const about = { code: 'unwritable', severity: 'error', file: path, key, locale } as const;
    if (!messages.has(key) && owners.has(key)) {
      const message = `the catalog would take this key for a form of the plural "${prefix}${owners.get(key)}". Rename it, or write one {count, plural, …} message`;
      return [{ ...about, message }];
    }
    if (!hasNewSyntax || isSameMessage(String(messages.get(key)), text)) return [];
    const message = `with this text, the catalog would pass for the "${after.syntax}" syntax. Set syntax: '${syntax}' in the config`;
    return [{ ...about, message }];
  });
}
