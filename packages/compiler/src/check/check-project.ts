import type { Problem } from '../problem.ts';
import type { OnProgress, Project } from '../project/project.ts';
import { applySeverities, finding } from '../project/severities.ts';
import { readStaleTranslations } from '../project/stale-list.ts';
import { scanProject } from '../scan/create-scanner.ts';
import type { Usage } from '../scan/usage.ts';
import { checkCatalogs } from './check-catalogs.ts';
import { checkPassedValues } from './check-passed-values.ts';
import { checkUsage } from './check-usage.ts';

/** Everything that `glossa check` reports, at the config's severities. No file is changed. */
export async function checkProject(
  project: Project,
  { onProgress }: { onProgress?: OnProgress } = {},
): Promise<Problem[]> {
  const usage = await scanProject(project);
  // A project that writes its messages in the code needs no catalog for them.
  const read = project.problems.filter(
    ({ code }) => code !== 'missing-catalog' || usage.messages.length === 0,
  );
  const whole = withInSource(project, usage);
  return applySeverities(
    [
      ...read,
      ...checkCatalogs(whole, onProgress),
      ...checkPassedValues(whole, usage),
      ...checkStale(project),
      ...checkUsage(project, usage),
    ],
    project.config,
  );
}

/** The translations that `glossa extract` flagged when their source text changed. */
function checkStale(project: Project): Problem[] {
  return readStaleTranslations(project).map(({ locale, key }) => {
    const entry = project.catalogs.get(locale)?.get(key) ?? { key };
    return finding(
      'stale-translation',
      'the source text has changed since this was translated',
      entry,
      locale,
    );
  });
}

/** Adds the messages written in code to the default locale's, as the source of their translations. */
function withInSource(project: Project, { messages }: Usage): Project {
  const { defaultLocale } = project.config;
  if (messages.length === 0) return project;
  const source = new Map(project.catalogs.get(defaultLocale));
  const catalogs = [...project.catalogs.values()];
  for (const { key, message, file, line, library } of messages) {
    // A library's text is the app's concern only once the app translates it.
    if (library && !catalogs.some((catalog) => catalog.has(key))) continue;
    if (!source.get(key)?.message) source.set(key, { key, message, file, line });
  }
  return { ...project, catalogs: new Map(project.catalogs).set(defaultLocale, source) };
}
