import { join, relative, sep } from 'node:path';
import { isMember, type Node, nameOf, propertyName, SOURCE_FILE } from '@glossa/compiler/internal';
import { globSync } from 'tinyglobby';
import { definitionOf } from '../edit/exports.ts';
import { closest } from '../edit/nodes.ts';
import { editSource, type Source } from '../edit/source.ts';
import { findAppFolder } from '../setup/next-app.ts';
import type { Migration } from './migration.ts';

/** A file below a first segment that holds the locale. Route groups are no segments. */
const LOCALIZED = /^(?:\([^/]+\)\/)*\[(locale|lng|lang|language)\]\//;

const PARAMS = /\b(params|useParams|generateStaticParams)\b(?![.?]*\.\w)/;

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
      editSource(changes, path, (source) =>
        renameParam(
          source,
          param,
          moved.some((file) => file.path === path),
        ),
      );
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

/** `isRoute` is whether the file is under the folder. Elsewhere `params` may be a query's. */
function renameParam(source: Source, param: string, isRoute: boolean): void {
  for (const node of source.nodes) {
    if (node.type === 'ImportSpecifier' && nameOf(node.parent.source) === 'next/root-params') {
      if (nameOf(node.imported) === param) source.replace(node, `locale as ${nameOf(node.local)}`);
    }
    const isNamed = isMember(node) || /^(Property|TSPropertySignature)$/.test(node.type);
    const holder = isNamed && propertyName(node) === param ? holderOf(source, node) : '';
    if (!PARAMS.test(holder)) continue;
    if (!isRoute && !/\b(useParams|use\(|await |Promise<|generateStaticParams)/.test(holder)) {
      source.leave(node, `If these are a page's params, write locale for ${param}.`);
      continue;
    }
    const name = node.key ?? node.property;
    const text = name.type === 'Literal' ? source.quote('locale') : 'locale';
    source.replace(name, node.shorthand ? `locale: ${param}` : text);
  }
}

/** The code that tells what object a member, a property or its type belongs to. */
function holderOf(source: Source, node: Node): string {
  const textOf = (value: Node): string => {
    const defined = definitionOf(source, value);
    const { start, end } = defined.parent.type === 'AwaitExpression' ? defined.parent : defined;
    return defined.properties ? '' : source.code.slice(start, end);
  };
  const outer = node.parent.parent;
  if (isMember(node)) return textOf(node.object);
  if (node.parent.type === 'ObjectPattern')
    return outer.init ? textOf(outer.init) : String(outer.key?.name);
  if (node.type === 'Property')
    return closest(node, ({ id }) => id?.name === 'generateStaticParams')
      ? 'generateStaticParams'
      : '';
  const typed = closest(node, ({ type }) =>
    /Signature$|Declarat|^Identifier$|^(Call|TSAs)Expression$/.test(type),
  );
  if (!typed) return '';
  // Of `use<{ lng: string }>(params)`, the argument tells.
  const call = typed.type === 'CallExpression' ? source.code.slice(node.end, typed.end) : '';
  return (source.code.slice(typed.start, node.parent.start) + call).replace(
    /^(type|interface) (Page|Route|Layout)?Params/,
    'params',
  );
}
