import { createNode, isFunction, isMember, isWrapper, type Node, nameOf } from './node.ts';
import { COMPONENT_BODY } from './parse-source.ts';

/** A variable: where it is declared and where it is read. */
export interface Binding {
  identifier: Node;
  references: Node[];
  /** Each identifier that declares it or assigns to it. */
  writes: Node[];
}

export interface Names {
  /** The variable that each identifier declares, reads or assigns to. */
  bindings: Map<Node, Binding>;
  /** Identifiers that nothing in the file declares. */
  globals: Node[];
  /** Every import declaration, `import()`, call and JSX `<script>`, in source order. */
  landmarks: Node[];
}

interface Scope {
  outer?: Scope;
  /** Whether `var` stops here. */
  isFunction: boolean;
  names: Map<string, Binding>;
}

const BLOCK =
  /^(BlockStatement|For(In|Of)?Statement|SwitchStatement|CatchClause|ClassExpression|Fragment)$/;
const FUNCTION_LIKE = new Set([COMPONENT_BODY, 'AstroScript', 'StaticBlock', 'TSModuleBlock']);
const TYPESCRIPT_WITH_VALUES = /^TS(Enum|Module|ParameterProperty|ExportAssignment|ImportEquals)/;
const LANDMARK = /^(ImportDeclaration|ImportExpression|CallExpression|JSXOpeningElement)$/;
const SVELTE_DIRECTIVE = /^(Use|Transition|Animate)Directive$/;
const STORE_PREFIX = /^\$(?!(?:state|derived|props|effect|bindable|inspect|host)$)/;
const SKIPPED_FIELDS = new Set([
  'parent',
  'loc',
  'name_loc',
  'metadata',
  'label',
  'closingElement',
]);

/** Links each identifier to its variable, and each node to its parent and top-level statement. */
export function bindNames(statements: Node[]): Names {
  const names: Names = { bindings: new Map(), globals: [], landmarks: [] };
  const uses: { node: Node; scope: Scope; writes: boolean }[] = [];
  let unit = 0;

  const open = (outer: Scope, isFunction = false): Scope => ({
    outer,
    isFunction,
    names: new Map(),
  });

  function adopt(node: Node, parent: Node): void {
    node.parent = parent;
    node.unit = unit;
  }

  /** Walks a pattern, declaring its names in `target`, or assigning to them if there is none. */
  function bind(node: Node | null | undefined, parent: Node, scope: Scope, target?: Scope): void {
    if (!node) return;
    adopt(node, parent);
    const inner = (child: unknown): void => bind(child as Node, node, scope, target);
    if (node.type === 'Identifier') {
      if (!target) return void uses.push({ node, scope, writes: true });
      const known = target.names.get(nameOf(node));
      const binding = known ?? { identifier: node, references: [], writes: [] };
      binding.writes.push(node);
      target.names.set(nameOf(node), binding);
      names.bindings.set(node, binding);
    } else if (node.properties || node.elements) (node.properties ?? node.elements).forEach(inner);
    else if (node.type === 'Property') {
      if (node.computed) visit(node.key, node, scope);
      inner(node.value);
    } else if (node.left) {
      inner(node.left);
      visit(node.right, node, scope);
    } else if (isMember(node)) visit(node, parent, scope);
    else inner(node.argument ?? node.parameter ?? node.expression);
  }

  function visit(node: Node, parent: Node, outer: Scope): void {
    const { type } = node;
    if (type.startsWith('TS') && !isWrapper(node) && !TYPESCRIPT_WITH_VALUES.test(type)) return;
    if (node.importKind === 'type' || node.exportKind === 'type') return;
    adopt(node, parent);
    if (type === 'Identifier' || type === 'JSXIdentifier') {
      return void uses.push({ node, scope: outer, writes: false });
    }
    if (LANDMARK.test(type)) names.landmarks.push(node);
    const ownsVars = isFunction(node) || FUNCTION_LIKE.has(type);
    const scope = ownsVars || BLOCK.test(type) ? open(outer, ownsVars) : outer;
    const handled = visitDeclarations(node, scope, outer);
    for (const field in node) {
      const child = node[field as keyof Node];
      if (!child || typeof child !== 'object') continue;
      if (SKIPPED_FIELDS.has(field) || handled.includes(field)) continue;
      if (!Array.isArray(child)) {
        if (isNode(child)) visit(child, node, scope);
      } else for (const item of child) if (isNode(item)) visit(item, node, scope);
    }
  }

  /** Deals with the fields of a node that are not plain expressions, and returns their names. */
  function visitDeclarations(node: Node, scope: Scope, outer: Scope): string[] {
    if (isFunction(node) || /^Class(Declaration|Expression)$/.test(node.type)) {
      bind(node.id, node, scope, node.type.endsWith('Declaration') ? outer : scope);
      for (const param of node.params ?? []) bind(param, node, scope, scope);
      return ['id', 'params'];
    }
    switch (node.type) {
      case 'VariableDeclarator': {
        let target = scope;
        while (node.parent.kind === 'var' && !target.isFunction) target = target.outer as Scope;
        bind(node.id, node, scope, target);
        return ['id'];
      }
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        bind(node.id, node, scope, scope);
        return ['id'];
      case 'CatchClause':
        bind(node.param, node, scope, scope);
        return ['param'];
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        bind(node.local, node, scope, scope);
        return ['local', 'imported'];
      case 'ExportNamedDeclaration':
      case 'ExportAllDeclaration':
        return node.source ? ['specifiers', 'exported', 'attributes'] : [];
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'AssignmentExpression':
        if (node.left.type === 'VariableDeclaration') return [];
        bind(node.left, node, scope);
        return ['left'];
      case 'UpdateExpression':
        bind(node.argument, node, scope);
        return ['argument'];
      case 'ExportSpecifier':
        return ['exported'];
      case 'MetaProperty':
        return ['meta', 'property'];
      case 'JSXAttribute':
        return ['name'];
      case 'JSXOpeningElement':
        return /^[a-z]/.test(String((node.name as Node).name ?? 'A')) ? ['name'] : [];
      case 'MemberExpression':
      case 'JSXMemberExpression':
        return node.computed ? [] : ['property'];
      default:
        return node.computed === false ? ['key'] : visitSvelte(node, scope);
    }
  }

  function visitSvelte(node: Node, scope: Scope): string[] {
    const identifier = (name: string): Node =>
      createNode('Identifier', { name, start: node.start, end: node.end });
    const declare = (patterns: unknown[]): Scope => {
      const inner = open(scope);
      for (const pattern of patterns) bind(pattern as Node, node, inner, inner);
      return inner;
    };
    const within = (patterns: unknown[], fields: string[]): string[] => {
      const inner = declare(patterns);
      for (const child of fields.flatMap((field) => node[field as keyof Node])) {
        if (isNode(child)) visit(child, node, inner);
      }
      return fields;
    };
    if (node.type === 'Component' || SVELTE_DIRECTIVE.test(node.type)) {
      const member = (object: Node, property: Node): Node =>
        createNode('MemberExpression', { object, property, start: node.start, end: node.end });
      node.callee = nameOf(node).split('.').map(identifier).reduce(member);
    }
    switch (node.type) {
      case 'EachBlock':
        within([node.context, node.index && identifier(node.index)], ['key', 'body']);
        return ['context', 'key', 'body'];
      case 'AwaitBlock':
        within([node.value], ['then']);
        within([node.error], ['catch']);
        return ['value', 'error', 'then', 'catch'];
      case 'SnippetBlock':
        bind(node.expression, node, scope, scope);
        return ['expression', 'parameters', ...within(node.parameters, ['body'])];
      case 'BindDirective':
        // It both reads and writes the variable.
        if (node.expression.type === 'Identifier') {
          uses.push({ node: node.expression, scope, writes: true });
        }
        return [];
      case 'LetDirective':
        return ['expression'];
      default: {
        const slotProps = node.attributes?.filter(({ type }) => type === 'LetDirective') ?? [];
        if (slotProps.length === 0) return [];
        const patterns = slotProps.map((prop) => prop.expression ?? identifier(nameOf(prop)));
        // A component's own props and its named slots are outside the scope of its `let:`.
        const inner = declare(patterns);
        for (const attribute of node.attributes) {
          visit(attribute, node, fillsSlot(node) ? inner : scope);
        }
        const children = open(inner);
        adopt(node.fragment, node);
        for (const child of node.fragment.nodes)
          visit(child, node.fragment, fillsSlot(child) ? scope : children);
        return ['attributes', 'fragment'];
      }
    }
  }

  const program = createNode('Program', { body: statements });
  const moduleScope: Scope = { isFunction: true, names: new Map() };
  for (const statement of statements) {
    visit(statement, program, moduleScope);
    unit++;
  }
  for (const { node, scope, writes } of uses) {
    // In Svelte, `$store` reads `store`.
    const binding =
      lookUp(nameOf(node), scope) ?? lookUp(nameOf(node).replace(STORE_PREFIX, ''), scope);
    if (!binding) names.globals.push(node);
    else {
      names.bindings.set(node, binding);
      if (writes) binding.writes.push(node);
      else binding.references.push(node);
    }
  }
  return names;
}

function fillsSlot(node: Node): boolean {
  return node.attributes?.some((attribute) => attribute.name === 'slot');
}

function lookUp(name: string, scope: Scope | undefined): Binding | undefined {
  return scope && (scope.names.get(name) ?? lookUp(name, scope.outer));
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string';
}
