import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { isFunction, isWrapper, type Node, nameOf, propertyName } from '../../scan/syntax/node.ts';
import { parseSource } from '../../scan/syntax/parse-source.ts';

/** Gives the file that an import names, as the bundler would. */
export type ResolveImport = (specifier: string, importer: string) => Promise<string | undefined>;

/** Where something is written. */
export interface Place {
  file: string;
  line: number;
  /** The code itself. */
  text: string;
}

const READABLE = /\.(?:[cm]?[jt]sx?|json)$/;
const NO_GUARD = /\/[/*]\s*glossa:\s*no guard/;
const EAGER_METHODS = /^(?:map|flatMap|forEach|filter|reduce|from)$/;

/** Some modules as one list of nodes. Names are matched by spelling, whatever their scope. */
export class SiteCode {
  readonly files: Set<string> = new Set();
  readonly nodes: Node[] = [];
  readonly #sources = new Map<Node, { file: string; code: string }>();
  readonly #identifiers = new Map<string, Node[]>();

  /** Adds a module and gives its nodes. One that does not parse is left for the bundler to report. */
  add(file: string, text: string): Node[] {
    const isJson = file.endsWith('.json');
    const source = { file, code: isJson ? `(${text})` : text };
    const start = this.nodes.length;
    const visit = (value: unknown, parent: Node | undefined): void => {
      if (!value || typeof value !== 'object') return;
      const node = 'type' in value ? (value as Node) : undefined;
      if (node?.type.startsWith('TS') && !isWrapper(node) && !node.type.includes('Enum')) return;
      const children = Object.values(value);
      if (node) this.#record(Object.assign(node, { parent }), source);
      for (const child of children) visit(child, node ?? parent);
    };
    try {
      visit(parseSource(source.code, isJson ? `${file}.js` : file, ''), undefined);
    } catch {}
    return this.nodes.slice(start);
  }

  #record(node: Node, source: { file: string; code: string }): void {
    this.nodes.push(node);
    this.#sources.set(node, source);
    if (node.type !== 'Identifier' || /Specifier$/.test(node.parent.type)) return;
    const { key, property, computed } = node.parent;
    if (!computed && (key === node || property === node)) return;
    const named = this.#identifiers.get(nameOf(node));
    if (named) named.push(node);
    else this.#identifiers.set(nameOf(node), [node]);
  }

  textOf(node: Node): string {
    return this.#sources.get(node)?.code.slice(node.start, node.end) ?? '';
  }

  placeOf(node: Node): Place {
    const { file = '', code = '' } = this.#sources.get(node) ?? {};
    const line = code.slice(0, node.start).split('\n').length;
    return { file, line, text: this.textOf(node).replace(/\s+/g, ' ') };
  }

  /** Whether a comment on the node's line, or alone on the one before, says that it guards nothing. */
  isNoGuard(node: Node): boolean {
    const { line } = this.placeOf(node);
    const lines = this.#sources.get(node)?.code.split('\n') ?? [];
    return NO_GUARD.test(lines[line - 1] ?? '') || lines[line - 2]?.trim().search(NO_GUARD) === 0;
  }

  /** The places that declare an identifier's name. */
  declarationsOf(node: Node): Node[] {
    const all = node.type === 'Identifier' ? (this.#identifiers.get(nameOf(node)) ?? []) : [];
    return all.filter((other) => other.parent.id === other || other.parent.type === 'ArrayPattern');
  }

  /** Where a value is used: the reads of the variable that it is put in, else the node itself. */
  usesOf(node: Node): Node[] {
    const { parent } = node;
    if (isWrapper(parent) || calleeName(parent) === 'Set') return this.usesOf(parent);
    if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return [node];
    const named = this.#identifiers.get(nameOf(parent.id)) ?? [];
    return named.filter((other) => other.parent.id !== other);
  }

  /** The calls of a function that is imported from a package. */
  callsOf(name: string, from: string): Node[] {
    return this.nodes
      .filter(
        ({ type, parent }) => /^Import\w*Specifier$/.test(type) && parent.source.value === from,
      )
      .flatMap((specifier) =>
        (this.#identifiers.get(nameOf(specifier.local)) ?? [])
          .filter((use) => this.#sources.get(use) === this.#sources.get(specifier))
          .flatMap((use) => {
            if (specifier.imported) return nameOf(specifier.imported) === name ? use : [];
            return use.parent.object === use && propertyName(use.parent) === name ? use.parent : [];
          }),
      )
      .filter((use) => use.parent.callee === use || EAGER_METHODS.test(calleeName(use.parent)))
      .map(({ parent }) => parent);
  }
}

/** The name of the function or method that a node calls; empty if it is no call. */
export function calleeName({ callee }: Node): string {
  if (!callee) return '';
  return callee.type === 'MemberExpression' ? (propertyName(callee) ?? '') : nameOf(callee);
}

/** Whether a node is evaluated once, when its module loads. */
export function isModuleLevel({ parent }: Node): boolean {
  if (!parent) return true;
  const isDeferred = isFunction(parent)
    ? !parent.parent || !EAGER_METHODS.test(calleeName(parent.parent))
    : parent.type === 'PropertyDefinition' && !parent.static;
  return !isDeferred && isModuleLevel(parent);
}

const isOwnModule = (file: string | undefined): file is string =>
  !!file && isAbsolute(file) && READABLE.test(file) && !file.includes('node_modules');

/** Reads those of some modules that are the site's own, and all such that they import. */
export async function readSiteCode(
  entries: readonly (string | undefined)[],
  resolve: ResolveImport,
): Promise<SiteCode> {
  const code = new SiteCode();
  for (const file of entries.filter(isOwnModule)) code.files.add(file);
  for (const file of code.files) {
    for (const { source, importKind } of code.add(file, readFileSync(file, 'utf8'))) {
      const specifier = importKind === 'type' ? undefined : source?.value;
      if (typeof specifier !== 'string' || specifier.startsWith('@glossa/')) continue;
      const found = await resolve(specifier, file);
      if (isOwnModule(found)) code.files.add(found);
    }
  }
  return code;
}
