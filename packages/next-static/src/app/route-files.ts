import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { LOCALE_SEGMENT } from '../href/site.ts';

export const ROUTE_KINDS = [
  'page',
  'layout',
  'template',
  'default',
  'loading',
  'not-found',
  'forbidden',
  'unauthorized',
  'global-not-found',
  'error',
  'global-error',
  'route',
] as const;

/** Where an app's routes are, and which extensions make a route file. */
export interface AppFolder {
  folder: string;
  extensions: string[];
  /** Whether MDX is compiled by a loader, after which ours can run. */
  hasMdxLoader: boolean;
  /** Without one, every page is in the visitor's locale. */
  hasLocaleFolder: boolean;
}

/** One of Next's special files. */
export interface RouteFile {
  path: string;
  kind: (typeof ROUTE_KINDS)[number];
  extension: string;
  /** Its folders that are part of the URL: no route groups or slots. */
  segments: string[];
}

/** Tells what a file is to the App Router, if anything. */
export function describeRouteFile(app: AppFolder, path: string): RouteFile | undefined {
  if (!path.startsWith(app.folder + sep)) return undefined;
  const segments = urlSegments(app, path);
  const [name, ...rest] = basename(path).split('.');
  const kind = ROUTE_KINDS.find((each) => each === name);
  const extension = rest.join('.');
  if (!segments || !kind || !app.extensions.includes(extension)) return undefined;
  return { path, kind, extension, segments };
}

/** The folders of a file that are part of the URL. A file in a private folder has none. */
export function urlSegments(app: AppFolder, path: string): string[] | undefined {
  const folders = relative(app.folder, dirname(path)).split(sep).filter(Boolean);
  if (folders.some((name) => name.startsWith('_'))) return undefined;
  return folders
    .filter((folder) => !/^(\(.*\)$|@)/.test(folder))
    .map((folder) => folder.replace(/^%5F/i, '_'));
}

/** The route files in one folder, or with `deep` in all that is below it too. */
export function listRouteFiles(app: AppFolder, folder = app.folder, deep = true): RouteFile[] {
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      if (!isFolder(path)) return describeRouteFile(app, path) ?? [];
      return deep && name !== 'node_modules' ? listRouteFiles(app, path) : [];
    });
}

/** The layouts that surround a file, innermost first. */
export function layoutsAround(app: AppFolder, file: RouteFile): RouteFile[] {
  const layouts: RouteFile[] = [];
  for (let at = dirname(file.path); at.startsWith(app.folder); at = dirname(at)) {
    const beside = listRouteFiles(app, at, false);
    layouts.push(...beside.filter(({ kind, path }) => kind === 'layout' && path !== file.path));
  }
  return layouts;
}

/** The patterns below `[locale]` whose only pages are in parallel slots, such as `@tabs/two`. */
export function listSlotRoutes(app: AppFolder): string[] {
  const pages = listRouteFiles(app).filter((file) => file.kind === 'page' && isLocalized(file));
  const patternOf = ({ segments }: RouteFile): string => `/${segments.slice(1).join('/')}`;
  const patterns = new Set(pages.map(patternOf));
  for (const page of pages) {
    if (!page.path.includes(`${sep}@`, app.folder.length)) patterns.delete(patternOf(page));
  }
  return [...patterns];
}

export function isLocalized(file: RouteFile): boolean {
  return file.segments[0] === LOCALE_SEGMENT;
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
