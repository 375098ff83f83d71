import { type Node, propertyName, unwrap } from '@glossa/compiler/internal';
import { braces, propertyKey } from '../../edit/code-style.ts';
import { importName } from '../../edit/imports.ts';
import { attributesOf, attributeValue, childrenOf } from '../../edit/jsx.ts';
import { stringOf } from '../../edit/nodes.ts';
import { shapeOf } from '../catalog-notes.ts';
import type { Site } from '../values.ts';
import { readKeys, spellKey, translatorAt } from './keys.ts';
import type { Rewrite } from './rewrite.ts';
import { childrenText, matchTags, objectChildren } from './trans-children.ts';

const LINE_WIDTH = 100;
const KNOWN_PROPS = /^(i18nKey|ns|t|values|count|context|components|defaults|tOptions|key|i18n)$/;

/** `<Trans>` becomes `<Message>`, with each tag's element among its values. */
export function rewriteTrans(rewrite: Rewrite, site: Site): void {
  const { migration, catalog } = rewrite;
  const { source, node } = site;
  const attributes = attributesOf(node);
  const prop = (name: string): Node | undefined => attributeValue(attributes.get(name));
  const giveUp = (cause: string): void =>
    migration.leave(
      site,
      `<Trans> ${cause}. Write t.rich(key, { tag: (chunks) => <b>{chunks}</b> }).`,
    );
  const other = [...attributes.keys()].find((name) => !KNOWN_PROPS.test(name));
  if (other) {
    giveUp(`has ${other === '...' ? 'spread props' : `the prop ${other}`}`);
    return;
  }

  const t = prop('t');
  const translator = t
    ? translatorAt(rewrite, { source, node: t })
    : { kind: 'global' as const, namespace: catalog.main };
  const asked = [migration.value(source, prop('ns')) ?? []].flat();
  if (!translator || asked.some((name) => typeof name !== 'string')) {
    giveUp('has a namespace that is computed');
    return;
  }
  const children = childrenOf(node);
  const written =
    stringOf(prop('defaults')) ??
    (children.length > 0 ? childrenText(children, rewrite.basicTags) : undefined);
  const keyNode = prop('i18nKey');
  const keys = keyNode
    ? readKeys(
        rewrite,
        source,
        keyNode,
        translator,
        asked.length > 0 ? (asked as string[]) : undefined,
      ).map((key) => ({
        ...key,
        // A key that only one message ends in tells where a passed `t` looks.
        namespace: key.namespace ?? key.path?.slice(0, -key.text.length - 1),
      }))
    : [
        {
          node,
          text: written ?? '',
          namespace: (asked[0] as string | undefined) ?? translator.namespace,
          isFixed: written !== undefined,
          isQualified: false,
        },
      ];
  if (!catalog.isSingle && keys.some(({ namespace }) => !namespace)) {
    giveUp('has a t whose namespace is not known here');
    return;
  }
  if (!keyNode && written === undefined) {
    giveUp('has no key');
    return;
  }

  const paths = keys.map(({ namespace, text }) => catalog.path(namespace, translator.prefix, text));
  const isMissing = keys.some(
    ({ isFixed }, index) => isFixed && !catalog.has(paths[index] as string),
  );
  const fallback = isMissing ? catalog.toIcu(written) : undefined;
  if (isMissing && fallback === undefined) {
    giveUp(`names "${paths[0]}", which the source catalog lacks`);
    return;
  }
  // A computed key may be any message that starts as it does.
  const reached = catalog.keys.filter((key) =>
    keys.some(({ isFixed, text }, index) =>
      isFixed ? key === paths[index] : text && key.startsWith(paths[index] as string),
    ),
  );
  const texts = [fallback ?? [], ...reached.map((key) => catalog.text(key) ?? '')].flat();
  for (const key of reached) rewrite.namedKeys.add(key);
  const components = prop('components') && unwrap(prop('components') as Node);
  const renderers = matchTags(source, texts, components, children, rewrite.basicTags);
  if (typeof renderers === 'string') {
    giveUp(renderers);
    return;
  }
  const values = [
    ...objectChildren(children).flatMap((object) =>
      object.properties
        .filter((item) => propertyName(item) !== 'format')
        .map((item) => source.text(item)),
    ),
    ...[prop('tOptions'), prop('values')].flatMap((object) =>
      object
        ? (object.properties?.map((item) => source.text(item)) ?? `...${source.text(object)}`)
        : [],
    ),
    ...['count', 'context'].flatMap((name) => {
      const value = prop(name) && source.text(prop(name) as Node);
      return value === undefined ? [] : value === name ? name : `${name}: ${value}`;
    }),
  ];
  if (
    texts.some((text) =>
      [...(shapeOf(text)?.values.keys() ?? [])].some((name) => renderers.has(name)),
    )
  ) {
    giveUp('has a value and a tag of one name');
    return;
  }

  if (keyNode)
    for (const key of keys)
      spellKey(rewrite, source, key, catalog.path(key.namespace, translator.prefix));
  const attribute = (name: string, text: string): string =>
    /["&\n\\]/.test(text) ? `${name}={${source.quote(text)}}` : `${name}="${text}"`;
  const indent = source.indentAt(node.start);
  const [inner, deeper] = [1, 2].map((depth) => indent + source.style.indent.repeat(depth)) as [
    string,
    string,
  ];
  const named = new Map(values.map((text) => [/^\w+(?=:|$)/.exec(text)?.[0] ?? text, text]));
  const items = [
    ...named.values(),
    ...[...renderers].map(
      ([name, render]) => `${propertyKey(name, source.style)}: ${render(deeper)}`,
    ),
  ];
  const props = [
    ...(attributes.has('key') ? [source.text(attributes.get('key') as Node)] : []),
    keyNode && !(keys.length === 1 && keys[0]?.isFixed)
      ? `id={${source.text(keyNode)}}`
      : attribute('id', paths[0] as string),
    ...(fallback === undefined ? [] : [attribute('defaultMessage', fallback)]),
  ];
  const name = importName(source, migration.adapter, 'Message');
  const line = `<${name} ${[...props, ...(items.length > 0 ? [`values={${braces(items, source.style)}}`] : [])].join(' ')} />`;
  if (items.length > 0)
    props.push(`values={{\n${items.map((item) => `${deeper}${item},\n`).join('')}${inner}}}`);
  const fits = !line.includes('\n') && indent.length + line.length <= LINE_WIDTH;
  migration.carry(site);
  source.discard(
    node,
    fits ? line : `<${name}\n${props.map((text) => `${inner}${text}\n`).join('')}${indent}/>`,
  );
}
