import { type FSWatcher, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { isProjectFile, type LoadedConfig, listProjectFolders } from '@glossa/compiler/internal';
import { reportFailure } from './failure.ts';

/** An editor's save, or a checkout, is several events. */
const SETTLE_TIME = 50;

/**
 * Calls `update` now and after each change to the config or a catalog, until the process ends.
 * Folders are watched one by one, since a recursive watch on Linux would walk `node_modules`.
 */
export async function watchProject(
  initial: LoadedConfig,
  update: () => Promise<LoadedConfig>,
): Promise<void> {
  let project = initial;
  let watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();

  const onEvent = (folder: string, name: string | null): void => {
    const path = join(folder, name ?? '');
    if (!watchers.has(path) && !isProjectFile(project, path) && !isFolder(path)) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      running = running.then(refresh);
    }, SETTLE_TIME);
  };

  const rewatch = async (): Promise<void> => {
    const folders = await listProjectFolders(project);
    const earlier = watchers;
    watchers = new Map();
    for (const folder of folders.filter(isFolder)) {
      const watcher = watch(folder, (_event, name) => onEvent(folder, name));
      // Windows reports a watched folder's removal as an error; its parent sees it too.
      watchers.set(
        folder,
        watcher.on('error', () => watcher.close()),
      );
    }
    for (const watcher of earlier.values()) watcher.close();
  };

  const refresh = async (): Promise<void> => {
    try {
      // Before reading, so that no change is missed; and after, as the config may name new folders.
      await rewatch();
      project = await update();
      await rewatch();
    } catch (error) {
      reportFailure(error);
    }
  };

  running = refresh();
  await running;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
