import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ProjectError } from '../project/project-error.ts';
import { createScanner } from '../scan/create-scanner.ts';
import { astroPages } from './astro-pages.ts';
import { kitPages } from './kit-pages.ts';
import { nextPages } from './next-pages.ts';
import type { Page } from './page.ts';
import { viteChunks } from './vite-chunks.ts';

/** By the package that gives each away. Vite is last, since others bring it along. */
const HOSTS = { next: nextPages, astro: astroPages, '@sveltejs/kit': kitPages, vite: viteChunks };

/** The pages of an app, by its framework's conventions. */
export async function findPages(root: string): Promise<Page[]> {
  const manifest = join(root, 'package.json');
  const text = existsSync(manifest) ? readFileSync(manifest, 'utf8') : '';
  const hosts = Object.entries(HOSTS);
  const named = hosts.filter(([name]) => text.includes(`"${name}":`));
  const scanner = createScanner({ root });
  for (const [, find] of named.length > 0 ? named : hosts) {
    const pages = await find(root, scanner);
    if (pages.length > 0) return pages;
  }
  throw new ProjectError(
    `No pages were found in ${root}. They are looked for in Next's app or src/app, Astro's src/pages, SvelteKit's src/routes, and the scripts of Vite's index.html.`,
  );
}
