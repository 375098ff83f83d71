import type { Project } from '@glossa/compiler';
import { type Node, nameOf } from '@glossa/compiler/internal';
import { braces, restyle } from '../../edit/code-style.ts';
import { appendStatement } from '../../edit/exports.ts';
import { importName, listImports } from '../../edit/imports.ts';
import { itemsOf, removeStatement } from '../../edit/lists.ts';
import { moveImports } from '../../edit/move-import.ts';
import {
  field,
  findProperty,
  isTypeReference,
  propertyValue,
  statementOf,
  stringOf,
} from '../../edit/nodes.ts';
import { editSource, type Source } from '../../edit/source.ts';
import { NEXT } from '../../setup/next-app.ts';
import { sourceText } from '../catalog-notes.ts';
import type { Migration } from '../migration.ts';
import { castRaw, noteUnevenNamespaces } from '../types.ts';
import type { ValueTypes } from '../value-types.ts';
import { dataOf, Foreign, type Site } from '../values.ts';
import { TYPE_RULES } from './import-table.ts';

export const TRANSLATOR =
  /^(next|use)-intl[^:]*:((use|get)Translations|createTranslator)\(\)(\.(rich|markup|raw|has))?$/;

const HAS_LOCALE = {
  typed:
    'function NAME<Locale extends string>(\n  locales: readonly Locale[],\n  candidate: unknown,\n): candidate is Locale {\n  return locales.includes(candidate as Locale);\n}',
  plain: 'function NAME(locales, candidate) {\n  return locales.includes(candidate);\n}',
};

/** A translator's calls stay as they are. This lists the few that would read differently. */
export function checkTranslation(
  migration: Migration,
  site: Site,
  project: Project,
  method: string,
  types: ValueTypes,
): void {
  const { source, node } = site;
  const callee = migration.value(source, node.callee);
  const [scope] = callee instanceof Foreign ? (callee.calls[0]?.args ?? []) : [];
  const namespace = typeof scope === 'object' ? dataOf(scope).namespace : scope;
  const key = migration.value(source, node.arguments[0]);
  const path = [namespace, key].filter(Boolean).join('.');
  const text = sourceText(project, path);
  const texts = [...project.catalogs.values()].map((catalog) => String(catalog.get(path)?.message));
  const [hook] = callee instanceof Foreign ? callee.calls : [];
  if (hook && method !== 'has' && migration.settings.types !== false)
    noteUnevenNamespaces(site, hook, project);
  if (method !== 'has' && method !== 'raw') {
    if (typeof key !== 'string')
      types.loosenKey(site, typeof namespace === 'string' ? namespace : '');
    else if (hook) types.checkValues(site, path, node.arguments[1]);
  }
  if (node.arguments[2]) {
    migration.leave(
      site,
      'The third argument is for renderers. Move these formats to "formats" in Glossa\'s config.',
    );
  } else if (
    method === 'markup' &&
    (text === undefined || texts.some((message) => /[{&]/.test(message)))
  ) {
    migration.leave(
      site,
      't.markup escapes values and text now. Remove any escaping of your own, and pass HTML through a tag.',
    );
  } else if (method === 'raw') {
    castRaw(site, project, typeof key === 'string' ? path : undefined);
    const below = [...(project.catalogs.get(project.config.defaultLocale) ?? [])].filter(([name]) =>
      `${name}.`.startsWith(`${path}.`),
    );
    // Precompiled messages no longer have their source text.
    if (below.length === 0 || below.some(([, { message }]) => /[{<']/.test(String(message))))
      migration.set('precompile', false);
  }
}

/** A call of `useExtracted`'s translator gets the key under which next-intl extracted its text. */
export function rewriteExtracted(
  migration: Migration,
  site: Site,
  project: Project,
  isRich: boolean,
): void {
  const { source, node } = site;
  const [first, second] = node.arguments;
  const callee = migration.value(source, node.callee) as Foreign;
  const start = callee.calls[0]?.args[0] ? `${callee.calls[0].args[0]}.` : '';
  const text = stringOf(propertyValue(first, 'message') ?? first);
  const catalog = project.catalogs.get(project.config.defaultLocale) ?? [];
  const keys = [...catalog].flatMap(([key, { message }]) =>
    message === text && key.startsWith(start) ? key.slice(start.length) : [],
  );
  const key = stringOf(propertyValue(first, 'id')) ?? keys.find((name) => !name.includes('.'));
  if (text === undefined || key === undefined) {
    migration.leave(
      site,
      'This text is in no catalog. Write withDefault(t, key, text), and run "glossa extract".',
    );
    return;
  }
  const values = [propertyValue(first, 'values') ?? second ?? []]
    .flat()
    .map((value) => source.text(value));
  const t = source.text(node.callee);
  // The text stays in the code wherever a call has room for it.
  const [name, ...args] = isRich
    ? [t, source.quote(key)]
    : [importName(source, '@glossa/core', 'withDefault'), t, source.quote(key), source.quote(text)];
  source.replace(node, `${name}(${[...args, ...values].join(', ')})`);
}

/** `createFormatter({ locale, …rest })` becomes `createFormatter(locale, rest)`. */
export function rewriteCreateFormatter(migration: Migration, site: Site): void {
  const { source, node } = site;
  const [options] = node.arguments;
  const locale = findProperty(options, 'locale');
  if (!options || !locale) {
    migration.leave(site, 'Write createFormatter(locale, options).');
    return;
  }
  const rest = itemsOf(options).flatMap((item) => (item === locale ? [] : source.text(item)));
  source.replace(
    options,
    source.text(locale.value as Node) + (rest.length > 0 ? `, ${braces(rest, source.style)}` : ''),
  );
}

/** The plugin knows each page's locale by itself. */
export function removeSetRequestLocale(_: Migration, { source, node }: Site): void {
  if (node.parent.type === 'ExpressionStatement') removeStatement(source, node.parent);
  else source.discard(node, 'undefined');
}

/** `createNextIntlPlugin(…)` becomes `withGlossa`, and a variable that held it goes. */
export function rewritePlugin(migration: Migration, { source, node }: Site): void {
  const { id } = node.parent;
  const isNeeded = migration.target === 'next';
  const wrapper = isNeeded
    ? importName(source, `${NEXT}/plugin`, 'withGlossa')
    : '((config) => config)';
  if (statementOf(node).declarations?.length !== 1 || node.parent.init !== node) {
    source.discard(node, wrapper);
    return;
  }
  for (const use of source.references(id)) {
    const [config] = use.parent.callee === use ? use.parent.arguments : [];
    if (isNeeded || !config) source.replace(use, wrapper);
    else source.replace(use.parent, source.text(config));
  }
  removeStatement(source, statementOf(node));
}

/** Rewrites the types that Glossa spells otherwise, and declares `hasLocale` where it is used. */
export function rewriteOwnNames(migration: Migration, source: Source): void {
  const imports = listImports(source).filter(({ module }) => /^(next|use)-intl/.test(module));
  for (const node of source.nodes) {
    // `never` is next-intl's namespace for the whole catalog.
    const [only] =
      (node.type === 'TSTypeQuery' && field<Node | undefined>(node, 'typeArguments')?.params) || [];
    if (only?.type === 'TSNeverKeyword') {
      const identifier = field(node, 'exprName');
      if (/:(use|get)Translations$/.test(migration.typeId(source, identifier)))
        source.replace(only, 'undefined');
    }
    const item = isTypeReference(node) && imports.find(({ local }) => local.name === node.name);
    const rule = item && TYPE_RULES.get(item.name);
    if (!rule) continue;
    const text = rule.module ? importName(source, rule.module, `type ${rule.text}`) : rule.text;
    const parameter = node.parent.parent;
    const fallback =
      parameter.type === 'TSTypeParameter' && field<Node | null>(parameter, 'default');
    const isRoot = fallback && fallback.type === 'TSNeverKeyword';
    if (isRoot) source.replace(fallback, 'undefined');
    source.discard(rule.keepsArguments ? node : node.parent, isRoot ? `${text} | undefined` : text);
  }
  const hasLocale = imports.find(({ name }) => name === 'hasLocale');
  if (hasLocale && source.references(hasLocale.local).some((use) => !source.isRemoved(use))) {
    const code = HAS_LOCALE[source.isTyped ? 'typed' : 'plain'].replace(
      'NAME',
      nameOf(hasLocale.local),
    );
    migration.later.push(() => declareInstead(migration, source.path, code));
  }
}

function declareInstead({ changes }: Migration, path: string, code: string): void {
  if (!changes.exists(path)) return;
  editSource(changes, path, (source) => {
    const item = listImports(source).find(({ name }) => name === 'hasLocale');
    if (!item) return;
    moveImports(source, new Map([[item, undefined]]));
    appendStatement(source, restyle(code, source.style));
  });
}
