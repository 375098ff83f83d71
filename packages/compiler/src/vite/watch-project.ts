import type { ViteDevServer } from 'vite';
import type { LoadedConfig } from '../project/project.ts';
import { isProjectFile, watchFolders } from '../project/watch.ts';
import { toViteError } from './vite-error.ts';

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
  server.watcher.on('all', async (event, file) => {
    if (event.endsWith('Dir') || !isProjectFile(getProject(), file)) return;
    try {
      await onChange(file);
      watch();
    } catch (error) {
      showError(server, error);
    }
  });
}

export function showError(server: ViteDevServer, cause: unknown): void {
  const { message, stack, id, loc, frame } = toViteError(cause);
  server.config.logger.error(message, { timestamp: true });
  server.ws.send({ type: 'error', err: { message, stack, id, loc, frame, plugin: 'glossa' } });
}
