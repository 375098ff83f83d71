import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from './project.ts';
import { ProjectError } from './project-error.ts';

/** Remembers the stale translations of formats that, unlike PO and XLIFF, cannot mark them. */
export const STALE_FILE = 'glossa.stale.json';

/** A translation whose source text has changed since it was made. */
export interface StaleTranslation {
  locale: string;
  key: string;
  /** The source text that it translates. */
  source: string;
  translation: string;
}

/** The listed translations that are still as they were when their source text changed. */
export function readStaleTranslations({ root, catalogs }: Project): StaleTranslation[] {
  const path = join(root, STALE_FILE);
  if (!existsSync(path)) return [];
  try {
    const listed: StaleTranslation[] = JSON.parse(readFileSync(path, 'utf8').trim());
    return listed.filter(({ locale, key, translation }) => {
      const entry = catalogs.get(locale)?.get(key);
      return typeof translation === 'string' && (entry?.editable ?? entry?.message) === translation;
    });
  } catch (error) {
    const cause = (error as Error).message;
    throw new ProjectError(`${STALE_FILE} is no JSON list (${cause}). Mend or delete it.`);
  }
}

/** The text of the file, sorted so that its diffs stay small. */
export function staleFileText(stale: StaleTranslation[]): string {
  const id = ({ locale, key }: StaleTranslation): string => `${locale} ${key}`;
  const sorted = stale.toSorted((first, second) => (id(first) < id(second) ? -1 : 1));
  return `${JSON.stringify(sorted, null, 2)}\n`;
}
