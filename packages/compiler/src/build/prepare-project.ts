import type { CheckCode } from '@glossa/core';
import { checkCatalogs } from '../check/check-catalogs.ts';
import { measureCoverage, summarizeMissing } from '../check/coverage.ts';
import type { Problem } from '../problem.ts';
import { findBroken } from '../project/find-broken.ts';
import type { Project } from '../project/project.ts';
import { listProblems, ProjectError } from '../project/project-error.ts';
import { realLocales } from '../project/resolve-config.ts';
import { applySeverities } from '../project/severities.ts';
import { writeTypes } from '../typegen/write-types.ts';

const WARNINGS_IN_LOG = 10;

const BROKEN = new Set(['invalid-message', 'unconvertible', 'limit-exceeded']);

/** These break no message, so a build goes on unless the config says otherwise. */
const SURVIVABLE = new Set(['duplicate-key', 'clashing-key', 'missing-catalog']);

/** What a build cares about: files and messages that cannot be used, and what the config adds. */
export function buildProblems(project: Project): Problem[] {
  const { config, catalogs } = project;
  const broken = realLocales(config).flatMap((locale) => [
    ...findBroken(catalogs.get(locale) ?? new Map(), locale).values(),
  ]);
  const demanded = Object.values(config.check).includes('error')
    ? checkCatalogs(project).filter(
        ({ code }) => code !== 'invalid-message' && config.check[code as CheckCode] === 'error',
      )
    : [];
  const survivable = ({ code, key, locale = config.defaultLocale }: Problem): boolean =>
    // A translator's mistake costs one message, whose fallback is shown.
    SURVIVABLE.has(code) || (key !== undefined && locale !== config.defaultLocale);
  const found = [...project.problems, ...broken].map(
    (problem): Problem => (survivable(problem) ? { ...problem, severity: 'warning' } : problem),
  );
  return applySeverities([...found, ...demanded], config);
}

/** How a build plugin wants to hear about a project. */
export interface PrepareOptions {
  warn(text: string): void;
  /** In development, a translation that the config requires may still be on its way. */
  dev?: boolean;
}

/**
 * What a build plugin does after each load: writes the types, throws on a broken source message, and
 * warns about the rest, missing translations included.
 */
export async function prepareProject(project: Project, options: PrepareOptions): Promise<void> {
  const problems = buildProblems(project).filter(
    ({ code }) => !(options.dev && code === 'missing-translation'),
  );
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new ProjectError(errors, project.root);
  try {
    await writeTypes(project);
  } catch (error) {
    // A read-only checkout can still be built.
    options.warn(`The types could not be written: ${(error as Error).message}`);
  }
  // What a visitor will notice goes first, since the list is cut off.
  problems.sort((a, b) => Number(BROKEN.has(b.code)) - Number(BROKEN.has(a.code)));
  if (problems.length > 0) options.warn(listProblems(problems, project.root, WARNINGS_IN_LOG));
  const missing = summarizeMissing(project, measureCoverage(project));
  if (missing) options.warn(missing);
}
