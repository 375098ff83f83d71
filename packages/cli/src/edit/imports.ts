import { dirname, relative, sep } from 'node:path';
import { dottedName, type Node, nameOf } from '@glossa/compiler/internal';
import { braces } from './code-style.ts';
import { addItem, addStatementAfter, itemsOf } from './lists.ts';
import { stringOf } from './nodes.ts';
import type { Source } from './source.ts';

/** One name that a file imports or requires. */
export interface Import {
  module: string;
  /** The exported name, `default`, or `*`. */
  name: string;
  local: Node;
  isType: boolean;
}

const TYPE = 'type ';
const OWN_MODULE = /^([.~#]|@\/|\$lib)/;

/** What a file takes from other modules, by `import` or by `const … = require(…)`. */
export function listImports(source: Source): Import[] {
  return source.nodes.flatMap((node): Import[] => {
    if (/^Import\w*Specifier$/.test(node.type)) {
      const whole = node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = node.imported ? nameOf(node.imported) : whole;
      const isType = node.importKind === 'type' || node.parent.importKind === 'type';
      return [{ module: nameOf(node.parent.source), name, local: node.local, isType }];
    }
    const module = node.type === 'VariableDeclarator' && requiredModule(node.init);
    if (!module) return [];
    if (!node.id.properties) return [{ module, name: 'default', local: node.id, isType: false }];
    return node.id.properties.flatMap(({ key, value }) =>
      key ? { module, name: nameOf(key), local: value as Node, isType: false } : [],
    );
  });
}

/** The module that a call of `require` names. */
export function requiredModule(node: Node | null | undefined): string | undefined {
  const isRequire = node?.type === 'CallExpression' && dottedName(node.callee) === 'require';
  return isRequire ? stringOf(node.arguments[0]) : undefined;
}

/** The string literals by which a file names other modules. */
export function listSpecifiers(source: Source): Node[] {
  return source.nodes.flatMap((node) => {
    if (/^(Import|Export|TSImportType)/.test(node.type) && node.source) return node.source;
    const isLoader =
      node.type === 'CallExpression' &&
      /^(require|(vi|jest)\.(mock|doMock|importActual|requireActual))$/.test(
        dottedName(node.callee),
      );
    return isLoader ? node.arguments.slice(0, 1) : [];
  });
}

/**
 * The local name of a module's export, which the pass imports if the file does not yet. `name` may
 * be `default`, or start with `type `. `local` is the name that it should have, if that is free.
 */
export function importName(source: Source, module: string, name: string, local?: string): string {
  const bare = name.replace(TYPE, '');
  const present = listImports(source).find(
    (item) =>
      item.module === module &&
      item.name === bare &&
      (name !== bare || !item.isType) &&
      !source.isRemoved(item.local),
  );
  if (present) return nameOf(present.local);
  const wanted = source.wantedImports.get(module) ?? new Map<string, string>();
  const chosen = [...wanted].find(([, other]) => other === name)?.[0];
  return chosen ?? importAs(source, module, name, source.freeName(local ?? bare));
}

/** Imports under exactly this local name, as when it takes the place of another import. */
export function importAs(source: Source, module: string, name: string, local: string): string {
  const wanted = source.wantedImports.get(module) ?? new Map<string, string>();
  source.wantedImports.set(module, wanted.set(local, name));
  source.lastEdits.add(writeImports);
  return local;
}

/** The specifier that leads from one file to another, without a script's extension. */
export function relativeSpecifier(from: string, to: string): string {
  const path = relative(dirname(from), to).split(sep).join('/');
  return (/^\.\.(\/|$)/.test(path) ? path : `./${path}`).replace(/\.[jt]sx?$/, '');
}

/** Writes the imports that a pass asked for: into an import of that module, or after the last. */
function writeImports(source: Source): void {
  const imports = source.nodes.filter(
    (node) => node.type === 'ImportDeclaration' && !source.isRemoved(node),
  );
  const requires = source.statements.filter(
    (node) => requiredModule(node.declarations?.[0]?.init) && !source.isRemoved(node),
  );
  const own = imports.filter((node) => !isInOtherScript(source, node));
  const atTop: string[] = [];
  const wanted = [...source.wantedImports].sort(
    ([first], [second]) => Number(OWN_MODULE.test(first)) - Number(OWN_MODULE.test(second)),
  );
  for (const [module, names] of wanted) {
    const host = own.find(
      (node) =>
        nameOf(node.source) === module &&
        node.importKind !== 'type' &&
        !source.rewritten.has(node) &&
        itemsOf(node).some((item) => !source.isRemoved(item)),
    );
    // Packages are imported before the app's own modules.
    const kin = own.filter(
      (node) => OWN_MODULE.test(module) || !OWN_MODULE.test(nameOf(node.source)),
    );
    const last = kin.at(-1) ?? own.at(-1) ?? requires.at(-1);
    if (host && ![...names.values()].includes('default'))
      addItem(source, host, specifiersOf(names).join(', '));
    else if (last) addStatementAfter(source, last, importText(source, module, names));
    else atTop.push(importText(source, module, names));
  }
  source.wantedImports.clear();
  if (atTop.length === 0) return;
  const directive = source.statements.findLast((node) => node.directive);
  if (directive) addStatementAfter(source, directive, `\n${atTop.join('\n')}`);
  else addAtTop(source, atTop.join('\n'));
}

/** An Astro component's `<script>` runs in the browser, apart from its frontmatter. */
function isInOtherScript({ path, code }: Source, node: Node): boolean {
  return (
    path.endsWith('.astro') && node.start > (/^\s*---[\s\S]*?\n---/.exec(code)?.[0].length ?? 0)
  );
}

function specifiersOf(names: Map<string, string>, separator = ' as '): string[] {
  return [...names]
    .filter(([, name]) => name !== 'default')
    .map(([local, name]) => (name.replace(TYPE, '') === local ? name : name + separator + local));
}

/** A whole import statement, or a `require` in a CommonJS file. */
export function importText(
  source: Source,
  module: string,
  names: Map<string, string>,
  isModule = false,
): string {
  const { style, code, path } = source;
  const main = [...names].find(([, name]) => name === 'default')?.[0];
  const isCommonJs =
    path.endsWith('.cjs') || (/^module\.exports\b/m.test(code) && !/^(import|export) /m.test(code));
  if (isCommonJs && !isModule) {
    const pattern = main ?? braces(specifiersOf(names, ': '), style);
    const member = main ? '.default' : '';
    return `const ${pattern} = require(${source.quote(module)})${member}${style.semicolon}`;
  }
  const named = specifiersOf(names);
  const onlyTypes = !main && named.every((name) => name.startsWith(TYPE));
  const inner = onlyTypes ? named.map((name) => name.replace(TYPE, '')) : named;
  const clause = [main, named.length > 0 && braces(inner, style)].filter(Boolean).join(', ');
  return `import ${onlyTypes ? TYPE : ''}${clause} from ${source.quote(module)}${style.semicolon}`;
}

/** Adds code at the start of a module, a Svelte script or a frontmatter, which it makes if need be. */
export function addAtTop(source: Source, text: string): void {
  const { code, path, style } = source;
  const start = code.startsWith('\ufeff') ? 1 : 0;
  if (path.endsWith('.astro')) {
    const fence = /^\s*---/.exec(code)?.[0];
    source.insert(fence?.length ?? start, fence ? `\n${text}` : `---\n${text}\n---\n\n`);
  } else if (path.endsWith('.svelte')) {
    const elements = source.nodes.filter(({ type }) => /^(RegularElement|Comment)$/.test(type));
    const tag = [...code.matchAll(/<script(?![^>]*\bmodule\b)(?:"[^"]*"|[^>"])*>/g)].find(
      ({ index }) => !elements.some(({ start, end }) => start <= index && index < end),
    );
    const body = `\n${text}`.replace(/\n(?=.)/g, `\n${style.indent}`);
    if (tag) source.insert(tag.index + tag[0].length, body);
    else source.insert(start, `<script>${body}\n</script>\n\n`);
  } else {
    // These only count on a file's first lines.
    const [header = ''] =
      /^\ufeff?(?:(?:#!|\/\/\/|\/\/ ?@ts-(?:no)?check|\/\*\*? ?(?:@jsx|eslint-disable )).*\r?\n)*/.exec(
        code,
      ) ?? [];
    source.insert(
      header.length,
      `${text}\n${/^(\r?\n|import |$)/.test(code.slice(header.length)) ? '' : '\n'}`,
    );
  }
}
