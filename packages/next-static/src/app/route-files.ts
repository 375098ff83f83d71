import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';

export const LOCALE_SEGMENT = '[locale]';
/** The names of generated images. Next prints their internal paths into each page's metadata. */
export const METADATA_IMAGE =
  '(?:opengraph-image|twitter-image|icon|apple-icon)\\d*(?:-\\w+)?(?:\\.\\w+)?';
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
  const folders = relative(app.folder, dirname(path)).split(sep).filter(Boolean);
  if (folders.some((name) => name.startsWith('_'))) return undefined;
  const [name, ...rest] = basename(path).split('.');
  const kind = ROUTE_KINDS.find((each) => each === name);
  const extension = rest.join('.');
  if (!kind || !app.extensions.includes(extension)) return undefined;
  const segments = folders
    .filter((folder) => !/^(\(.*\)$|@)/.test(folder))
    .map((folder) => folder.replace(/^%5F/i, '_'));
  return { path, kind, extension, segments };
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
