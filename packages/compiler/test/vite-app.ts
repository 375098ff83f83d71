import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveFolder } from '@glossa/repo/file-server';
import { build, createServer, type InlineConfig, type ViteDevServer } from 'vite';
import { onTestFinished, vi } from 'vitest';
import glossa, { type GlossaOptions } from '../src/vite.ts';
import type { Files } from './sample-site.ts';

/** A React app that shows `src/App.tsx` in the locale of `?locale=`. `store` is a global. */
export const REACT_APP: Files = {
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.tsx"></script>',
  'src/main.tsx': `import { createLocaleStore } from '@glossa/core';
    import { TranslationProvider } from '@glossa/react';
    import { createRoot } from 'react-dom/client';
    import { i18n } from 'virtual:glossa';
    import App from './App.tsx';
    const store = createLocaleStore(i18n, { locale: new URL(location.href).searchParams.get('locale') ?? 'en' });
    globalThis.store = store;
    store.ready.then(() => createRoot(document.querySelector('#app')).render(
      <TranslationProvider store={store}><App /></TranslationProvider>));`,
};

function configFor(root: string, options: GlossaOptions): InlineConfig {
  return {
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, 'node_modules/.vite'),
    plugins: [glossa(options)],
  };
}

/** Builds an app, and gives the text of each file that it wrote. */
export async function buildApp(
  root: string,
  options: GlossaOptions = {},
  config: InlineConfig = {},
): Promise<Record<string, string>> {
  vi.stubEnv('NODE_ENV', 'production');
  await build({ ...configFor(root, options), ...config }).finally(vi.unstubAllEnvs);
  const folder = join(root, 'dist');
  const files = readdirSync(folder, { recursive: true, withFileTypes: true });
  return Object.fromEntries(
    files
      .filter((file) => file.isFile())
      .map(({ name, parentPath }) => [name, readFileSync(join(parentPath, name), 'utf8')]),
  );
}

/** Serves a built app until the test ends. */
export async function serveBuild(root: string): Promise<string> {
  const server = await serveFolder(join(root, 'dist'));
  onTestFinished(server.close);
  return server.url;
}

/** Runs the dev server until the test ends. */
export async function startDev(
  root: string,
  options: GlossaOptions = {},
): Promise<{ url: string; server: ViteDevServer }> {
  const server = await createServer({
    ...configFor(root, options),
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  return { url: server.resolvedUrls?.local[0] as string, server };
}
