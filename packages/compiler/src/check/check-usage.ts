import type { Problem } from '../problem.ts';
import { suggest } from '../project/closest.ts';
import type { Project } from '../project/project.ts';
import { finding } from '../project/severities.ts';
import type { Usage } from '../scan/usage.ts';
import { findUndefinedKeys } from '../slice/find-keys.ts';
import { findUnused } from './find-unused.ts';

/** Each suggestion reads the whole catalog, and past a few dozen the cause is not a typo. */
const MOST_SUGGESTIONS = 50;

/** Reports keys that the code uses but nothing defines, and keys that no code uses. */
export function checkUsage(project: Project, usage: Usage): Problem[] {
  const { defaultLocale } = project.config;
  const source = project.catalogs.get(defaultLocale) ?? new Map();
  // A message or file that could not be read has been reported, and is not undefined as well.
  const unread = project.problems.filter(
    ({ locale = defaultLocale, severity, code }) =>
      locale === defaultLocale && severity === 'error' && code !== 'missing-catalog',
  );
  const refused = new Set(unread.map(({ key }) => key));

  const undefinedKeys = (refused.has(undefined) ? [] : findUndefinedKeys(project, usage))
    .filter(({ key }) => !refused.has(key))
    .map((use, index) => {
      const hint = index < MOST_SUGGESTIONS ? suggest(use.key, source.keys()) : '';
      return finding('undefined-key', `the ${defaultLocale} catalog has no such key.${hint}`, use);
    });

  const unusedKeys = findUnused(project, usage).keys.map((key) =>
    finding(
      'unused-key',
      'no code uses this key; remove it, or add it to "keep"',
      source.get(key),
      defaultLocale,
    ),
  );
  return [...usage.problems, ...undefinedKeys, ...unusedKeys];
}
