import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { writeFilesAtomically } from '@glossa/compiler/internal';
import { parseRouteModule } from '../loader/parse-route-module.ts';
import {
  type AppFolder,
  isLocalized,
  LOCALE_SEGMENT,
  layoutsAround,
  listRouteFiles,
  type RouteFile,
} from './route-files.ts';

type GeneratedFile = { path: string; content: string };

const GENERATED_FOLDER = '(glossa)';
const NOTICE = '// Written by Glossa, so that each locale has a 404 page to export. Do not edit.';
const METADATA_EXPORTS = ['metadata', 'generateMetadata', 'viewport', 'generateViewport'];

/**
 * Next exports no file for `[locale]/not-found`, and has no way to add a route but a file. So,
 * unless the app has a `[locale]/404` page of its own, one is kept inside `[locale]`, in a folder
 * that hides itself from git. It stays after the build because Next's generated types import it.
 */
export async function writeNotFoundRoute(app: AppFolder): Promise<void> {
  const all = listRouteFiles(app);
  const pages = all
    .filter(isLocalized)
    .filter(
      ({ kind, segments }) => kind === 'page' && segments.length === 2 && segments[1] === '404',
    );
  const generated = pages.filter(({ path }) => readFileSync(path, 'utf8').startsWith(NOTICE));
  const hasOwnPage = pages.length > generated.length;
  const wanted = hasOwnPage ? [] : planRoute(app, all);

  for (const { path } of generated) {
    if (path === wanted[0]?.path) continue;
    rmSync(dirname(path), { recursive: true });
    rmSync(join(path, '../../.gitignore'), { force: true });
  }
  await writeFilesAtomically(
    wanted.filter(
      ({ path, content }) => !existsSync(path) || readFileSync(path, 'utf8') !== content,
    ),
  );
}

function planRoute(app: AppFolder, all: RouteFile[]): GeneratedFile[] {
  const outermost = (kind: RouteFile['kind'], route: string): RouteFile[] =>
    all
      .filter((file) => file.kind === kind && file.segments.join('/') === route)
      .sort((one, other) => one.path.length - other.path.length);
  // Beside several root layouts, a page would have none.
  const own = outermost('not-found', LOCALE_SEGMENT).find((file) => layoutsAround(app, file)[0]);
  if (own) return filesFor(own, own);

  // `app/not-found` will do, unless it is a whole document, which cannot go inside a layout.
  const [shared] = outermost('not-found', '');
  const [beside] = [...outermost('layout', LOCALE_SEGMENT), ...outermost('page', LOCALE_SEGMENT)];
  if (!shared || !beside || /<html\b/.test(readFileSync(shared.path, 'utf8'))) return [];
  return filesFor(shared, beside);
}

function filesFor({ path, extension }: RouteFile, beside: RouteFile): GeneratedFile[] {
  const folder = join(dirname(beside.path), GENERATED_FOLDER);
  const source = relative(join(folder, '404'), path)
    .replaceAll(sep, '/')
    .replace(/\.[jt]sx?$/, '');
  const passedOn = parseRouteModule(readFileSync(path, 'utf8'), path).exports.filter((name) =>
    METADATA_EXPORTS.includes(name),
  );
  const page = [
    NOTICE,
    "import { notFound } from 'next/navigation';",
    "import { createElement } from 'react';",
    `import NotFound from '${source}';`,
    '',
    // The app may list its locales on each page, where this one would not inherit them.
    "export { generateLocaleParams as generateStaticParams } from '@glossa/next-static/server';\n",
    ...passedOn.map((name) => `export { ${name} } from '${source}';\n`),
    'export default function Page() {',
    '  // This gives the dev server its 404 status, but would leave an exported file without content.',
    "  if (process.env.NODE_ENV === 'development') notFound();",
    '  return createElement(NotFound);',
    '}',
    '',
  ];
  return [
    { path: join(folder, '404', `page.${extension}`), content: page.join('\n') },
    { path: join(folder, '.gitignore'), content: '*\n' },
  ];
}
