import {
  dottedName,
  isFunction,
  isMember,
  type Node,
  nameOf,
  propertyName,
  SOURCE_FILE,
  unwrap,
} from '@glossa/compiler/internal';
import { findExport, returnedValues } from '../edit/exports.ts';
import { requiredModule } from '../edit/imports.ts';
import { field, stringOf } from '../edit/nodes.ts';
import type { ResolveImport } from '../edit/resolver.ts';
import type { Source } from '../edit/source.ts';
import {
  Choice,
  Closure,
  dataOf,
  Foreign,
  isData,
  jsonExport,
  member,
  Opaque,
  Parameter,
  type Scope,
  type Site,
  setLazily,
  Unknown,
} from './values.ts';

const NO_SCOPE: Scope = new Map();
const DEEPEST = 60;
/** Functions that give back what they are given. */
const IDENTITY = /^(Object\.freeze|next-intl\/routing:defineRouting|react:(useCallback|cache))$/;
const ENVIRONMENT = /^!?process\.env\.\w+(\s*[!=]==?\s*(["'])[^"']*\2)?$/;

/**
 * Tells what an expression stands for without running the app: it follows variables, imports and
 * functions with one `return`. That finds a library's settings, and its functions under any name.
 */
export class Evaluator {
  readonly #open: (path: string) => Source | undefined;
  readonly #resolve: ResolveImport;
  readonly #read: (path: string) => string | undefined;
  readonly #known = new Map<Node, unknown>();
  readonly #assumed = new Map<Node, unknown>();
  #depth = 0;

  constructor(
    open: (path: string) => Source | undefined,
    resolve: ResolveImport,
    read: (path: string) => string | undefined,
  ) {
    this.#open = open;
    this.#resolve = resolve;
    this.#read = read;
  }

  /** Gives a call, or the name in a declaration, a value that cannot be worked out. */
  assume(node: Node, value: unknown): void {
    this.#assumed.set(node, value);
    this.#known.clear();
  }

  evaluate(source: Source, node: Node, scope: Scope = NO_SCOPE): unknown {
    if (scope === NO_SCOPE && this.#known.has(node)) return this.#known.get(node);
    if (this.#depth > DEEPEST) return new Unknown({ source, node });
    this.#depth++;
    const value = this.#compute({ source, node: unwrap(node) }, scope);
    this.#depth--;
    if (scope === NO_SCOPE) this.#known.set(node, value);
    return value;
  }

  #compute(site: Site, scope: Scope): unknown {
    const { source, node } = site;
    const inner = (child: Node): unknown => this.evaluate(source, child, scope);
    const assumed = this.#assumed.get(source.declaration(node) ?? node);
    if (assumed) return assumed;
    if (isFunction(node)) return new Closure(site, scope);
    if (isMember(node)) {
      return member(
        inner(node.object),
        node.computed ? inner(node.property) : propertyName(node),
        site,
      );
    }
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'TemplateLiteral':
        return stringOf(node) ?? new Unknown(site);
      case 'Identifier':
      case 'JSXIdentifier': {
        const binding = source.names.bindings.get(node);
        if (binding?.writes.length === 1)
          return this.#bound({ source, node: binding.identifier }, scope);
        return node.name === 'undefined' ? undefined : new Unknown(site);
      }
      case 'TSEnumDeclaration':
        return Object.fromEntries(
          field<Node[]>(node.body as Node, 'members').map((item) => [
            nameOf(item.id),
            stringOf(field(item, 'initializer')) ?? new Unknown(site),
          ]),
        );
      case 'ArrayExpression':
        return this.#list(source, node.elements, scope);
      case 'ObjectExpression':
        return this.#object(site, scope);
      case 'CallExpression':
        return this.#call(site, scope);
      case 'ImportExpression':
        return this.imported(site, stringOf(node.source), '*');
      case 'ConditionalExpression': {
        const test = node.test.type === 'CallExpression' ? inner(node.test) : undefined;
        if (typeof test === 'boolean') return inner(test ? node.consequent : node.alternate);
        return ENVIRONMENT.test(source.code.slice(node.test.start, node.test.end))
          ? new Choice({ source, node: node.test }, [inner(node.consequent), inner(node.alternate)])
          : new Unknown(site);
      }
      case 'BinaryExpression': {
        const [left, right] = /^[*+]$/.test(node.operator)
          ? [inner(node.left), inner(node.right)]
          : [];
        if (typeof left === 'string' && typeof right === 'string') return left + right;
        const isProduct =
          node.operator === '*' && typeof left === 'number' && typeof right === 'number';
        return isProduct ? left * right : new Unknown(site);
      }
      default:
        return new Unknown(site);
    }
  }

  /** The value that a declaration gives to a name, or to a pattern around one. */
  #bound(site: Site, scope: Scope): unknown {
    const { source, node } = site;
    const { parent } = node;
    const outer = (pattern: Node): unknown => this.#bound({ source, node: pattern }, scope);
    if (parent.type.startsWith('Import')) {
      const whole = parent.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      return this.imported(
        site,
        nameOf(parent.parent.source),
        parent.imported ? nameOf(parent.imported) : whole,
      );
    }
    if (isFunction(parent)) {
      if (parent.id === node) return new Closure({ source, node: parent }, scope);
      return scope.has(parent)
        ? scope.get(parent)?.[parent.params.indexOf(node)]
        : new Parameter(site);
    }
    switch (parent.type) {
      case 'VariableDeclarator':
        return parent.init ? this.evaluate(source, parent.init, scope) : new Unknown(site);
      case 'Property':
        return member(outer(parent.parent), propertyName(parent), site);
      case 'ArrayPattern':
        return member(outer(parent), parent.elements.indexOf(node), site);
      case 'AssignmentPattern':
        return outer(parent) ?? this.evaluate(source, parent.right, scope);
      default:
        return new Unknown(site);
    }
  }

  /** What an import gives. `*` is the whole module. */
  imported(site: Site, specifier: string | undefined, name: string): unknown {
    if (specifier === undefined) return new Unknown(site);
    const path = this.#resolve(specifier, site.source.path);
    if (!path) return new Foreign(site, `${specifier}:${name === '*' ? '' : name}`);
    const source = SOURCE_FILE.test(path) ? this.#open(path) : undefined;
    if (!source) return jsonExport(this.#read(path), name) ?? new Unknown(site);
    if (name !== '*') return this.exported(source, name) ?? new Unknown(site);
    return new Proxy({}, { get: (_, key) => this.exported(source, String(key)), has: () => true });
  }

  /** What a module exports under a name. */
  exported(source: Source, name: string, seen: Source[] = []): unknown {
    const { statement, value, item } = findExport(source, name) ?? {};
    if (value) return this.evaluate(source, value);
    if (item?.type === 'Property') return this.evaluate(source, item.value as Node);
    if (item && statement)
      return this.imported({ source, node: item }, nameOf(statement.source), nameOf(item.local));
    for (const node of source.statements) {
      if (node.type !== 'ExportAllDeclaration' || node.exported) continue;
      const path = this.#resolve(nameOf(node.source), source.path);
      const other = path && SOURCE_FILE.test(path) && this.#open(path);
      const found = other && !seen.includes(other) && this.exported(other, name, [...seen, source]);
      if (found) return found;
    }
    // The names of a CommonJS module are the properties of what it exports.
    const whole = /^module\.exports\b/m.test(source.code) && findExport(source, 'default')?.value;
    return whole ? dataOf(this.evaluate(source, whole))[name] : undefined;
  }

  #list(source: Source, nodes: (Node | null)[], scope: Scope): unknown[] {
    const list: unknown[] = [];
    for (const node of nodes) {
      if (node?.type === 'SpreadElement')
        list.push(...[this.evaluate(source, node.argument, scope)].flat());
      else setLazily(list, list.length, () => node && this.evaluate(source, node, scope));
    }
    return list;
  }

  #object({ source, node }: Site, scope: Scope): object {
    const object = {};
    for (const property of node.properties) {
      if (property.type === 'Property') {
        const name = property.computed
          ? this.evaluate(source, property.key, scope)
          : propertyName(property);
        const compute = (): unknown =>
          name instanceof Opaque ? name : this.evaluate(source, property.value as Node, scope);
        setLazily(object, name instanceof Opaque ? '...' : String(name), compute);
        continue;
      }
      const spread = this.evaluate(source, property.argument, scope);
      if (spread instanceof Opaque) setLazily(object, '...', () => spread);
      else Object.defineProperties(object, Object.getOwnPropertyDescriptors(dataOf(spread)));
    }
    return object;
  }

  #call(site: Site, scope: Scope): unknown {
    const { source, node } = site;
    const required = requiredModule(node);
    if (required) return this.imported(site, required, '*');
    const callee = this.evaluate(source, node.callee, scope);
    const args = this.#list(source, node.arguments, scope);
    const name = callee instanceof Foreign ? callee.id : dottedName(node.callee);
    if (IDENTITY.test(name)) return args[0];
    if (name === 'Array.isArray' && !(args[0] instanceof Opaque)) return Array.isArray(args[0]);
    if (name === 'Object.keys' && isData(args[0]) && !('...' in args[0]))
      return Object.keys(args[0]);
    if (callee instanceof Foreign) {
      return new Foreign(site, `${name.replace(/:$/, ':default')}()`, [
        ...callee.calls,
        { ...site, args },
      ]);
    }
    const list =
      isMember(node.callee) &&
      propertyName(node.callee) === 'map' &&
      this.evaluate(source, node.callee.object, scope);
    return Array.isArray(list) && !list.some((item) => item instanceof Opaque)
      ? list.map((item) => this.#apply(args[0], [item], site))
      : this.#apply(callee, args, site);
  }

  #apply(callee: unknown, args: unknown[], site: Site): unknown {
    if (!(callee instanceof Closure)) return new Unknown(site);
    const { source: home, node: owner } = callee.site;
    const [result, other] = owner.body ? returnedValues(home, owner) : [];
    if (!result || other) return new Unknown(site);
    return this.evaluate(home, result, new Map(callee.scope).set(owner, args));
  }
}
