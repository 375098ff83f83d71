import { dirname, join, relative, resolve, sep } from 'node:path';
import { dottedName, type Node, nameOf, SOURCE_FILE } from '@glossa/compiler/internal';
import { globSync } from 'tinyglobby';
import type { Changes } from '../edit/changes.ts';
import { listSpecifiers } from '../edit/imports.ts';
import { field, stringOf } from '../edit/nodes.ts';
import { createResolver } from '../edit/resolver.ts';
import { editSource } from '../edit/source.ts';
import type { App } from '../init/find-app.ts';

const SEGMENT_FILE =
  /^(page|layout|template|loading|error|not-found|default|forbidden|unauthorized)\./;
const PAGE = /(^|\/)(page|default)\.\w+$/;
const HANDLER = /(^|\/)route\.\w+$/;
/** The paths that a style sheet or an MDX page spells. */
const PATH_IN_TEXT =
  /(?<=(?:url\(|@(?:import|use|forward|source|reference|config|plugin) |from |import )\s*["']?)\.\.?\/[^"'\s)]*/g;

/** The files of Next's app folder that belong under `[locale]`. Handlers and shared code stay. */
function listPageFiles(appFolder: string): string[] {
  const files = globSync('**', { cwd: appFolder, dot: true, ignore: ['**/node_modules/**'] });
  const holds = (folder: string, kind: RegExp): boolean =>
    files.some((file) => file.startsWith(`${folder}/`) && kind.test(file));
  return files.filter((file) => {
    const parts = file.split('/');
    const folders = parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('/'));
    if (!folders[0]) return SEGMENT_FILE.test(file);
    return (
      holds(folders[0], PAGE) &&
      folders.every((folder) => holds(folder, PAGE) || !holds(folder, HANDLER))
    );
  });
}

/** Moves the pages into `[locale]`, and mends each path that leads to them or from them. */
export function movePages(
  changes: Changes,
  app: App,
  appFolder: string,
  sources: string[],
): Map<string, string> {
  const moves = new Map(
    listPageFiles(appFolder).map((file) => [
      join(appFolder, file),
      join(appFolder, '[locale]', file),
    ]),
  );
  const resolveImport = createResolver(app.workspace);
  const hasMoved = (path: string): boolean =>
    moves.has(path) ||
    (path !== appFolder &&
      path.startsWith(appFolder + sep) &&
      [...moves.keys()].some((file) => file.startsWith(path + sep)));

  /** A specifier as it must read after the move. */
  function follow(specifier: string, importer: string): string {
    const isRelative = specifier.startsWith('.');
    const spelled = resolve(dirname(importer), specifier);
    const target = resolveImport(specifier, importer) ?? (isRelative ? spelled : '');
    if (!isRelative) {
      const inApp = relative(appFolder, target)
        .split(sep)[0]
        ?.replace(/\.\w+$/, '');
      return moves.has(target)
        ? specifier.replace(`app/${inApp}`, () => `app/[locale]/${inApp}`)
        : specifier;
    }
    if (hasMoved(target) === moves.has(importer)) return specifier;
    const to = hasMoved(target)
      ? join(appFolder, '[locale]', relative(appFolder, spelled))
      : spelled;
    const path = relative(dirname(moves.get(importer) ?? importer), to)
      .split(sep)
      .join('/');
    return (/^\.\.(\/|$)/.test(path) ? path : `./${path}`) + (specifier.endsWith('/') ? '/' : '');
  }

  for (const path of new Set([...sources, ...moves.keys()])) {
    if (/\.(mdx|css|s[ac]ss|less)$/.test(path)) {
      changes.write(
        path,
        (changes.read(path) ?? '').replace(PATH_IN_TEXT, (found) => follow(found, path)),
      );
    }
    if (!SOURCE_FILE.test(path)) continue;
    editSource(changes, path, (source) => {
      const strings = source.nodes.filter((node) => isFilePath(node) && moves.has(path));
      for (const node of new Set([...listSpecifiers(source), ...strings])) {
        // Of a template, the fixed start is what names the folder.
        const head = field<Node[] | undefined>(node, 'quasis')?.[0];
        const old = stringOf(node) ?? node.quasis?.[0]?.value.cooked.replace(/[^/]*$/, '');
        const next = old && follow(old, path);
        if (!old || next === old) continue;
        if (head)
          source.replace({ start: node.start + 1, end: node.start + 1 + old.length }, next ?? old);
        else source.replace(node, source.quote(next ?? old));
      }
      for (const node of moves.has(path) ? source.nodes : []) {
        const route = field<Node | undefined>(node, 'typeArguments')?.params[0];
        const isProps =
          node.type === 'TSTypeReference' &&
          /^(Page|Layout)Props$/.test(nameOf(field(node, 'typeName')));
        const name = isProps && route && stringOf(field(route, 'literal'));
        if (name) source.replace(route, source.quote(`/[locale]${name === '/' ? '' : name}`));
      }
    });
  }
  for (const [from, to] of moves) changes.move(from, to);
  return moves;
}

/** A relative path in `new URL(…, import.meta.url)`, or in the options of a local font. */
function isFilePath(node: Node): boolean {
  if (node.type !== 'Literal' || !/^\.\.?\//.test(stringOf(node) ?? '')) return false;
  const base = node.parent.arguments?.[1];
  return (
    /\.(woff2?|[ot]tf|eot)$/.test(nameOf(node)) ||
    Boolean(base && dottedName(base) === 'import.meta.url')
  );
}
