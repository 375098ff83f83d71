import type { CheckCode } from '@glossa/core';
import type { Problem } from '../problem.ts';
import type { ResolvedConfig } from './project.ts';

/** An error is something a visitor would see as broken; a warning still reads as text. */
export const DEFAULT_SEVERITIES: Record<CheckCode, Problem['severity']> = {
  'invalid-message': 'error',
  unconvertible: 'error',
  'ignored-value': 'warning',
  'wrong-locale': 'warning',
  'missing-column': 'warning',
  'empty-file': 'warning',
  'ambiguous-syntax': 'warning',
  'foreign-syntax': 'warning',
  'ambiguous-key': 'warning',
  'guessed-encoding': 'warning',
  'duplicate-key': 'error',
  'clashing-key': 'error',
  'missing-catalog': 'error',
  'missing-translation': 'warning',
  'stale-translation': 'warning',
  'extra-key': 'warning',
  'unknown-value': 'error',
  'dropped-value': 'warning',
  'unpassed-value': 'warning',
  'value-type': 'error',
  'unknown-tag': 'error',
  'dropped-tag': 'warning',
  'unpaired-tag': 'warning',
  'missing-plural': 'warning',
  'unreachable-branch': 'warning',
  'unknown-type': 'warning',
  'unknown-format': 'warning',
  'quoted-placeholder': 'warning',
  'undefined-key': 'error',
  'unused-key': 'warning',
  // Looked for only where the config gives it a severity.
  'hardcoded-text': 'warning',
  'unscanned-file': 'warning',
  'unresolved-import': 'warning',
  'not-extractable': 'warning',
};

/** A problem of one of the kinds above, at its default severity. */
export function finding(
  code: CheckCode,
  message: string,
  { file, line, key }: Pick<Problem, 'file' | 'line' | 'key'>,
  locale?: string,
): Problem {
  return { code, severity: DEFAULT_SEVERITIES[code], file, line, key, locale, message };
}

/** Gives problems the severities that the config asks for, and drops those it turns off. */
export function applySeverities(problems: Problem[], { check }: ResolvedConfig): Problem[] {
  return problems.flatMap((problem) => {
    const severity = check[problem.code as CheckCode];
    if (severity === 'off') return [];
    return severity ? { ...problem, severity } : problem;
  });
}
