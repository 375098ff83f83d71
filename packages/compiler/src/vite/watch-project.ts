import { statSync } from 'node:fs';
import type { ViteDevServer } from 'vite';
import type { LoadedConfig } from '../project/project.ts';
import { isProjectFile, watchFolders } from '../project/watch.ts';
import { toViteError } from './vite-error.ts';

const SETTLING_TIME = 100;

/**
 * Calls `onChange` when a project's config or a catalog is edited, added or removed. What it throws
 * goes to the terminal and the overlay.
 */
export function watchProject(
  server: ViteDevServer,
  getProject: () => LoadedConfig,
  onChange: (file: string) => unknown,
): void {
  const watch = (): void => {
    server.watcher.add([...getProject().files, ...watchFolders(getProject())]);
  };
  watch();
  async function handle(file: string): Promise<void> {
    const version = versionOf(file);
    // The watcher drops a change that follows another closely, as when an editor formats on save.
    setTimeout(() => {
      if (versionOf(file) !== version) handle(file);
    }, SETTLING_TIME).unref();
    try {
      await onChange(file);
      watch();
    } catch (error) {
      showError(server, error);
    }
  }
  server.watcher.on('all', (event, file) => {
    if (!event.endsWith('Dir') && isProjectFile(getProject(), file)) handle(file);
  });
}

function versionOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

export function showError(server: ViteDevServer, cause: unknown): void {
  const { message, stack, id, loc, frame } = toViteError(cause);
  server.config.logger.error(message, { timestamp: true });
  server.ws.send({ type: 'error', err: { message, stack, id, loc, frame, plugin: 'glossa' } });
}
