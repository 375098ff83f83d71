import { type Node, propertyName, unwrap } from '@glossa/compiler/internal';
import { braces } from '../../edit/code-style.ts';
import { importName } from '../../edit/imports.ts';
import { itemsOf, removeItems } from '../../edit/lists.ts';
import { propertyValue, stringOf } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import { shapeOf } from '../catalog-notes.ts';
import { castRaw } from '../types.ts';
import { findUnknown, type Site } from '../values.ts';
import { checkCall, type TranslationCall } from './check-call.ts';
import { rootTranslator } from './hooks.ts';
import { type Key, readKeys, spellKey, type Translator } from './keys.ts';
import type { Rewrite } from './rewrite.ts';

/** Options that are rewritten, or that have no effect on what Glossa shows. */
const TAKEN = /^(ns|defaultValue(_\w+)?|returnObjects|interpolation)$/;
const TEXT_NAME = /(default(Value)?|fallback|label|name|text|title|description|placeholder)$/i;
/** The places where a condition needs no parentheses. */
const WHOLE_VALUE = /^(JSXExpressionContainer|Property|VariableDeclarator|ReturnStatement)$/;

/** Rewrites `t(key, …)`, or with `has` as the method `i18n.exists(key)`. */
export function rewriteTranslation(
  rewrite: Rewrite,
  site: Site,
  translator: Translator,
  method = '',
): void {
  const { migration, catalog } = rewrite;
  const { source, node } = site;
  const [first, second, third] = node.arguments;
  migration.carry(site);
  if (!first) return;
  const ns = catalog.isSingle ? undefined : propertyValue(third ?? second, 'ns');
  const asked = migration.value(source, ns);
  const computed = findUnknown(asked) && ns;
  if (
    (computed && (translator.prefix || unwrap(computed).elements)) ||
    [...node.arguments, ...(unwrap(first).elements ?? [])].some(
      (item) => item?.type === 'SpreadElement',
    )
  ) {
    migration.leave(
      site,
      'Write t(key, values), with the namespace and a dot before the key, on a t from useTranslations().',
    );
    return;
  }
  const given = asked && !computed ? ([asked].flat() as string[]) : undefined;
  const keys = readKeys(rewrite, source, first, translator, given).map((key) =>
    computed && !key.isQualified
      ? { ...key, namespace: undefined, path: undefined, isOpen: true }
      : key,
  );
  const hasText = second && (third || isText(rewrite, { source, node: second }, keys));
  const options = hasText ? third : second;

  const isElsewhere =
    !catalog.isSingle &&
    keys.some(({ namespace, isOpen }) => isOpen || namespace !== translator.namespace);
  const needsRoot = translator.kind === 'global' || isElsewhere;
  const isPlaced = keys.every(({ namespace, isOpen }) => namespace || isOpen || catalog.isSingle);
  const root = needsRoot && isPlaced && rootTranslator(rewrite, { source, node: node.callee });
  if (needsRoot && !root) {
    for (const key of keys) rewrite.handled.add(key.node);
    const key = keys[0]?.path ? source.quote(keys[0].path) : 'key';
    migration.leave(
      site,
      `Call t(${key}) on a translator from useTranslations(), or on the server from await getTranslations(), and pass it here.`,
    );
    return;
  }
  const own = translator.namespace
    ? source.quote(translator.namespace)
    : `${source.text(node.callee)}.options.namespace`;
  // A variable that is undefined leaves the translator's own namespace.
  const isVariable =
    computed && /^(Identifier|MemberExpression|ChainExpression)$/.test(computed.type);
  const unknown = computed ? source.text(computed) + (isVariable ? ` ?? ${own}` : '') : own;
  for (const key of keys)
    spellKey(
      rewrite,
      source,
      key,
      root ? catalog.path(key.namespace, translator.prefix) : '',
      unknown,
    );
  const t = root || source.text(node.callee);
  if (root) source.discard(node.callee, method ? `${root}.${method}` : root);
  if (method) {
    removeItems(source, node, node.arguments.slice(1));
    return;
  }
  if (unwrap(first).elements) {
    // Of a list of keys, i18next shows the first that it has.
    const texts = itemsOf(unwrap(first)).map((item) => source.text(item));
    source.replace(
      first,
      texts.reduceRight((rest, key) => `${t}.has(${key}) ? ${key} : ${rest}`),
    );
  }

  const fallback = hasText ? second : propertyValue(options, 'defaultValue');
  const call = { ...site, translator, keys, options, fallback };
  checkCall(rewrite, call);
  const [only, other] = keys;
  const isRaw = propertyValue(options, 'returnObjects')?.value === true;
  if (only && !other && !isRaw) {
    if (only.path) rewrite.types.checkValues(site, only.path, options, TAKEN);
    else if (!only.isOpen && !root && !fallback)
      rewrite.types.loosenKey(site, catalog.path(only.namespace, translator.prefix));
  }
  if (isRaw) {
    source.replace(node, `${t}.raw(${source.text(first)})`);
    castRaw(site, rewrite.project, keys[0]?.path);
  } else if (!carryDefault(rewrite, call, t)) dropOwnOptions(call);
}

/** Whether a second argument is a default text, and not the values. `checkCall` lists one that may be either. */
function isText({ migration, catalog }: Rewrite, { source, node }: Site, keys: Key[]): boolean {
  if (typeof migration.value(source, node) === 'string') return true;
  if (/^(TemplateLiteral|BinaryExpression)$/.test(node.type)) return true;
  const needsValues = keys.some(({ path }) => path && shapeOf(catalog.text(path))?.values.size);
  return !needsValues && !unwrap(node).properties && TEXT_NAME.test(source.text(node));
}

const takenOptions = (options: Node | undefined): Node[] =>
  options?.properties?.filter((item) => item.key && TAKEN.test(propertyName(item) ?? '')) ?? [];

const hasValues = (options: Node | undefined): options is Node =>
  options !== undefined && takenOptions(options).length !== options.properties?.length;

/** Leaves a call with its key and its values. */
function dropOwnOptions({ source, node, options }: TranslationCall): void {
  const dropped = node.arguments.slice(1).filter((item) => item !== options || !hasValues(options));
  if (hasValues(options) && options.properties) removeItems(source, options, takenOptions(options));
  removeItems(source, node, dropped);
}

/** Keeps the text that i18next shows where the catalog has no message, and tells whether there is one. */
function carryDefault({ migration, catalog }: Rewrite, call: TranslationCall, t: string): boolean {
  const { source, node, keys, options, fallback } = call;
  const [key, other] = keys;
  if (!key || keys.every(({ path }) => path && catalog.has(path))) return false;
  if (!fallback && (other || !catalog.isSourceText(key))) return false;

  const taken = takenOptions(options);
  const rest = options?.properties?.flatMap((item) =>
    taken.includes(item) ? [] : source.text(item),
  );
  const given = hasValues(options) ? (rest ?? [`...${source.text(options)}`]) : [];
  const valuesText = (added: string[] = []): string => {
    if (options && !rest && added.length === 0) return `, ${source.text(options)}`;
    return given.length + added.length > 0
      ? `, ${braces([...new Set([...given, ...added])], source.style)}`
      : '';
  };
  const name = source.text(node.arguments[0] as Node);
  const written =
    fallback && key.path
      ? asMessage(source, fallback)
      : { text: fallback ? stringOf(fallback) : key.text, values: [] };
  const text = catalog.toIcu(written.text);
  const hasForms = taken.some((item) => propertyName(item)?.startsWith('defaultValue_'));
  const hasPlaceholders = /\{\{|\$t\(/.test(fallback ? source.text(fallback) : key.text);
  if (hasForms || (text === undefined && (hasPlaceholders || !fallback))) {
    migration.leave(call, 'Move this default text into the source catalog.');
  } else if (text !== undefined && (key.path || hasPlaceholders)) {
    const withDefault = importName(source, '@glossa/core', 'withDefault');
    // Translations may use values that the text does not, and which its type then lacks.
    const used = [...(shapeOf(text)?.values.keys() ?? [])].map((path) => path.split('.')[0]);
    const isSpare = (item: Node): boolean =>
      !taken.includes(item) && item.key && !used.includes(propertyName(item));
    const cast = source.isTyped && options?.properties?.some(isSpare) ? ' as never' : '';
    source.replace(
      node,
      `${withDefault}(${t}, ${name}, ${source.quote(text)}${valuesText(written.values)}${cast})`,
    );
  } else {
    // `has` narrows only a variable, and then to every key.
    const isChecked = source.isTyped && migration.settings.types !== false;
    const cast = isChecked ? ` as ${valuesText() ? 'any' : 'never'}` : '';
    const asked =
      isChecked && /^(Conditional|Logical|Binary)/.test(key.node.type) ? `(${name})` : name;
    const choice = `${t}.has(${name}) ? ${t}(${asked}${cast}${valuesText()}) : ${source.text(fallback as Node)}`;
    source.replace(node, WHOLE_VALUE.test(node.parent.type) ? choice : `(${choice})`);
  }
  return true;
}

/** A default text as a message of i18next's, in which each computed part is a value. */
function asMessage(source: Source, node: Node): { text: string; values: string[] } {
  const fixed = stringOf(node);
  if (fixed !== undefined) return { text: fixed, values: [] };
  const parts = node.expressions && node.quasis ? node.expressions : [node];
  const names = parts.map((part, index) =>
    part.type === 'Identifier' ? source.text(part) : `text${index || ''}`,
  );
  const pieces = node.quasis?.map(({ value }) => value.cooked) ?? ['', ''];
  return {
    text: pieces
      .map((piece, index) => (names[index] ? `${piece}{{${names[index]}}}` : piece))
      .join(''),
    values: parts.map((part, index) =>
      part.type === 'Identifier' ? source.text(part) : `${names[index]}: ${source.text(part)}`,
    ),
  };
}
