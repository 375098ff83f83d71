import { toReference } from '../link/findings.ts';
import { ANYTHING, concatenate } from '../link/pattern.ts';
import { createShapeEvaluator } from '../link/shape-evaluator.ts';
import type { KeyReference } from '../usage.ts';
import type { Module } from './module-graph.ts';

/**
 * The keys in calls whose `t` has no origin in the code, such as `req.t('key')`. A wholly computed
 * one counts only if such a `t` can exist. Otherwise it was passed in, and its namespace is kept.
 */
export function looseReferences(modules: Module[]): KeyReference[] {
  const hasStrayTranslators = modules.some(({ findings }) => findings?.losesInstance);
  return modules.flatMap(({ id: file, summary, surroundings, findings }) => {
    const { patternsOf } = createShapeEvaluator(surroundings);
    return summary.looseCalls
      .filter(({ end }) => !findings?.tracedCalls.has(end))
      .flatMap(({ key, isRaw }) => {
        const keys = patternsOf(key);
        const below = isRaw ? concatenate(concatenate(keys, [['.']]), ANYTHING) : [];
        return [...keys, ...below].map((pattern) =>
          toReference(pattern, { kind: 'loose', file, line: key.line }),
        );
      })
      .filter(({ key }) => key || hasStrayTranslators);
  });
}
