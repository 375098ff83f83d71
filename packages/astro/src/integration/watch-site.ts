import { watchProject } from '@glossa/compiler/internal';
import type { AstroIntegrationLogger } from 'astro';
import type { ViteDevServer } from 'vite';
import { refreshModules } from '../astro-internals/refresh-modules.ts';
import { toPosix } from './find-pages.ts';
import type { PageRoutes } from './page-routes.ts';
import type { ProjectStore } from './project-store.ts';

/** Keeps a dev server in step with the catalogs and with `src/pages`. */
export function watchSite(
  server: ViteDevServer,
  store: ProjectStore,
  routes: PageRoutes,
  logger: AstroIntegrationLogger,
): void {
  store.onChange = () => refreshModules(server);
  watchProject(server, () => store.project, store.reload);

  const refreshPages = (): void => {
    const before = JSON.stringify(routes.list);
    try {
      routes.refresh();
    } catch (error) {
      logger.error((error as Error).message);
    }
    if (JSON.stringify(routes.list) !== before) refreshModules(server);
  };

  for (const event of ['add', 'change', 'unlink']) {
    // Astro lists its routes again on the same events, and must find the new mounts there.
    server.watcher.prependListener(event, (file: string) => {
      if (toPosix(file).startsWith(toPosix(routes.folder))) refreshPages();
    });
  }
}
