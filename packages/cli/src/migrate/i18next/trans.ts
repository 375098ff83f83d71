import { type Node, nameOf, propertyName, unwrap } from '@glossa/compiler/internal';
import { braces, propertyKey } from '../../edit/code-style.ts';
import { importName } from '../../edit/imports.ts';
import { attributesOf, attributeValue, childrenOf, openingOf, textOf } from '../../edit/jsx.ts';
import { reindent } from '../../edit/lists.ts';
import { field, propertyValue, stringOf } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import { sourceText } from '../catalog-notes.ts';
import type { Site } from '../values.ts';
import { shapeOf, toIcu } from './calls.ts';
import { readKeys, spellKey, translatorAt } from './keys.ts';
import type { Rewrite } from './rewrite.ts';

const LINE_WIDTH = 100;
/** The elements that react-i18next renders by their names alone. */
const BASIC = /^(br|strong|i|p)$/;
const KNOWN_PROPS = /^(i18nKey|ns|t|values|count|context|components|defaults|tOptions|key|i18n)$/;
const TAG = /<(\/?)([\w-]+)[^<>]*?(\/?)>/g;

/** `<Trans>` becomes `<Message>`, with each tag's element among its values. */
export function rewriteTrans(rewrite: Rewrite, site: Site): void {
  const { migration, namespaces, project } = rewrite;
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
    : { kind: 'global' as const, namespace: namespaces.main };
  const asked = [migration.value(source, prop('ns')) ?? []].flat();
  if (!translator || asked.some((name) => typeof name !== 'string')) {
    giveUp('has a namespace that is computed');
    return;
  }
  const children = childrenOf(node);
  const written =
    stringOf(prop('defaults')) ?? (children.length > 0 ? childrenText(children) : undefined);
  const keyNode = prop('i18nKey');
  const keys = keyNode
    ? readKeys(
        rewrite,
        source,
        keyNode,
        translator,
        asked.length > 0 ? (asked as string[]) : undefined,
      )
    : [
        {
          node,
          text: written ?? '',
          namespace: (asked[0] as string | undefined) ?? translator.namespace,
          isFixed: written !== undefined,
          isQualified: false,
        },
      ];
  if (!namespaces.isSingle && keys.some(({ namespace }) => !namespace)) {
    giveUp('has a t whose namespace is not known here');
    return;
  }
  if (!keyNode && written === undefined) {
    giveUp('has no key');
    return;
  }

  const paths = keys.map(({ namespace, text }) =>
    namespaces.path(namespace, translator.prefix, text),
  );
  const isMissing = keys.some(
    ({ isFixed }, index) => isFixed && !namespaces.has(paths[index] as string),
  );
  const fallback = isMissing ? toIcu(rewrite, written) : undefined;
  if (isMissing && fallback === undefined) {
    giveUp(`names "${paths[0]}", which the ${project.config.defaultLocale} catalog lacks`);
    return;
  }
  // A computed key may be any message that starts as it does.
  const reached = [...(project.catalogs.get(project.config.defaultLocale)?.keys() ?? [])].filter(
    (key) =>
      keys.some(({ isFixed, text }, index) =>
        isFixed ? key === paths[index] : text && key.startsWith(paths[index] as string),
      ),
  );
  const texts = [fallback ?? [], ...reached.map((key) => sourceText(project, key) ?? '')].flat();
  const components = prop('components') && unwrap(prop('components') as Node);
  const renderers = matchTags(source, texts, components, children);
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
      spellKey(rewrite, source, key, namespaces.path(key.namespace, translator.prefix));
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

const isElement = (node: Node | null | undefined): node is Node => node?.type === 'JSXElement';

/** The `{{ name }}` among some children, at any depth. */
function objectChildren(children: Node[]): Node[] {
  return children.flatMap((child) =>
    isElement(child)
      ? objectChildren(childrenOf(child))
      : unwrap(child).properties
        ? unwrap(child)
        : [],
  );
}

/** The message that react-i18next makes of a `<Trans>`'s children, if they are all written out. */
function childrenText(children: Node[]): string | undefined {
  const parts = children.map((child, index) => {
    if (child.type === 'JSXText') return textOf(child);
    const [value] = unwrap(child).properties ?? [];
    const format = stringOf(propertyValue(child, 'format'));
    if (value) return `{{${propertyName(value)}${format ? `, ${format}` : ''}}}`;
    if (!isElement(child)) return stringOf(child);
    const inside = childrenOf(child);
    const text = childrenText(inside);
    const name = nameOf(openingOf(child).name as Node);
    const isBasic =
      BASIC.test(name) &&
      openingOf(child).attributes.length === 0 &&
      (inside.length === 0 || (inside.length === 1 && inside[0]?.type === 'JSXText'));
    if (isBasic && inside.length === 0) return `<${name}/>`;
    const tag = isBasic ? name : index;
    return text === undefined ? undefined : `<${tag}>${text}</${tag}>`;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

type Render = (indent: string) => string;

/** What renders each tag of some messages, or why that cannot be told. */
function matchTags(
  source: Source,
  texts: string[],
  components: Node | undefined,
  children: Node[],
): Map<string, Render> | string {
  if (components && !components.elements && !components.properties)
    return 'has components that are not written out here';
  const top = components?.elements ?? (components ? [] : children);
  const found = new Map<string, Node | undefined>();
  const renderers = new Map<string, Render>();
  // With no message to go by, every component may be asked for.
  const listed =
    components?.properties?.map(propertyName) ??
    [...top.keys()].filter((index) => isElement(top[index]));
  for (const text of texts.length > 0 ? texts : listed.map((name) => `<${name}>…</${name}>`)) {
    const tags = shapeOf(text)?.tags;
    const open: (Node | undefined)[] = [];
    for (const { 0: whole, 1: closes, 2: name = '', 3: isVoid, index } of text.matchAll(TAG)) {
      if (!tags?.has(name)) continue;
      if (closes) open.pop();
      if (closes) continue;
      const outer = open.at(-1);
      const element =
        (isElement(outer) && childrenOf(outer)[Number(name)]) ||
        top[Number(name)] ||
        propertyValue(components, name);
      if (!isVoid && name !== 'br') open.push(element);
      if (found.has(name) && found.get(name) !== element) return `uses <${name}> for two elements`;
      if (!element && !BASIC.test(name)) return `has no element for <${name}>`;
      found.set(name, element);
      const isEmpty = Boolean(isVoid) || text.startsWith(`</${name}>`, index + whole.length);
      if (element || name !== 'br')
        renderers.set(name, (indent) => rendererOf(source, name, element, isEmpty, indent));
    }
  }
  return renderers;
}

function rendererOf(
  source: Source,
  name: string,
  element: Node | undefined,
  isEmpty: boolean,
  indent: string,
): string {
  if (!element) return `<${name} />`;
  if (element.type === 'JSXText' || element.type === 'JSXExpressionContainer')
    return '(chunks) => chunks';
  const closing = isElement(element) && field<Node | null>(element, 'closingElement');
  if (!closing || isEmpty) return `${isEmpty ? '() => ' : ''}${reindent(source, element, indent)}`;
  const chunks = source.freeName('chunks');
  return `(${chunks}) => ${reindent(source, openingOf(element), indent)}{${chunks}}${source.text(closing)}`;
}
