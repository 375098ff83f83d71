import type { Problem } from '../problem.ts';
import type { Project } from '../project/project.ts';
import { checkCatalogs, type OnProgress } from './check-catalogs.ts';
import { applySeverities } from './severities.ts';

/** Everything that `glossa check` reports, at the config's severities. No file is changed. */
export async function checkProject(
  project: Project,
  { onProgress }: { onProgress?: OnProgress } = {},
): Promise<Problem[]> {
  return applySeverities(
    [...project.problems, ...checkCatalogs(project, onProgress)],
    project.config,
  );
}
