import { join, relative, sep } from 'node:path';
import {
  isFunction,
  isMember,
  type Node,
  propertyName,
  SOURCE_FILE,
} from '@glossa/compiler/internal';
import { globSync } from 'tinyglobby';
import { definitionOf } from '../edit/exports.ts';
import { closest } from '../edit/nodes.ts';
import { editSource, type Source } from '../edit/source.ts';
import { findAppFolder } from '../setup/next-app.ts';
import type { Migration } from './migration.ts';

/** A file below a first segment that holds the locale. Route groups are no segments. */
const LOCALIZED = /^(?:\([^/]+\)\/)*\[(locale|lng|lang|language)\]\//;

/** The files of the app folder that are under a locale, each with the name of that param. */
function listLocalized({ app }: Migration): { path: string; param: string }[] {
  const cwd = findAppFolder(app);
  return (cwd ? globSync('**', { cwd, dot: true }) : []).flatMap((file) => {
    const param = LOCALIZED.exec(file)?.[1];
    return param ? { path: join(cwd as string, file), param } : [];
  });
}

export function hasLocaleFolder(migration: Migration): boolean {
  return listLocalized(migration).length > 0;
}

/** Renames `[lng]` to `[locale]`, which the plugin needs. The code's variables keep their names. */
export function renameLocaleFolder(migration: Migration): void {
  const { app, changes, files, configPath } = migration;
  const moved = listLocalized(migration).filter(({ param }) => param !== 'locale');
  const param = moved[0]?.param;
  if (!param) return;
  const inPath = new RegExp(`(?<=/)\\[${param}\\](?=[/"'\`])`, 'g');
  for (const path of new Set([
    ...files,
    configPath,
    ...changes.list().flatMap(({ to }) => to ?? []),
  ])) {
    const text = changes.read(path);
    if (!text?.includes(param)) continue;
    changes.write(path, text.replace(inPath, '[locale]'));
    if (SOURCE_FILE.test(path) && /params/i.test(text))
      editSource(changes, path, (source) => renameParam(source, param));
  }
  for (const { path } of moved.filter(({ path }) => changes.exists(path))) {
    const inApp = relative(app.folder, path).replace(
      `${sep}[${param}]${sep}`,
      `${sep}[locale]${sep}`,
    );
    changes.move(path, inApp);
  }
  migration.report.push(`Pages      [${param}] is [locale] now`);
}

function renameParam(source: Source, param: string): void {
  const isParams = (node: Node | null | undefined): boolean =>
    Boolean(node) &&
    [node as Node, definitionOf(source, node as Node)].some((inner) =>
      /(?<!search)params(\b[^.]*)?$/is.test(source.text(inner)),
    );
  /** Whether a node lies in the type of the params, or in the function that lists them. */
  const describesParams = (node: Node): boolean =>
    isParams(node.type === 'CallExpression' ? node.callee : (node.key ?? node.id)) &&
    (!isFunction(node) || node.id?.name === 'generateStaticParams');

  for (const node of source.nodes) {
    const isNamed = isMember(node) || /^(Property|TSPropertySignature)$/.test(node.type);
    if (!isNamed || propertyName(node) !== param) continue;
    const { parent } = node;
    const isParam = isMember(node)
      ? isParams(node.object)
      : parent.type === 'ObjectPattern'
        ? isParams(parent.parent.init ?? parent.parent.key)
        : closest(node, describesParams) ||
          (node.type !== 'Property' &&
            isParams(closest(node, ({ arguments: list }) => Boolean(list))));
    if (!isParam) continue;
    const name = node.key ?? node.property;
    const isQuoted = name.type === 'Literal';
    source.replace(
      name,
      node.shorthand ? `locale: ${param}` : isQuoted ? source.quote('locale') : 'locale',
    );
  }
}
