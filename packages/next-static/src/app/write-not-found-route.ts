import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFilesAtomically } from '@glossa/compiler';
import { parseRouteModule } from '../loader/parse-route-module.ts';
import {
  type AppFolder,
  isLocalized,
  layoutsAround,
  listRouteFiles,
  type RouteFile,
} from './route-files.ts';

const GENERATED_FOLDER = '(glossa)';
const NOTICE = '// Written by Glossa, so that each locale has a 404 page to export. Do not edit.';
const METADATA_EXPORTS = ['metadata', 'generateMetadata', 'viewport', 'generateViewport'];

/**
 * Next exports no file for `[locale]/not-found`, and has no way to add a route but a file. So,
 * unless the app has a `[locale]/404` page of its own, one is kept beside `not-found`, in a folder
 * that hides itself from git. It stays after the build because Next's generated types import it.
 */
export async function writeNotFoundRoute(app: AppFolder): Promise<void> {
  const files = listRouteFiles(app).filter(isLocalized);
  const pages = files.filter(
    ({ kind, segments }) => kind === 'page' && segments.length === 2 && segments[1] === '404',
  );
  const generated = pages.filter(({ path }) => readFileSync(path, 'utf8').startsWith(NOTICE));
  const hasOwnPage = pages.length > generated.length;
  const [notFound] = files
    .filter(({ kind, segments }) => !hasOwnPage && kind === 'not-found' && segments.length === 1)
    // Beside several root layouts, a page would have none.
    .filter((file) => layoutsAround(app, file).length > 0)
    .sort((one, other) => one.path.length - other.path.length);
  const wanted = notFound ? filesFor(notFound) : [];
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

function filesFor({ path, extension }: RouteFile): { path: string; content: string }[] {
  const folder = join(dirname(path), GENERATED_FOLDER);
  const source = `../../not-found${`.${extension}`.replace(/\.[jt]sx?$/, '')}`;
  const passedOn = parseRouteModule(readFileSync(path, 'utf8'), path).exports.filter((name) =>
    METADATA_EXPORTS.includes(name),
  );
  const page = [
    NOTICE,
    "import { notFound } from 'next/navigation';",
    "import { createElement } from 'react';",
    `import NotFound from '${source}';`,
    '',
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
