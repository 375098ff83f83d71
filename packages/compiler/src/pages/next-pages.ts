import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import type { Scanner } from '../scan/create-scanner.ts';
import { findFiles, type Page } from './page.ts';

const ROUTE_FILES =
  '**/{page,layout,template,default,loading,not-found,forbidden,unauthorized,error,global-error}.{js,jsx,ts,tsx,md,mdx}';

/** The pages of Next's App Router: their client components, and those of their layouts and slots. */
export async function nextPages(root: string, scanner: Scanner): Promise<Page[]> {
  const app = [join(root, 'app'), join(root, 'src/app')].find(existsSync);
  if (!app) return [];
  const files = await findFiles(app, [ROUTE_FILES, '!**/_*/**']);
  const isPage = (file: string): boolean => basename(file).startsWith('page.');
  /** What a slot shows around any page counts as part of the layout that has the slot. */
  const folderOf = (file: string): string => dirname(file).replace(/[\\/]@[^\\/]+$/, '') + sep;

  const routes = new Map<string, string[]>();
  for (const file of files.filter(isPage)) {
    const folders = relative(app, dirname(file)).split(sep);
    const route = `/${folders.filter((name) => !/^(\(.*\)$|@)/.test(name)).join('/')}`;
    routes.set(route, [...(routes.get(route) ?? []), file]);
  }
  return Promise.all(
    Array.from(routes, async ([name, pages]) => {
      const around = files.filter(
        (file) => !isPage(file) && pages.some((page) => page.startsWith(folderOf(file))),
      );
      const usage = await scanner.scan([...around, ...pages], { clientOnly: true });
      return { name, file: pages.at(-1) as string, usage };
    }),
  );
}
