import { convertCatalog } from '@glossa/core/convert';
import { isSameLocale } from '../formats/normalize-locale.ts';
import type { Project } from './project.ts';
import { ProjectError } from './project-error.ts';
import { withPseudoCatalogs } from './pseudo-catalog.ts';

/** Messages that come from no catalog file, such as a content collection or a service. */
export interface AddedCatalog {
  locale: string;
  /** Nested or flat, in the config's syntax. */
  messages: object;
  /** What errors call it. */
  file: string;
  namespace?: string;
  /** `false` only fills gaps. */
  override?: boolean;
}

/** A project with more messages. The one given is left as it was. */
export function addCatalog(project: Project, added: AddedCatalog): Project {
  const { file, namespace, override = true } = added;
  const { locales, syntax } = project.config;
  const locale = locales.find((name) => isSameLocale(name, added.locale));
  if (!locale) {
    throw new ProjectError(
      `${file}: "${added.locale}" is not in "locales" (${locales.join(', ')}).`,
    );
  }
  if (typeof added.messages !== 'object' || added.messages === null) {
    throw new ProjectError(`${file}: the messages of "${locale}" must be an object.`);
  }

  const fullKey = (key: string): string => (namespace ? `${namespace}.${key}` : key);
  const converted = convertCatalog(added.messages, { locale, syntax });
  const catalog = new Map(project.catalogs.get(locale));
  for (const [name, message] of Object.entries(converted.messages)) {
    const key = fullKey(name);
    if (catalog.get(key)?.message && (!override || message === '')) continue;
    catalog.set(key, { key, message, file });
  }
  return withPseudoCatalogs({
    ...project,
    catalogs: new Map(project.catalogs).set(locale, catalog),
    problems: [
      ...project.problems.filter(
        (problem) => problem.code !== 'missing-catalog' || problem.locale !== locale,
      ),
      ...converted.problems.map((problem) => ({
        ...problem,
        key: problem.key && fullKey(problem.key),
        file,
        locale,
      })),
    ],
  });
}
