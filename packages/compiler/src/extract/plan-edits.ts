import { parseMessage } from '@glossa/core/internal';
import type { CatalogEdit } from '../exchange/edit-catalogs.ts';
import { isSameLocale } from '../formats/normalize-locale.ts';
import type { Problem } from '../problem.ts';
import type { CatalogEntry, Project } from '../project/project.ts';
import { realLocales } from '../project/resolve-config.ts';
import type { StaleTranslation } from '../project/stale-list.ts';
import type { InSourceMessage } from '../scan/usage.ts';

/** What it takes for the catalogs to agree with the code. */
export interface Plan {
  edits: CatalogEdit[];
  added: InSourceMessage[];
  changed: InSourceMessage[];
  stale: StaleTranslation[];
  problems: Problem[];
}

/** Whether two texts are one message. A catalog in another syntax may space it differently. */
export function isSameMessage(first: string, second: string): boolean {
  if (first === second) return true;
  try {
    return JSON.stringify(parseMessage(first)) === JSON.stringify(parseMessage(second));
  } catch {
    return false;
  }
}

/** Compares the messages in the code with the catalogs. A library's text never replaces the app's. */
export function planEdits({ config, catalogs }: Project, messages: InSourceMessage[]): Plan {
  const plan: Plan = { edits: [], added: [], changed: [], stale: [], problems: [] };
  const locales = realLocales(config);
  const done = new Set<string>();
  const textOf = (locale: string, key: string): CatalogEntry['message'] | undefined => {
    const entry = catalogs.get(locale)?.get(key);
    return entry?.editable ?? entry?.message;
  };

  for (const written of messages) {
    const { key, path, message, file, line, locale: named = config.defaultLocale } = written;
    if (done.has(key)) continue;
    done.add(key);
    try {
      parseMessage(message);
    } catch (error) {
      const about = { key, file, line, message: (error as Error).message };
      plan.problems.push({ code: 'invalid-message', severity: 'error', ...about });
      continue;
    }
    const locale = locales.find((each) => isSameLocale(each, named));
    if (!locale) {
      const about = {
        key,
        file,
        line,
        message: `its text is in ${named}, which is not among the config's locales`,
      };
      plan.problems.push({ code: 'not-extractable', severity: 'warning', ...about });
      continue;
    }
    const source = textOf(locale, key);
    // A text that is its own key cannot have changed: someone has reworded it in the catalog.
    const isOverridden = source && (written.library || written.form === 'text');
    if (typeof source === 'function' || isOverridden) continue;
    // Some formats cannot tell an empty text from none.
    if (isSameMessage(source ?? '', message)) continue;
    plan.edits.push({ locale, key, message, path });
    (source ? plan.changed : plan.added).push(written);
    if (!source) continue;
    for (const other of locales.filter((each) => each !== locale)) {
      const translation = textOf(other, key);
      if (!translation || typeof translation !== 'string') continue;
      plan.edits.push({ locale: other, key, stale: true });
      plan.stale.push({ locale: other, key, source, translation });
    }
  }
  return plan;
}
