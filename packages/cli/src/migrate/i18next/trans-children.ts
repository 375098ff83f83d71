import { type Node, nameOf, propertyName, unwrap } from '@glossa/compiler/internal';
import { childrenOf, openingOf, textOf } from '../../edit/jsx.ts';
import { reindent } from '../../edit/lists.ts';
import { field, propertyValue, stringOf } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import { shapeOf } from '../catalog-notes.ts';

const TAG = /<(\/?)([\w-]+)[^<>]*?(\/?)>/g;

const isElement = (node: Node | null | undefined): node is Node => node?.type === 'JSXElement';

/** The `{{ name }}` among some children, at any depth. */
export function objectChildren(children: Node[]): Node[] {
  return children.flatMap((child) =>
    isElement(child)
      ? objectChildren(childrenOf(child))
      : unwrap(child).properties
        ? unwrap(child)
        : [],
  );
}

/** The message that react-i18next makes of a `<Trans>`'s children, if they are all written out. */
export function childrenText(children: Node[], basic: string[]): string | undefined {
  const parts = children.map((child, index) => {
    if (child.type === 'JSXText') return textOf(child);
    const [value] = unwrap(child).properties ?? [];
    const format = stringOf(propertyValue(child, 'format'));
    if (value) return `{{${propertyName(value)}${format ? `, ${format}` : ''}}}`;
    if (!isElement(child)) return stringOf(child);
    const inside = childrenOf(child);
    const text = childrenText(inside, basic);
    const name = nameOf(openingOf(child).name as Node);
    const isBasic =
      basic.includes(name) &&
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
export function matchTags(
  source: Source,
  texts: string[],
  components: Node | undefined,
  children: Node[],
  basic: string[],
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
      if (!element && !basic.includes(name)) return `has no element for <${name}>`;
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
  // One from `components` stays an element, so that TypeScript keeps what it has narrowed.
  if (!closing || isEmpty || element.parent.type !== 'JSXElement')
    return `${isEmpty ? '() => ' : ''}${reindent(source, element, indent)}`;
  const chunks = source.freeName('chunks');
  return `(${chunks}) => ${reindent(source, openingOf(element), indent)}{${chunks}}${source.text(closing)}`;
}
