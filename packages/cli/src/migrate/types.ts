import type { Project } from '@glossa/compiler';
import type { Node } from '@glossa/compiler/internal';
import { field } from '../edit/nodes.ts';
import type { Source } from '../edit/source.ts';
import type { Migration } from './migration.ts';
import type { Site } from './values.ts';

/** The type of a message or a list, by what follows its path in the keys below it. */
const RAW_TYPES: [RegExp, string][] = [
  [/^$/, 'string'],
  [/^\.\d+$/, 'string[]'],
  [/^\.\d+(\.|$)/, 'any[]'],
];

/** Casts an expression of a typed file. */
export function cast({ source, node }: Site, type: string): void {
  if (!source.isTyped || /^(TSAsExpression|ExpressionStatement)$/.test(node.parent.type)) return;
  const isBare = /^(JSXExpressionContainer|Property|VariableDeclarator|ReturnStatement)$/.test(
    node.parent.type,
  );
  source.wrap(node, isBare ? '' : '(', ` as ${type}${isBare ? '' : ')'}`);
}

/** Gives a call of `t.raw` a type that the app's code can count on. Glossa's own is `unknown` for a group. */
export function castRaw(site: Site, { catalogs, config }: Project, path: string | undefined): void {
  const below = [...(catalogs.get(config.defaultLocale)?.keys() ?? [])]
    .filter((key) => path && `${key}.`.startsWith(`${path}.`))
    .map((key) => key.slice(path?.length));
  const [, type = 'any'] =
    RAW_TYPES.find(([pattern]) => below.length > 0 && below.every((rest) => pattern.test(rest))) ??
    [];
  cast(site, type);
}

/** Whether a type is a translator's, going by its name or by what it is the type of. */
function isTranslatorType(migration: Migration, source: Source, type: Node): boolean {
  const queried = field<Node | undefined>(type, 'exprName');
  if (queried)
    return (
      queried.name === 't' || /:(use|get)Translations$/.test(migration.typeId(source, queried))
    );
  const name = String(field<Node | undefined>(type, 'typeName')?.name);
  const [inner] = field<Node | null>(type, 'typeArguments')?.params ?? [];
  if (inner && /^(ReturnType|Awaited)$/.test(name))
    return isTranslatorType(migration, source, inner);
  return /(^TFunction|Translator|TranslationFunction)$/.test(name);
}

/** `Parameters<Translator>[0]` becomes the keys of its schema, as TypeScript cannot take Glossa's `t` apart. */
export function rewriteKeyTypes(migration: Migration, source: Source): void {
  for (const node of migration.isResumed ? [] : source.nodes) {
    if (
      node.type !== 'TSIndexedAccessType' ||
      source.isRemoved(node) ||
      source.text(field(node, 'indexType')) !== '0'
    )
      continue;
    const list = field(node, 'objectType');
    const [type] =
      field<Node | undefined>(list, 'typeName')?.name === 'Parameters'
        ? field(list, 'typeArguments').params
        : [];
    if (!type || !isTranslatorType(migration, source, type)) continue;
    const holder = type.type === 'TSTypeQuery' ? `(${source.text(type)})` : source.text(type);
    const keys = `keyof NonNullable<${holder}[${source.quote('schema')}]> & string`;
    source.replace(node, node.parent.type === 'TSArrayType' ? `(${keys})` : keys);
  }
}

/** Lists a call on a translator of several namespaces, if its key is not in all of them. */
export function noteUnevenNamespaces(site: Site, hook: Site, { catalogs, config }: Project): void {
  const pattern = (node: Node | undefined): string | undefined =>
    (
      node?.quasis?.map(({ value }) => value.cooked) ??
      (typeof node?.value === 'string' ? [node.value] : undefined)
    )
      ?.map((text) => text.replace(/\W/g, '\\$&'))
      .join('[^.]+');
  const [namespace, key] = [hook, site].map(({ node }) => pattern(node.arguments[0]));
  if (!site.source.isTyped || !hook.node.arguments[0]?.expressions?.length || !key) return;
  const found = new Map<string, string[]>();
  const [inNamespace, isKey] = [new RegExp(`^(${namespace})\\.(.+)`), new RegExp(`^${key}$`)];
  for (const path of catalogs.get(config.defaultLocale)?.keys() ?? []) {
    const [, name, rest = ''] = inNamespace.exec(path) ?? [];
    if (name) found.set(name, [...(found.get(name) ?? []), ...(isKey.test(rest) ? [rest] : [])]);
  }
  if (new Set([...found.values()].map((keys) => keys.sort().join())).size < 2) return;
  site.source.leave(
    site.node,
    'If TypeScript refuses this key, it is missing from one of the namespaces that t may have. Move the computed part from the namespace into the key.',
  );
}
