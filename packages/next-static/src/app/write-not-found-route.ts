import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { writeFilesAtomically } from '@glossa/compiler/internal';
import { LOCALE_SEGMENT, NOT_FOUND_SEGMENT } from '../href/site.ts';
import { parseRouteModule } from '../loader/parse-route-module.ts';
import { type AppFolder, layoutsAround, listRouteFiles, type RouteFile } from './route-files.ts';

type GeneratedFile = { path: string; content: string };

const GENERATED_FOLDER = '(glossa)';
const NOTICE = '// Written by Glossa, so that each locale has a 404 page';
const METADATA_EXPORTS = ['metadata', 'generateMetadata', 'viewport', 'generateViewport'];

/**
 * Next shows `[locale]/not-found` for no unknown URL, exports no file for it, and has no way to add a
 * route but a file. So one is kept inside `[locale]`, in a folder that hides itself from git, unless
 * an export has a `[locale]/404` page of its own. It stays after the build because Next's generated
 * types import it. Tells whether there is one.
 */
export async function writeNotFoundRoute(app: AppFolder, isExport: boolean): Promise<boolean> {
  const all = listRouteFiles(app);
  const named = (name: string): RouteFile[] =>
    all.filter(
      ({ kind, segments }) => kind === 'page' && segments.join('/') === `${LOCALE_SEGMENT}/${name}`,
    );
  const generated = [...named('404'), ...named(NOT_FOUND_SEGMENT)].filter(({ path }) =>
    readFileSync(path, 'utf8').startsWith(NOTICE),
  );
  const hasOwnPage = isExport && named('404').some((page) => !generated.includes(page));
  const wanted = hasOwnPage ? [] : planRoute(app, all, isExport ? exportedPage : servedPage);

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
  return wanted.length > 0;
}

function planRoute(
  app: AppFolder,
  all: RouteFile[],
  writePage: (notFound: RouteFile, folder: string) => GeneratedFile,
): GeneratedFile[] {
  const filesFor = (notFound: RouteFile, beside: RouteFile): GeneratedFile[] => {
    const folder = join(dirname(beside.path), GENERATED_FOLDER);
    return [writePage(notFound, folder), { path: join(folder, '.gitignore'), content: '*\n' }];
  };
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

function servedPage({ extension }: RouteFile, folder: string): GeneratedFile {
  const content = `${NOTICE}. Do not edit.\nimport { notFound } from 'next/navigation';\n\nexport default function Page() {\n  notFound();\n}\n`;
  return { path: join(folder, NOT_FOUND_SEGMENT, `page.${extension}`), content };
}

function exportedPage({ path, extension }: RouteFile, folder: string): GeneratedFile {
  const source = relative(join(folder, '404'), path)
    .replaceAll(sep, '/')
    .replace(/\.[jt]sx?$/, '');
  const passedOn = parseRouteModule(readFileSync(path, 'utf8'), path).exports.filter((name) =>
    METADATA_EXPORTS.includes(name),
  );
  const page = [
    `${NOTICE} to export. Do not edit.`,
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
  return { path: join(folder, '404', `page.${extension}`), content: page.join('\n') };
}
