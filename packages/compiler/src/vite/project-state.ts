import { type PrepareOptions, prepareProject } from '../build/prepare-project.ts';
import type { LoadOptions } from '../project/load-config.ts';
import { loadProject } from '../project/load-project.ts';
import type { Project } from '../project/project.ts';
import { toViteError } from './vite-error.ts';

/** A project that is read again as its files change. */
export interface ProjectState {
  /** The last one that could be read, which may have broken messages. */
  readonly latest: Project;
  /** Waits for any reading under way, and throws if the project is broken. */
  valid(): Promise<Project>;
  /** Reads and checks the files, and writes the types. Throws as `valid` does. */
  reload(): Promise<Project>;
}

/** Throws if the config is unusable, since nothing can be served or watched without one. */
export async function createProjectState(
  options: LoadOptions,
  { warn, dev }: PrepareOptions,
): Promise<ProjectState> {
  let latest = await loadProject(options);
  let current: Promise<Project> | undefined;
  let warnings = new Set<string>();

  async function read(): Promise<Project> {
    const known = warnings;
    const heard = new Set<string>();
    // Each save would otherwise repeat the list of missing translations.
    const warnOnce = (text: string): void => {
      if (heard.add(text) && !known.has(text)) warn(text);
    };
    await prepareProject(latest, { warn: warnOnce, dev });
    warnings = heard;
    return latest;
  }

  const rethrow = (error: unknown): never => {
    throw toViteError(error);
  };

  return {
    get latest() {
      return latest;
    },
    valid() {
      current ??= read();
      return current.catch(rethrow);
    },
    reload() {
      const next = async (): Promise<Project> => {
        latest = await loadProject(options);
        return read();
      };
      current = current?.then(next, next) ?? next();
      return current.catch(rethrow);
    },
  };
}
