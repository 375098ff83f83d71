import { relative, resolve } from 'node:path';
import { pathTemplates } from './find-catalogs.ts';
import type { PathTemplate } from './path-template.ts';
import type { CatalogFile, Project } from './project.ts';

interface Index {
  templates: PathTemplate[];
  aliases: [name: string, locale: string][];
  /** By locale, then by path. */
  files: Map<string, Map<string, CatalogFile>>;
  /** The answer for each locale and source file, since an import asks for every key. */
  siblings: Map<string, CatalogFile | undefined>;
}

const indexes = new WeakMap<Project, Index>();

/** The configured file that holds a key in a locale, or that should. It may not exist yet. */
export function catalogPath(
  project: Project,
  locale: string,
  key: string,
): CatalogFile | undefined {
  const index = indexOf(project);
  const files = index.files.get(locale);
  if (!files || Object.hasOwn(project.config.pseudoLocales, locale)) return undefined;
  const fileOf = (owner: string): CatalogFile | undefined =>
    index.files.get(owner)?.get(project.catalogs.get(owner)?.get(key)?.file ?? '');

  const own = fileOf(locale);
  if (own) return own.side ? undefined : own;
  const source = fileOf(project.config.defaultLocale);
  // An extracted template such as `app.pot` has no place in the pattern of the others.
  const isTemplate =
    source?.side && !index.templates.some((template) => template.match(source.path));
  if (!source || isTemplate) return fileForNewKey(index, locale, key);
  const id = `${locale} ${source.path}`;
  if (!index.siblings.has(id)) index.siblings.set(id, siblingOf(index, source, locale));
  return index.siblings.get(id);
}

function indexOf(project: Project): Index {
  let index = indexes.get(project);
  if (!index) {
    const files: Index['files'] = new Map(project.config.locales.map((name) => [name, new Map()]));
    for (const file of project.catalogFiles) files.get(file.locale)?.set(file.path, file);
    const aliases = Object.entries(project.config.localeAliases ?? {});
    index = { templates: pathTemplates(project), aliases, files, siblings: new Map() };
    indexes.set(project, index);
  }
  return index;
}

/** The file that is to `locale` what `source` is to its own. */
function siblingOf(index: Index, source: CatalogFile, locale: string): CatalogFile | undefined {
  const files = index.files.get(locale);
  const template = index.templates.find((candidate) => candidate.source === source.template);
  const from = template?.match(source.path)?.spelling;
  if (!template || from === undefined) return files?.get(source.path);

  const to = spellingOf(index, template, locale);
  let path = template.fill(to, source.namespace);
  // With a `*` in the template, only the source's own path can tell the rest of the name.
  const name = relative(template.folder, source.path);
  for (let at = name.indexOf(from); !path && at >= 0; at = name.indexOf(from, at + 1)) {
    const guess = resolve(template.folder, name.slice(0, at) + to + name.slice(at + from.length));
    if (template.match(guess)?.locale === locale) path = guess;
  }
  return path === undefined
    ? undefined
    : (files?.get(path) ?? {
        path,
        locale,
        namespace: source.namespace,
        template: source.template,
      });
}

function fileForNewKey(index: Index, locale: string, key: string): CatalogFile | undefined {
  const files = [...(index.files.get(locale)?.values() ?? [])].filter(
    (file) => !file.colocated && !file.side,
  );
  const existing =
    files.find((file) => file.namespace && key.startsWith(`${file.namespace}.`)) ??
    files.find((file) => !file.namespace);
  if (existing) return existing;

  // Only a plain name may become part of a path, or a key could name a file anywhere.
  const first = /^([\p{L}\p{N}_-]+)\../u.exec(key)?.[1];
  for (const template of index.templates) {
    const namespace = template.hasNamespace ? first : undefined;
    if (template.hasNamespace && !namespace) continue;
    const path = template.fill(spellingOf(index, template, locale), namespace);
    if (path) return { path, locale, namespace, template: template.source };
  }
  return undefined;
}

function spellingOf(index: Index, template: PathTemplate, locale: string): string {
  for (const file of index.files.get(locale)?.values() ?? []) {
    if (file.template === template.source && !file.side)
      return template.match(file.path)?.spelling ?? locale;
  }
  return index.aliases.find(([, named]) => named === locale)?.[0] ?? locale;
}
