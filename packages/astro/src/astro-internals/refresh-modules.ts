import type { ViteDevServer } from 'vite';

/** Drops the generated modules and all that depends on them, and reloads open pages. */
export function refreshModules(server: ViteDevServer): void {
  for (const { name, moduleGraph, hot } of Object.values(server.environments)) {
    for (const [id, module] of moduleGraph.idToModuleMap) {
      if (id.startsWith('\0virtual:glossa-astro/')) moduleGraph.invalidateModule(module);
    }
    // Astro holds on to the middleware until it hears this.
    if (name !== 'client') hot.send('astro:middleware-updated', {});
  }
  server.environments.client.hot.send({ type: 'full-reload' });
}
