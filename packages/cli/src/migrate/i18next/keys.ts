import {
  dottedName,
  isFunction,
  isMember,
  type Node,
  propertyName,
  unwrap,
} from '@glossa/compiler/internal';
import { itemsOf } from '../../edit/lists.ts';
import { field, stringOf } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import { dataOf, Foreign, Opaque, type Site, Unknown } from '../values.ts';
import { importFullKey } from './full-key.ts';
import { identify } from './identify.ts';
import type { Rewrite } from './rewrite.ts';

/** One of i18next's `t` functions. */
export interface Translator {
  /** `global` is the instance's, and `passed` one that came as an argument or a prop. */
  kind: 'hook' | 'global' | 'passed';
  /** The namespace that it looks in, where the code tells. */
  namespace?: string;
  prefix?: string;
}

/** The translator that an expression is, if it is one. */
export function translatorAt(
  { migration, catalog }: Rewrite,
  { source, node }: Site,
): Translator | undefined {
  const id = identify(migration, source, node);
  const value = migration.value(source, node);
  if (id === 'i18n.t') return { kind: 'global', namespace: catalog.main };
  if (value instanceof Foreign && (id === 'useTranslation().t' || id === 'i18n.getFixedT()')) {
    const { args = [] } = value.calls.at(-1) ?? {};
    const [names, prefix] = id.startsWith('use')
      ? [args[0], dataOf(args[1]).keyPrefix]
      : args.slice(1);
    const [name] = [names ?? catalog.main].flat();
    const isKnown = !(prefix instanceof Opaque) && (catalog.isSingle || typeof name === 'string');
    return {
      kind: 'hook',
      namespace: isKnown ? String(catalog.isSingle ? catalog.main : name) : undefined,
      prefix: isKnown ? (prefix as string) : undefined,
    };
  }
  const declared = source.declaration(unwrap(node));
  const type = /:\s*TFunction(?:<\s*\[?["']([^"']+))?/.exec(
    declared ? source.code.slice(declared.start, declared.end) : '',
  );
  const isFromContext = value instanceof Foreign && /^react:use(Context)?\(\)/.test(value.id);
  if (migration.isResumed || !(value instanceof Unknown || isFromContext)) return undefined;
  // Anything may be called `t`. A translator is given keys of the catalog.
  const name = dottedName(node);
  const isGivenKey = (call: Node): boolean =>
    call.type === 'CallExpression' &&
    dottedName(call.callee) === name &&
    catalog.keysEndingIn(catalog.split(stringOf(call.arguments[0]) ?? '')[1]).length > 0;
  if (!type && !(/(^|\.)(t|t[A-Z]\w*|translate|_+)$/.test(name) && source.nodes.some(isGivenKey)))
    return undefined;
  return { kind: 'passed', namespace: type?.[1] };
}

/** A key as the code spells it, or the fixed start of a computed one. */
export interface Key {
  node: Node;
  /** The namespace that it is found in. */
  namespace?: string;
  /** Its text without `namespace:`. */
  text: string;
  /** Its whole key in Glossa, where that is certain. */
  path?: string;
  isFixed: boolean;
  isQualified: boolean;
  /** It is computed, and may bring a namespace of its own. */
  isOpen?: boolean;
}

/** The keys that an argument may be: each branch of a condition, or item of a list, is one. */
export function readKeys(
  rewrite: Rewrite,
  source: Source,
  argument: Node,
  translator: Translator,
  given?: string[],
): Key[] {
  const node = unwrap(argument);
  if (node.type === 'ConditionalExpression' || node.elements) {
    return (node.elements ? itemsOf(node) : [node.consequent, node.alternate]).flatMap((branch) =>
      readKeys(rewrite, source, branch, translator, given),
    );
  }
  const constant = rewrite.migration.value(source, node);
  const fixed =
    stringOf(node) ?? selectedKey(node) ?? (typeof constant === 'string' ? constant : undefined);
  const start =
    fixed ??
    node.quasis?.[0]?.value.cooked ??
    (node.operator === '+' ? stringOf(leftmost(node)) : undefined) ??
    '';
  const [named, text] = rewrite.catalog.split(start);
  const asked = named ? [named] : (given ?? (translator.namespace ? [translator.namespace] : []));
  const full = [translator.prefix, text].filter(Boolean).join('.');
  const holder =
    fixed !== undefined && asked.length > 0 ? rewrite.catalog.holderOf(full, asked) : undefined;
  const namespace = holder ?? asked[0];
  const found = namespace
    ? [rewrite.catalog.path(namespace, full)]
    : rewrite.catalog.keysEndingIn(text);
  const path = fixed !== undefined && found.length === 1 ? found[0] : undefined;
  const { separator, isSingle } = rewrite.catalog;
  const isFixed = fixed !== undefined;
  const hasSeparator = node.quasis?.some(({ value }) => value.cooked.includes(String(separator)));
  const isOpen =
    !isFixed && !named && !isSingle && (hasSeparator || (rewrite.hasKeyTables && !start));
  return [{ node, namespace, text, path, isFixed, isQualified: Boolean(named), isOpen }];
}

const leftmost = (node: Node): Node => (node.operator === '+' ? leftmost(node.left) : node);

/** `cart.title` for the selector `($) => $.cart.title`. */
function selectedKey(node: Node): string | undefined {
  const names: (string | undefined)[] = [];
  let step = isFunction(node) ? (node.body as Node) : node;
  for (; step !== node && isMember(step); step = step.object) names.unshift(propertyName(step));
  return names.length > 0 && !names.includes(undefined) ? names.join('.') : undefined;
}

/**
 * Rewrites a key to have `before` and a dot, or nothing, in place of its namespace. Where
 * that is not known, `unknown` is the code that gives it.
 */
export function spellKey(
  rewrite: Rewrite,
  source: Source,
  { node, text, isFixed, isQualified, isOpen }: Key,
  before: string,
  unknown?: string,
): void {
  const start = before && `${before}.`;
  const head = leftmost(node);
  rewrite.handled.add(head);
  if (isOpen) {
    const namespace = before ? source.quote(before) : unknown;
    source.wrap(node, `${importFullKey(rewrite, source)}(`, `, ${namespace})`);
  } else if (isFixed && (start || isQualified || isFunction(node)))
    source.discard(node, source.quote(start + text));
  else if (isFixed || (!start && !isQualified)) return;
  else if (node.quasis) {
    const raw = field<{ raw: string }>(node.quasis[0] as unknown as Node, 'value').raw;
    const kept = isQualified ? raw.length - text.length : 0;
    source.replace({ start: node.start, end: node.start + 1 + kept }, `\`${start}`);
  } else if (stringOf(head) !== undefined) source.replace(head, source.quote(start + text));
  else source.wrap(node, `\`${start}\${`, '}`');
}
