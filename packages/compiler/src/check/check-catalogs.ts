import type { MessageDescription } from '@glossa/core/internal';
import type { Problem } from '../problem.ts';
import { catalogPath } from '../project/catalog-path.ts';
import { hasSyntax, syntaxProblem } from '../project/find-broken.ts';
import { placeOf } from '../project/place-of.ts';
import type { CatalogEntry, OnProgress, Project } from '../project/project.ts';
import { realLocales } from '../project/resolve-config.ts';
import { finding } from '../project/severities.ts';
import { checkMessage, findQuoted } from './check-message.ts';
import { compareMessages } from './compare-messages.ts';
import { localeCoverage } from './coverage.ts';
import { messageShape, PLAIN } from './message-shape.ts';
import type { Report } from './report.ts';

/** Checks every message by itself and against the default locale. Severities are the defaults. */
export function checkCatalogs(project: Project, onProgress?: OnProgress): Problem[] {
  const { config, catalogs } = project;
  const sourceLocale = config.defaultLocale;
  const sources = catalogs.get(sourceLocale) ?? new Map();
  const sourceShapes = new Map<string, MessageDescription>();
  const problems: Problem[] = [];
  // A message that could not be read has its problem already, and is not missing on top of that.
  const refused = new Set(project.problems.map(({ locale, key }) => `${locale} ${key}`));
  const unreadable = new Set(
    project.problems
      .filter(({ key, severity }) => !key && severity === 'error')
      .map(({ file }) => file),
  );
  const isUnread = (locale: string, key: string): boolean =>
    refused.has(`${locale} ${key}`) ||
    unreadable.has(catalogPath(project, locale, key)?.path ?? '');

  const checkEntry = (entry: CatalogEntry, locale: string): void => {
    const { key, message } = entry;
    const report: Report = (code, text) => problems.push(finding(code, text, entry, locale));
    if (message === '') return;
    if (locale !== sourceLocale && sources.size > 0 && !sources.has(key)) {
      if (!isUnread(sourceLocale, key)) {
        report('extra-key', `the ${sourceLocale} catalog has no such key; rename or remove it`);
      }
    }
    if (typeof message !== 'string') return;

    let shape = PLAIN;
    try {
      if (hasSyntax(message)) shape = messageShape(message);
    } catch (error) {
      problems.push(syntaxProblem(entry, locale, error));
      return;
    }
    const source = sourceShapes.get(key);
    if (locale === sourceLocale) sourceShapes.set(key, shape);
    if (shape === PLAIN && (source ?? PLAIN) === PLAIN) return;

    checkMessage(shape, locale, config, report);
    const quoted = findQuoted(shape);
    if (quoted.size > 0) {
      const cause = `an apostrophe turns ${[...quoted.values()].join(', ')} into text`;
      report('quoted-placeholder', `${cause}; write '' or ’ for an apostrophe`);
    }
    // What the source has quoted by accident, a translation is right to use.
    if (locale === sourceLocale && quoted.size > 0) sourceShapes.delete(key);
    if (source) compareMessages(shape, source, sourceLocale, quoted, report);
  };

  const locales = new Set([sourceLocale, ...realLocales(config)]);
  let done = 0;
  for (const locale of locales) {
    onProgress?.(locale, done++, locales.size);
    const catalog = catalogs.get(locale);
    for (const entry of catalog?.values() ?? []) checkEntry(entry, locale);

    for (const key of localeCoverage(project, locale, false).missing) {
      if (isUnread(locale, key)) continue;
      const empty = catalog?.get(key);
      const file = catalogPath(project, locale, key)?.path;
      const message = empty
        ? `the ${locale} translation is missing: its text is empty`
        : `the ${locale} translation is missing${file ? ` from ${placeOf({ file }, project.root)}` : ''}`;
      problems.push(finding('missing-translation', message, empty ?? sources.get(key), locale));
    }
  }
  return problems;
}
