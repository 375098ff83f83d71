import { dirname, join, relative, sep } from 'node:path';
import { type Node, nameOf, SOURCE_FILE } from '@glossa/compiler/internal';
import type { Changes } from '../edit/changes.ts';
import { type Import, listImports } from '../edit/imports.ts';
import { type ImportTarget, moveImports } from '../edit/move-import.ts';
import { editSource, type Source } from '../edit/source.ts';
import { NEXT, NEXT_SERVER } from './next-app.ts';

/** Next's exports that take or give a page's path, with Glossa's that add or remove the locale. */
const LOCALIZED = new Map<string, ImportTarget>([
  ['next/link default', { module: NEXT, name: 'Link' }],
  ...['usePathname', 'useRouter', 'redirect', 'permanentRedirect'].map(
    (name): [string, ImportTarget] => [`next/navigation ${name}`, { module: NEXT, name }],
  ),
  ['next/cache revalidatePath', { module: NEXT_SERVER, name: 'revalidatePath' }],
]);
const FILE_URL = /^\/[^?#]*\.\w+([?#]|$)/;
const TEST = /\.(test|spec|stories)\.|[\\/]__tests__[\\/]/;

/** Makes the app's links, redirects and router stay in the visitor's locale. */
export function localizeNextLinks(changes: Changes, appFolder: string, files: string[]): void {
  const pagesFolder = join(dirname(appFolder), 'pages') + sep;
  const urlOf = (folder: string, path: string): string =>
    `/${relative(folder, path)
      .split(sep)
      .filter((part) => !part.startsWith('('))
      .join('/')}`
      .replace(/(\/(route|index))?\.\w+$/, '')
      .replace(/\[.*/, '');
  const outside = files
    .flatMap((path) => {
      if (path.startsWith(pagesFolder)) return urlOf(pagesFolder, path);
      return path.startsWith(appFolder + sep) && /[\\/]route\.\w+$/.test(path)
        ? urlOf(appFolder, path)
        : [];
    })
    .filter((url) => url.length > 1 && !url.startsWith('/_'));
  const hasOldPages = files.some(
    (path) => path.startsWith(pagesFolder) && !urlOf(pagesFolder, path).startsWith('/api'),
  );
  const isOutside = (url: string): boolean =>
    FILE_URL.test(url) ||
    outside.some((start) => url.replace(/[?#].*|$/, '/').startsWith(start.replace(/\/?$/, '/')));

  for (const path of files) {
    const text = changes.read(path) ?? '';
    if (
      TEST.test(path) &&
      /@testing-library\/react|@storybook|["']next\/(link|navigation)["']/.test(text)
    ) {
      changes.leave(
        path,
        `A component with Glossa's Link or router needs <TestProvider>, from '${NEXT}/testing'.`,
      );
    }
    if (
      TEST.test(path) ||
      !SOURCE_FILE.test(path) ||
      path.startsWith(pagesFolder) ||
      !text.includes('next/')
    )
      continue;
    const isShared = hasOldPages && !path.startsWith(appFolder + sep);
    editSource(changes, path, (source) => {
      const moves = new Map<Import, ImportTarget>();
      for (const item of listImports(source)) {
        const target = LOCALIZED.get(`${item.module} ${item.name}`);
        if (!target) continue;
        const place = isShared ? item.local : findObstacle(source, item, isOutside);
        if (!place) moves.set(item, target);
        else {
          const advice = `For a page under [locale], take ${target.name} from '${target.module}'. Next's own is kept, as this file may also need it.`;
          source.leave(place, advice);
        }
      }
      moveImports(source, moves);
    });
  }
}

/** A use that needs Next's own: a path outside `[locale]`, or a redirect's second argument. */
function findObstacle(
  source: Source,
  { name, local }: Import,
  isOutside: (url: string) => boolean,
): Node | undefined {
  const uses = source.references(local).map(({ parent }) => parent);
  if (/edirect$/.test(name)) {
    const typed = uses.find((use) => use.arguments?.length > 1);
    if (typed) return typed;
  }
  const routerCalls = source.nodes.filter((node) =>
    /^(push|replace|prefetch)$/.test(String(node.callee?.property?.name)),
  );
  const places = name === 'useRouter' ? routerCalls : uses;
  return source.nodes.find((node) => {
    const text = node.type === 'Literal' ? nameOf(node) : node.quasis?.[0]?.value.cooked;
    return (
      text &&
      isOutside(text) &&
      places.some(({ start, end }) => start <= node.start && node.end <= end)
    );
  });
}
