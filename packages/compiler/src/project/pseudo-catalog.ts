import { findBroken } from './find-broken.ts';
import type { Project, ProjectCatalog } from './project.ts';
import { type PseudoStyle, pseudoMessage } from './pseudo-message.ts';

const made: Record<PseudoStyle, WeakMap<ProjectCatalog, ProjectCatalog>> = {
  accented: new WeakMap(),
  rtl: new WeakMap(),
};

/** The project with the catalog of each pseudo-locale made from the default locale's. */
export function withPseudoCatalogs(project: Project): Project {
  const { defaultLocale, pseudoLocales } = project.config;
  const source: ProjectCatalog = project.catalogs.get(defaultLocale) ?? new Map();
  const catalogs = new Map(project.catalogs);

  for (const [locale, style] of Object.entries(pseudoLocales)) {
    let catalog = made[style].get(source);
    if (!catalog) {
      catalog = new Map();
      const broken = findBroken(source, defaultLocale);
      for (const [key, entry] of source) {
        if (typeof entry.message !== 'string' || broken.has(key)) continue;
        catalog.set(key, { ...entry, message: pseudoMessage(entry.message, style) });
      }
      made[style].set(source, catalog);
    }
    catalogs.set(locale, catalog);
  }
  return { ...project, catalogs };
}
