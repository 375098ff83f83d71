import { readdirSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { parsePattern, parseSegment, startsWithParam } from '@glossa/core/internal';
import { LOCALE_SEGMENT, METADATA_IMAGE } from '../href/site.ts';
import { withoutInterception } from '../href/without-interception.ts';
import type { ProxySetup } from '../proxy/proxy-setup.ts';
import {
  type AppFolder,
  isFolder,
  listRouteFiles,
  type RouteFile,
  urlSegments,
} from './route-files.ts';

const IMAGE_FILE = new RegExp(`^${METADATA_IMAGE}$`);

/** The patterns of the routes of some kinds, with `[locale]`. An intercepting route has none of its own. */
function patternsOf(app: AppFolder, kinds: RouteFile['kind'][]): string[] {
  return listRouteFiles(app)
    .filter(({ kind, segments }) => kinds.includes(kind) && segments.every(isPlain))
    .map(({ segments }) => `/${segments.join('/')}`);
}

function isPlain(segment: string): boolean {
  return !segment.startsWith('(.') && parseSegment(segment) !== undefined;
}

function below(patterns: string[]): string[] {
  const inside = patterns.filter((pattern) => pattern.split('/')[1] === LOCALE_SEGMENT);
  return [...new Set(inside.map((pattern) => pattern.slice(LOCALE_SEGMENT.length + 1) || '/'))];
}

/** The patterns of the pages below `[locale]`, without it. */
export function listPages(
  app: AppFolder,
  kinds: RouteFile['kind'][] = ['page', 'route'],
): string[] {
  return app.hasLocaleFolder ? below(patternsOf(app, kinds)) : patternsOf(app, kinds);
}

/** The patterns below `[locale]` that another route intercepts. */
export function listIntercepted(app: AppFolder): string[] {
  const paths = listRouteFiles(app).map(({ segments }) => `/${segments.join('/')}`);
  return below(paths.filter((path) => path.includes('/(.')).map(withoutInterception));
}

/** The folders that `listPaths` reads. */
export function pathFolders(
  root: string,
  app: AppFolder,
): [app: string, pages: string, files: string] {
  return [app.folder, join(dirname(app.folder), 'pages'), join(root, 'public')];
}

/** Everything that the app answers, for the proxy to tell its own from what it must leave alone. */
export function listPaths(
  root: string,
  app: AppFolder,
): Omit<ProxySetup, 'detection' | 'rewrites'> {
  const [, pagesFolder, publicFolder] = pathFolders(root, app);
  const pages = listPages(app);
  const images = filesIn(app.folder).flatMap((file) => {
    const segments = urlSegments(app, join(app.folder, file));
    if (!IMAGE_FILE.test(basename(file)) || !segments?.every(isPlain)) return [];
    const [name, extension] = basename(file).split('.');
    // Next adds a hash inside a route group, and an id for each of several images.
    const names = [`${name}`, ...(/[(@]/.test(file) ? [`${name}-[glossaHash]`] : [])];
    return names
      .flatMap((each) => [each, `${each}.${extension}`, `${each}/[glossaId]`])
      .map((each) => `/${[...segments, each].join('/')}`);
  });
  const pagesRouter = filesIn(pagesFolder)
    .filter((file) => !basename(file).startsWith('_') && file.split('/').slice(1).every(isPlain))
    .map((file) => file.replace(/(?:\/index)?\.[^/\]]+$/, '') || '/');
  const outside = [...patternsOf(app, ['page', 'route']), ...images, ...pagesRouter].filter(
    // Next gives `[locale]` what fits both, and `/` is where a visitor's language is found.
    (pattern) =>
      !startsWithParam(parsePattern(pattern)) && !(pattern === '/' && pages.includes('/')),
  );
  return { pages, images: below(images), outside, files: filesIn(publicFolder) };
}

/** Each file below a folder, as `/a/b.txt`. */
function filesIn(folder: string): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => `/${relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/')}`)
    .sort();
}
