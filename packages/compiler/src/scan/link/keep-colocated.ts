import { COLOCATED_SUFFIX, colocatedNamespace } from '../../project/find-catalogs.ts';
import type { Step, Summary } from '../summary/summary.ts';
import type { Recorder } from './findings.ts';
import { exactTexts } from './pattern.ts';
import type { ShapeEvaluator, Surroundings } from './shape-evaluator.ts';

/** Keeps all of a co-located file that is read as data, or under another name than its own. */
export function keepColocated(
  { origin, steps }: Summary['flows'][number],
  { root, targetsOf }: Surroundings,
  { apiOf, groupNamespace }: ShapeEvaluator,
  { keep }: Recorder,
): void {
  for (const path of targetsOf(origin.request).filter((id) => id.endsWith(COLOCATED_SUFFIX))) {
    const namespace = colocatedNamespace(root, path);
    const isFollowed = (step: Step): boolean =>
      step.op === 'pass' &&
      apiOf(step.callee) === 'colocated' &&
      exactTexts(groupNamespace('colocated', step.args))?.join() === namespace;
    for (const step of steps.flatMap((first) => (first.op === 'flow' ? first.next : first))) {
      if (!isFollowed(step)) keep([[namespace]], step);
    }
  }
}
