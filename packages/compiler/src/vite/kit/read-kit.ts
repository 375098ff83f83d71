// This folder is the only one that knows SvelteKit's private parts. They are: its plugin's name and
// options (here), and its generated list of loaders (connect-loaders.ts). The tests in
// test/sveltekit*.ts run on each supported major version.

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { GlossaConfig } from '@glossa/core';
import type { Plugin, ResolvedConfig } from 'vite';
import { readPageOption } from '../../build/kit-routes.ts';

/** The part of SvelteKit's config that matters here. */
interface KitConfig {
  adapter?: { name?: string };
  appDir?: string;
  router?: { type?: string };
  outDir?: string;
  paths?: { base?: string; assets?: string };
  prerender?: { entries?: string[] };
  files?: {
    src?: string;
    routes?: string;
    assets?: string;
    hooks?: { client?: string; server?: string; universal?: string };
  };
}

/** A SvelteKit app's settings. Paths are absolute. */
export interface Kit {
  major: number;
  base: string;
  /** The URL of the folder that built files are served from, with no last slash. */
  assetsUrl: string;
  appDir: string;
  outDir: string;
  routesFolder: string;
  staticFolder: string;
  hasHashRouter: boolean;
  /** Whether its adapter is known to write no fallback page. */
  hasServer: boolean;
  /** The very list that it prerenders from, where that can be added to. */
  entries: string[] | undefined;
  /** A file of hooks, if the app has it. */
  hooksFile(kind: 'client' | 'server' | 'universal'): string | undefined;
}

export function findKitPlugin({ plugins }: ResolvedConfig): Plugin | undefined {
  return plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup');
}

const scriptAt = (path: string): string | undefined =>
  ['.js', '.ts', '/index.js', '/index.ts'].map((end) => resolve(path + end)).find(existsSync);

/** Before its plugin told its options, SvelteKit had them only in this file. */
async function importConfig(root: string): Promise<KitConfig> {
  const file = scriptAt(join(root, 'svelte.config'));
  return (file && (await import(pathToFileURL(file).href)).default?.kit) || {};
}

export async function readKit(vite: ResolvedConfig): Promise<Kit | undefined> {
  const { root } = vite;
  const plugin = findKitPlugin(vite);
  if (!plugin) return undefined;
  const told = plugin.api?.options;
  const config: KitConfig = told?.kit ?? told ?? (await importConfig(root));
  const { files = {}, paths = {}, prerender = {} } = config;
  const manifest = createRequire(join(root, 'index.js')).resolve('@sveltejs/kit/package.json');
  const source = resolve(root, files.src ?? 'src');
  return {
    major: Number.parseInt(JSON.parse(readFileSync(manifest, 'utf8')).version, 10),
    base: paths.base ?? '',
    assetsUrl: paths.assets || (paths.base ?? ''),
    appDir: config.appDir ?? '_app',
    outDir: resolve(root, config.outDir ?? '.svelte-kit'),
    routesFolder: resolve(root, files.routes ?? join(source, 'routes')),
    staticFolder: resolve(root, files.assets ?? 'static'),
    hasHashRouter: config.router?.type === 'hash',
    hasServer: /^@sveltejs\/adapter-(?:auto|netlify|node|vercel)$/.test(config.adapter?.name ?? ''),
    entries: told && prerender.entries,
    hooksFile(kind) {
      const usual = join(source, kind === 'universal' ? 'hooks' : `hooks.${kind}`);
      return scriptAt(resolve(root, files.hooks?.[kind] ?? usual));
    },
  };
}

/** The Glossa settings that follow from SvelteKit's. */
export function kitDefaults({ base, routesFolder }: Kit): Partial<GlossaConfig> {
  const files = ['+layout.server', '+layout'].flatMap(
    (name) => scriptAt(join(routesFolder, name)) ?? [],
  );
  const trailingSlash = readPageOption([{ id: '', files, serverFiles: [] }], 'trailingSlash');
  return { base: base || undefined, trailingSlash: trailingSlash as GlossaConfig['trailingSlash'] };
}

/** Whether the app is set up with `@glossa/svelte/kit`. One that has its own hooks is left alone. */
export function usesKitHooks({ hooksFile }: Kit): boolean {
  return [hooksFile('server'), hooksFile('universal')].some(
    (file) => file && /['"]@glossa\/svelte\/kit['"]/.test(readFileSync(file, 'utf8')),
  );
}
