import { createScanner, loadProject, type Project } from '@glossa/compiler';
import { watchFolders } from '@glossa/compiler/internal';
import type { LoaderContext } from './loader-options.ts';

export interface Session {
  project: Project;
  scanner: ReturnType<typeof createScanner>;
}

let last: { id: string; project: Promise<Project>; scanner: Session['scanner'] } | undefined;

/** The project and scanner for one call of the loader: shared in a build, and fresh in development. */
export async function openSession(context: LoaderContext): Promise<Session> {
  const options = context.getOptions();
  const { root, defaults, alias, isDevelopment } = options;
  const id = JSON.stringify(options);
  const load = (): Promise<Project> => loadProject({ root, defaults });
  if (last?.id !== id) {
    last = { id, project: load(), scanner: createScanner({ root, alias }) };
  } else if (isDevelopment) {
    last.project = load();
    last.scanner.invalidate();
  }
  const { scanner, project } = last;
  // A config that fails to load must still be watched, or mending it would change nothing.
  for (const file of options.configFiles) context.addDependency(file);
  return { project: await project, scanner };
}

/** Makes the loader's result depend on every catalog, those yet to be written included. */
export function watchCatalogs(context: LoaderContext, project: Project): void {
  for (const file of project.files) context.addDependency(file);
  if (!context.getOptions().isDevelopment) return;
  // The root holds Next's own output, whose every change would run the loader again.
  const folders = watchFolders(project).filter((folder) => !project.root.startsWith(folder));
  for (const folder of folders) context.addContextDependency(folder);
}
