import { loadProject, type Project } from '@glossa/compiler';
import { type Build, createBuild, watchFolders } from '@glossa/compiler/internal';
import type { LoaderContext } from './loader-options.ts';
import { warnInOneProcess } from './shared-log.ts';

let last: { id: string; build: Promise<Build> } | undefined;

/** The build for one call of the loader. In development its files have just been read again. */
export async function openBuild(context: LoaderContext): Promise<Build> {
  const options = context.getOptions();
  const { root, defaults, alias, isDevelopment: dev } = options;
  // A config that fails to load must still be watched, or mending it would change nothing.
  for (const file of options.configFiles) context.addDependency(file);

  async function create(): Promise<Build> {
    const load = (): Promise<Project> => loadProject({ root, defaults });
    const build = await createBuild({ load, dev, warn: warnInOneProcess });
    build.resolveWith({ alias });
    return build;
  }

  async function refresh(build: Build): Promise<Build> {
    build.scanner.invalidate();
    await build.reload();
    return build;
  }

  const id = JSON.stringify({ ...options, isEdge: undefined });
  if (last?.id !== id) last = { id, build: create() };
  else if (dev) last.build = last.build.then(refresh, create);
  return last.build;
}

/** Makes the loader's result depend on every catalog, those yet to be written included. */
export function watchCatalogs(context: LoaderContext, project: Project): void {
  for (const file of project.files) context.addDependency(file);
  if (!context.getOptions().isDevelopment) return;
  // The root holds Next's own output, whose every change would run the loader again.
  const folders = watchFolders(project).filter((folder) => !project.root.startsWith(folder));
  for (const folder of folders) context.addContextDependency(folder);
}
