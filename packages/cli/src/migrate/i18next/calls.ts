import { isMember, messageShape, type Node, propertyName, unwrap } from '@glossa/compiler/internal';
import { convertMessage } from '@glossa/core/convert';
import { braces } from '../../edit/code-style.ts';
import { importName } from '../../edit/imports.ts';
import { itemsOf, removeItems } from '../../edit/lists.ts';
import { closest, findProperty, propertyValue, stringOf } from '../../edit/nodes.ts';
import { sourceText } from '../catalog-notes.ts';
import { findUnknown, type Site } from '../values.ts';
import { rootTranslator } from './hooks.ts';
import { type Key, readKeys, spellKey, type Translator } from './keys.ts';
import type { Rewrite } from './rewrite.ts';

/** Options that are rewritten, or that have no effect on what Glossa shows. */
const TAKEN = /^(ns|defaultValue(_\w+)?|returnObjects|interpolation)$/;
const OPTION_ADVICE = new Map([
  [
    'lng',
    'For another locale, take a translator from (await i18n.load(locale)) or getTranslations({ locale }).',
  ],
  ['replace', 'Pass these values at the top of the second argument.'],
  ['joinArrays', 'Write t.raw(key).join(…).'],
  ['keyPrefix', 'Write the whole key.'],
  ['postProcess', 'Glossa has no post-processors. Change the text where it is shown.'],
  ['returnDetails', 't gives only the text.'],
  ['nsSeparator', 'Take it out: a colon means nothing in a key.'],
  ['keySeparator', 'Take it out: a key with dots is found as it is.'],
]);

/** A call of `t`, taken apart. */
interface Parts {
  keys: Key[];
  options?: Node;
  /** The text to show where there is no message. */
  fallback?: Node;
}

/** i18next's text as ICU, if it has an ICU form. */
export function toIcu({ project }: Rewrite, text: string | undefined): string | undefined {
  try {
    return text === undefined
      ? undefined
      : convertMessage(text, { syntax: project.config.syntax ?? 'i18next' });
  } catch {
    return undefined;
  }
}

/** Rewrites `t(key, …)`, or with `has` as the method `i18n.exists(key)`. */
export function rewriteTranslation(
  rewrite: Rewrite,
  site: Site,
  translator: Translator,
  method = '',
): void {
  const { migration, namespaces } = rewrite;
  const { source, node } = site;
  const [first, second, third] = node.arguments;
  migration.carry(site);
  if (!first) return;
  if (unwrap(first).elements || node.arguments.some(({ type }) => type === 'SpreadElement')) {
    migration.leave(
      site,
      't takes one key. For a list of them, write t.has(first) ? t(first) : t(second).',
    );
    return;
  }
  const hasText =
    second &&
    (third ||
      typeof migration.value(source, second) === 'string' ||
      /^(TemplateLiteral|BinaryExpression)$/.test(second.type));
  const options = hasText ? third : second;
  const asked = migration.value(source, propertyValue(options, 'ns'));
  if (findUnknown(asked) && !namespaces.isSingle) {
    migration.leave(
      site,
      'Put the namespace and a dot before the key, and call a t from useTranslations() with none.',
    );
    return;
  }
  const keys = readKeys(
    rewrite,
    source,
    first,
    translator,
    asked && !namespaces.isSingle ? ([asked].flat() as string[]) : undefined,
  );

  const isElsewhere =
    !namespaces.isSingle && keys.some(({ namespace }) => namespace !== translator.namespace);
  const isRoot = translator.kind === 'global' || isElsewhere;
  const root =
    isRoot && keys.every(({ namespace }) => namespace || namespaces.isSingle)
      ? rootTranslator(rewrite, { source, node: node.callee })
      : undefined;
  if (isRoot && !root) {
    for (const key of keys) rewrite.handled.add(key.node);
    const key = keys[0]?.isFixed
      ? source.quote(namespaces.path(keys[0].namespace, keys[0].text))
      : 'key';
    migration.leave(
      site,
      `Call t(${key}) on a translator from useTranslations(), or on the server from await getTranslations(), and pass it here.`,
    );
    return;
  }
  for (const key of keys)
    spellKey(rewrite, source, key, root ? namespaces.path(key.namespace, translator.prefix) : '');
  if (root) source.discard(node.callee, root);
  if (method) {
    source.insert(node.callee.end, `.${method}`);
    return;
  }

  const paths = keys.map(({ namespace, text, isFixed }) => {
    const isKnown =
      isFixed &&
      (namespace || (namespaces.isSingle && translator.kind === 'passed' && namespaces.has(text)));
    return isKnown ? namespaces.path(namespace, translator.prefix, text) : undefined;
  });
  const parts = {
    keys,
    options,
    fallback: hasText ? second : propertyValue(options, 'defaultValue'),
  };
  checkCall(rewrite, site, translator, parts, paths);
  rewriteArguments(rewrite, site, parts, paths);
}

/** Turns the default text and `returnObjects` into their calls, and takes i18next's own options out. */
function rewriteArguments(
  rewrite: Rewrite,
  site: Site,
  { keys, options, fallback }: Parts,
  paths: (string | undefined)[],
): void {
  const { migration, namespaces, project } = rewrite;
  const { source, node } = site;
  const [first] = node.arguments as [Node];
  const properties = options?.properties ?? [];
  const taken = properties.filter((item) => item.key && TAKEN.test(propertyName(item) ?? ''));
  const hasValues = options && (!options.properties || taken.length < properties.length);
  const call = (callee: string, ...args: string[]): string => `${callee}(${args.join(', ')})`;
  const t = source.text(node.callee);

  if (propertyValue(options, 'returnObjects')?.value === true) {
    const texts = [...(project.catalogs.get(project.config.defaultLocale) ?? [])].filter(([key]) =>
      `${key}.`.startsWith(`${paths[0]}.`),
    );
    if (texts.some(([, { message }]) => /[{<]/.test(String(message)))) {
      migration.leave(
        site,
        't.raw fills in no values and keeps no markup. Call t for each of these messages.',
      );
    }
    source.replace(node, call(`${t}.raw`, source.text(first)));
    return;
  }

  const isPresent = paths.every((path) => path && namespaces.has(path));
  const [key] = keys;
  // i18next shows a key that it lacks, which some apps use as the source text.
  const isText =
    !fallback &&
    keys.length === 1 &&
    paths[0] &&
    !isPresent &&
    (/\s/.test(key?.text ?? '') ||
      [...project.catalogs.values()].some((catalog) => catalog.has(paths[0] as string)));
  if (!isPresent && (fallback || isText)) {
    const rest = properties
      .filter((item) => !taken.includes(item))
      .map((item) => source.text(item));
    const values = hasValues
      ? [options.properties ? braces(rest, source.style) : source.text(options)]
      : [];
    const written = fallback ? stringOf(fallback) : key?.text;
    const text = toIcu(rewrite, written);
    const name = source.text(first);
    if (
      taken.some((item) => propertyName(item)?.startsWith('defaultValue_')) ||
      (text === undefined && /\{\{/.test(source.text(fallback ?? first)))
    ) {
      migration.leave(site, 'Move this default text into the source catalog.');
    } else if (text !== undefined && paths[0]) {
      source.replace(
        node,
        call(
          importName(source, '@glossa/core', 'withDefault'),
          t,
          name,
          source.quote(text),
          ...values,
        ),
      );
    } else if (fallback && (text === undefined || text === written) && !/\{/.test(text ?? '')) {
      const choice = `${call(`${t}.has`, name)} ? ${call(t, name, ...values)} : ${source.text(fallback)}`;
      const isBare = /^(JSXExpressionContainer|Property|VariableDeclarator|ReturnStatement)$/.test(
        node.parent.type,
      );
      source.replace(node, isBare ? choice : `(${choice})`);
    } else
      source.replace(
        node,
        call(
          importName(source, '@glossa/core', 'withDefault'),
          t,
          name,
          source.quote(text ?? ''),
          ...values,
        ),
      );
    return;
  }
  const dropped = node.arguments.slice(1).filter((argument) => argument !== options || !hasValues);
  if (hasValues && taken.length > 0) removeItems(source, options, taken);
  if (dropped.length > 0) removeItems(source, node, dropped);
}

/** Lists what would read differently. */
function checkCall(
  rewrite: Rewrite,
  site: Site,
  translator: Translator,
  { keys, options, fallback }: Parts,
  paths: (string | undefined)[],
): void {
  const { migration, namespaces, project } = rewrite;
  const { source, node } = site;
  for (const [name, advice] of OPTION_ADVICE) {
    if (findProperty(options, name)) migration.leave(site, `${name}: ${advice}`);
  }
  if (
    translator.kind === 'global' &&
    !closest(node, ({ type }) => /Function|^PropertyDefinition/.test(type))
  ) {
    migration.leave(
      site,
      'This runs before the messages have loaded. Move it into a function, or keep the key here and translate it where it is shown.',
    );
  }
  if (
    keys.some(
      ({ isFixed, namespace }) => !isFixed && namespace && namespaces.hasFallbackFor(namespace),
    )
  ) {
    migration.leave(
      site,
      'A computed key is no longer looked for in the fallback namespace. Check with t.has where it may be there.',
    );
  }
  const isRaw = findProperty(options, 'returnObjects');
  const isHtml = closest(node, (outer) =>
    /^(__html|innerHTML)$/.test(
      (outer.type === 'Property' && propertyName(outer)) ||
        (outer.left && isMember(outer.left) && propertyName(outer.left)) ||
        '',
    ),
  );
  for (const [index, path] of paths.entries()) {
    const text = path && sourceText(project, path);
    const isFound =
      path &&
      (namespaces.has(path, Boolean(isRaw)) ||
        [...project.catalogs.values()].some((catalog) => catalog.has(path)));
    if (path && !isFound && !fallback && !/\s/.test(keys[index]?.text ?? '')) {
      const plural = /^(.*)_(zero|one|two|few|many|other|plural)$/.exec(path)?.[1];
      const advice =
        plural && namespaces.has(plural)
          ? `Call "${plural}" with a count: a plural's forms are no keys.`
          : namespaces.has(path, true)
            ? `"${path}" is a group. Write t.raw.`
            : `The ${project.config.defaultLocale} catalog has no "${path}", so the key shows, as it did before.`;
      migration.leave(site, advice);
    }
    const shape = text ? shapeOf(text) : undefined;
    if (shape && shape.tags.size > 0) {
      migration.leave(
        site,
        `t drops the tags of "${path}" (${[...shape.tags].join(', ')}), which i18next kept. Write t.rich, or t.markup for HTML, with a function for each.`,
      );
    } else if (isHtml && (!shape || shape.values.size > 0)) {
      migration.leave(site, 't does not escape values. For HTML, write t.markup.');
    }
    const names =
      options?.properties?.map((item) => (item.key ? propertyName(item) : undefined)) ?? [];
    const isFormatted =
      !shape || [...shape.values.values()].some(({ type }) => type === 'number' || type === 'date');
    if (
      isFormatted &&
      names.some(
        (name) =>
          name &&
          /^(formatParams|style|currency|notation|unit|\w+Digits|\w+Style|month|day|year|hour|weekday)$/.test(
            name,
          ) &&
          !shape?.values.has(name),
      )
    ) {
      rewrite.passesOptions = true;
    }
  }
  if (
    options &&
    !options.properties &&
    !fallback &&
    paths.includes(undefined) &&
    !itemsOf(node)[2] &&
    /default|fallback|label|name|text/i.test(source.text(options))
  ) {
    migration.leave(
      site,
      'If the second argument is a default text, write t.has(key) ? t(key) : text.',
    );
  }
}

export function shapeOf(text: string): ReturnType<typeof messageShape> | undefined {
  try {
    return messageShape(text);
  } catch {
    return undefined;
  }
}
