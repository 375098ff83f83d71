import type { CatalogEntry, Project } from './project.ts';

const NAMED = /\{[^{},]+,\s*format\s*,/;

const known = new WeakMap<Project, boolean>();

/**
 * Whether translators need the `formatters` option: for the app's own, for a message that names
 * one, or for i18next's numbers and dates, which take options at the call. Else it costs no bytes.
 */
export function usesFormatters(project: Project): boolean {
  const { config, catalogs } = project;
  const isAsked = ({ message, takesOptions = false }: CatalogEntry): boolean =>
    takesOptions || (typeof message === 'string' && NAMED.test(message));
  if (!known.has(project)) {
    const isUsed = [...catalogs.values()].some((catalog) => [...catalog.values()].some(isAsked));
    known.set(project, config.formatters !== undefined || isUsed);
  }
  return known.get(project) as boolean;
}
