import { dottedName, isFunction, type Node, nameOf, unwrap } from '@glossa/compiler/internal';
import { addAtTop, importName, listImports } from '../edit/imports.ts';
import { addStatementAfter, addStatementBefore } from '../edit/lists.ts';
import { closest, contains, field, stringOf } from '../edit/nodes.ts';
import type { Source } from '../edit/source.ts';
import { NEXT, NEXT_SERVER } from '../setup/next-app.ts';

/** The React adapter that an app's components take their hook from, if it has React. */
export type ReactAdapter = '@glossa/react' | typeof NEXT | undefined;

/** A variable that holds a translator with a fixed namespace. */
export interface Translator {
  name: string;
  namespace: string;
  declarator: Node;
}

/** JSX that React does not render under a provider. */
const OTHER_RENDERER =
  /(from ["']|@jsxImportSource )(solid-js|preact|vue|hono|@builder\.io\/qwik|@react-email|@react-pdf|next\/og|@vercel\/og|satori)/;

const isComponentFile = ({ path }: Source): boolean => /\.(astro|svelte)$/.test(path);

function isComponentFunction(node: Node): boolean {
  if (!isFunction(node)) return false;
  let { parent } = node;
  while (
    parent?.type === 'CallExpression' &&
    /(memo|forwardRef|observer)$/.test(dottedName(parent.callee))
  ) {
    parent = parent.parent;
  }
  const id = node.id ?? (parent?.type === 'VariableDeclarator' ? parent.id : undefined);
  return id ? /^([A-Z]|use[A-Z])/.test(nameOf(id)) : parent?.type === 'ExportDefaultDeclaration';
}

/** The component in which a translator for a node can be made, or else why there is none. */
export function findComponent(source: Source, node: Node, adapter: ReactAdapter): Node | string {
  if (isComponentFile(source))
    return source.nodes.find(({ type }) => type === 'ComponentBody') as Node;
  if (!adapter || OTHER_RENDERER.test(source.code)) {
    return 'has text in JSX that no Glossa adapter renders. Pass it a translator';
  }
  const component = closest(
    node,
    (outer) => isComponentFunction(outer) && contains(outer.body as Node, node),
  );
  if (!component) {
    return 'has text outside a component or hook. Move it into one, or pass t to this code';
  }
  const isServer =
    adapter === NEXT && !source.statements.some(({ directive }) => directive === 'use client');
  const isAsync = field<boolean>(component, 'async');
  return isAsync && !isServer
    ? 'has text in an async function, where no hook can run. Pass t to it'
    : component;
}

/** The translators that a file makes with Glossa's hooks. */
export function listTranslators(source: Source): Translator[] {
  const makers = listImports(source)
    .filter(
      ({ module, name }) => module.startsWith('@glossa/') && /^(use|get)Translations$/.test(name),
    )
    .map(({ local }) => nameOf(local));
  return source.nodes.flatMap((declarator): Translator[] => {
    if (declarator.type !== 'VariableDeclarator' || !declarator.init) return [];
    const call = unwrap(declarator.init);
    if (!call.callee || !makers.includes(dottedName(call.callee))) return [];
    const namespace = call.arguments.length === 0 ? '' : stringOf(call.arguments[0]);
    const isPlain = declarator.id.type === 'Identifier' && namespace !== undefined;
    return isPlain ? [{ name: nameOf(declarator.id), namespace, declarator }] : [];
  });
}

/** Whether a translator is made at a component's top, before a node that would use it. */
export function serves({ declarator }: Translator, component: Node, node: Node): boolean {
  const block = declarator.parent.parent;
  if (component.type === 'ComponentBody') return block === component;
  return block === component.body && declarator.end <= node.start;
}

/** The statement that makes a translator in a component, whose import it asks for. */
export function declarationCode(
  source: Source,
  component: Node,
  adapter: ReactAdapter,
  { name, namespace }: Omit<Translator, 'declarator'>,
): string {
  const maker = (): string => {
    if (source.path.endsWith('.astro'))
      return importName(source, '@glossa/astro/server', 'getTranslations');
    if (source.path.endsWith('.svelte'))
      return importName(source, '@glossa/svelte', 'getTranslations');
    if (field<boolean>(component, 'async'))
      return `await ${importName(source, NEXT_SERVER, 'getTranslations')}`;
    return importName(source, adapter as string, 'useTranslations');
  };
  return `const ${name} = ${maker()}(${source.quote(namespace)})${source.style.semicolon}`;
}

/** Adds a statement at the top of a function, which gets a block if it has none. */
export function addToFunction(source: Source, component: Node, statement: string): void {
  const body = component.body as Node;
  if (body.type === 'BlockStatement') {
    const first = (body.body as Node[]).find(({ directive }) => !directive) as Node;
    const isOnOwnLine = source.code.slice(body.start, first.start).includes('\n');
    if (isOnOwnLine) addStatementBefore(source, first, statement);
    else source.insert(first.start, `${statement.replace(/;?$/, ';')} `);
    return;
  }
  const { indent: step, semicolon } = source.style;
  const indent = source.indentAt(component.start);
  const start = source.code.lastIndexOf('=>', body.start) + 2;
  // The body's own span leaves out its parentheses.
  const returned = source.text({ start, end: component.end }).trim();
  const lines = [
    statement,
    `return ${returned.replace(/\n(?=.)/g, returned.includes('`') ? '\n' : `\n${step}`)}${semicolon}`,
  ];
  const block = ` {\n${lines.map((line) => `${indent}${step}${line}\n`).join('')}${indent}}`;
  source.replace({ start, end: component.end }, block);
}

/** Adds a statement after the imports of an Astro frontmatter, or of a Svelte instance's script. */
export function addToScript(source: Source, statement: string): void {
  const isInstance = ({ start, parent }: Node): boolean => {
    if (source.path.endsWith('.astro')) return parent.type === 'ComponentBody';
    const script = source.code.slice(source.code.lastIndexOf('<script', start), start);
    return !/^[^>]*\bmodule\b/.test(script);
  };
  const last = source.nodes.findLast(
    (node) => node.type === 'ImportDeclaration' && isInstance(node),
  );
  if (last) addStatementAfter(source, last, `\n${statement}`);
  else addAtTop(source, statement);
}
