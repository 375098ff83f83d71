import type { Node } from '@glossa/compiler/internal';
import { importName } from '../../edit/imports.ts';
import { removeLines } from '../../edit/lists.ts';
import { field, stringOf } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import { MODULES } from './identify.ts';
import type { Rewrite } from './rewrite.ts';

/** Rewrites a reference to one of i18next's types. `TFunction<'cart', 'row'>` becomes `TFunction<'cart.row'>`. */
export function rewriteType(rewrite: Rewrite, source: Source, reference: Node): void {
  const typeName = field(reference, 'typeName');
  if (typeName.name === 'ReturnType') rewriteHookType(rewrite, source, reference);
  if (!/^(TFunction|WithTranslation|ParseKeys|TFuncKey|i18n)$/i.test(String(typeName.name))) return;
  const [module = '', name] = rewrite.migration.typeId(source, typeName).split(':');
  if (!MODULES.test(module)) return;
  const [namespace, second, third] = field<Node | null>(reference, 'typeArguments')?.params ?? [];
  if (name === 'i18n') {
    // No component is given the instance any more.
    const prop = reference.parent.parent;
    const spaces = /^ */.exec(source.code.slice(prop.end))?.[0].length ?? 0;
    if (prop.type === 'TSPropertySignature')
      removeLines(source, { start: prop.start, end: prop.end + spaces });
  } else if (name === 'ParseKeys' || name === 'TFuncKey') {
    const scope = scopeOf(rewrite, source, namespace, name === 'ParseKeys' ? third : second);
    const keys = `keyof ${importName(source, '@glossa/core', 'type SchemaOf')}${scope} & string`;
    source.discard(reference, reference.parent.type === 'TSArrayType' ? `(${keys})` : keys);
  } else {
    const scope = scopeOf(rewrite, source, namespace, second);
    // A translator of some namespace is no TFunction<any>, which takes every key.
    if (name === 'TFunction' && scope === '<any>')
      source.discard(
        reference,
        importName(source, '@glossa/react', 'type ReactTranslator') + scope,
      );
    else source.replace({ start: typeName.end, end: reference.end }, scope);
  }
}

/** `ReturnType<typeof useTranslation>['t']` is a translator of any namespace. */
function rewriteHookType({ migration, catalog }: Rewrite, source: Source, reference: Node): void {
  const [query] = field<Node | null>(reference, 'typeArguments')?.params ?? [];
  const hook = query && field<Node | undefined>(query, 'exprName');
  if (!hook || !/\[["']t["']\]$/.test(source.text(reference.parent))) return;
  if (!migration.typeId(source, hook).endsWith('i18next:useTranslation')) return;
  const name = catalog.isSingle ? 'type TFunction' : 'type ReactTranslator';
  source.discard(
    reference.parent,
    importName(source, '@glossa/react', name) + (catalog.isSingle ? '' : '<any>'),
  );
}

/** Glossa's type argument for a namespace, or a list that starts with it, and a key prefix. */
function scopeOf({ catalog }: Rewrite, source: Source, names?: Node, prefix?: Node): string {
  const first = names && (field<Node[] | undefined>(names, 'elementTypes')?.[0] ?? names);
  const [namespace, start] = [first, prefix].map(
    (type) => type && stringOf(field(type, 'literal')),
  );
  if (first && !namespace && !catalog.isSingle)
    return `<${first.type === 'TSTypeReference' ? source.text(first) : 'any'}>`;
  const path = catalog.path(namespace ?? catalog.main, start);
  return path && `<${source.quote(path)}>`;
}
