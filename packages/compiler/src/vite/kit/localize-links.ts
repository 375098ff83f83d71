import type MagicString from 'magic-string';
import { type Component, nodesOf } from '../parse-component.ts';
import { RUNTIME_ID } from './kit-modules.ts';

/** A node of Svelte's syntax tree, as far as it is read here. */
interface Node {
  type: string;
  name?: string;
  start: number;
  end: number;
  data?: string;
  expression?: Node;
  value?: true | Node | Node[];
  attributes?: Node[];
}

export const MAY_HAVE_LINKS: RegExp = /<(?:a|area|form|svelte:element)\s/;
/** Before each name that a component imports from the run time. */
export const OWN = '__glossa_';
const LINKS = `${OWN}links`;
const LINK_ATTRIBUTES = new Map([
  ['a', 'href'],
  ['area', 'href'],
  ['svelte:element', 'href'],
  ['form', 'action'],
]);
/** The start of a link that cannot lead to another page of the site. */
const STAYS = /^(?:[#?]|\/\/|[a-z][\w+.-]*:)/i;

const partsOf = ({ value }: Node): Node[] => (value && value !== true ? [value].flat() : []);

function localizeElement({ name = '', attributes = [] }: Node, output: MagicString): boolean {
  const target = LINK_ATTRIBUTES.get(name);
  const find = (wanted: string | undefined): Node | undefined =>
    attributes.find((each) => each.type === 'Attribute' && each.name === wanted);
  const text = ({ start, end }: Node): string => output.original.slice(start, end);
  const rel = find('rel');
  if (!target || find('hreflang') || find('download')) return false;
  if (rel && partsOf(rel).some(({ data = '' }) => /\bexternal\b/.test(data))) return false;

  const spreads = attributes.filter(({ type }) => type === 'SpreadAttribute');
  for (const spread of spreads) {
    const given = text(spread.expression as Node);
    output.update(
      spread.start,
      spread.end,
      `{...${OWN}spreadLink(${LINKS}, (${given}), '${target}')}`,
    );
  }
  const link = find(target);
  const parts = link ? partsOf(link) : [];
  const [first] = parts;
  if (!link || !first || first.data === '' || STAYS.test(first.data ?? ''))
    return spreads.length > 0;
  const pieces = parts.map(({ expression, data }) => {
    if (!expression) return JSON.stringify(data);
    return parts.length > 1 ? `(String((${text(expression)}) ?? ''))` : `(${text(expression)})`;
  });
  output.update(link.start, link.end, `${target}={${LINKS}.href(${pieces.join(' + ')})}`);
  return true;
}

/** Gives a component the run time's functions for links, unless an earlier transform has. */
export function importLinks(output: MagicString, { module, instance }: Component): void {
  const names = ['links', 'spreadLink', 'unlocalize'].map((name) => `${name} as ${OWN}${name}`);
  const statement = `import { ${names.join(', ')} } from '${RUNTIME_ID}';`;
  const script = module ?? instance;
  if (output.original.includes(statement)) return;
  if (script) output.appendLeft(script.content.start, statement);
  else output.append(`\n<script module>${statement}</script>`);
}

/** Sends the target of each `<a>` and `<form>` of a component through `localizeHref`. */
export function localizeLinks(output: MagicString, component: Component): void {
  const changed = [...nodesOf(component.fragment)].filter(
    (node) =>
      /^(?:Regular|Svelte)Element$/.test(node.type) && localizeElement(node as Node, output),
  );
  if (changed.length > 0) importLinks(output, component);
}

/** Points each import of `name` from one module at another, which exports the same names. */
export function moveImport(output: MagicString, name: string, from: string, to: string): void {
  const statement = new RegExp(`\\b${name}\\b[\\w\\s,]*\\}\\s*from\\s*['"]([^'"]+)`, 'g');
  for (const { index, 0: all, 1: source } of output.original.matchAll(statement)) {
    const end = index + all.length;
    if (source === from) output.update(end - from.length, end, to);
  }
}
