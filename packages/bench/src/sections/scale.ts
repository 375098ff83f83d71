import type { Effort } from '../harness/effort.ts';
import type { Section } from '../report/section.ts';
import { measureBuilds } from '../scale/measure-builds.ts';
import { measureCalls } from '../scale/measure-calls.ts';

/** Glossa against itself, at ten times the usual size. */
export async function scale(effort: Effort): Promise<Section> {
  const parts = [await measureCalls(effort), await measureBuilds(effort)];
  return {
    tables: parts.flatMap(({ tables }) => tables),
    targets: parts.flatMap(({ targets }) => targets),
  };
}
