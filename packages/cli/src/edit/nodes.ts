import { createNode, type Node, propertyName, unwrap } from '@glossa/compiler/internal';

const NOT_CHILDREN = new Set(['parent', 'loc', 'name_loc', 'metadata']);
const TYPE_USERS = /^TS(TypeReference|TypeQuery|InterfaceHeritage|ClassImplements)$/;

/** Every node below some statements, each after those inside it. It sets their parents. */
export function listNodes(statements: Node[]): Node[] {
  const nodes = new Set<Node>();
  function visit(node: Node): void {
    for (const name in node) {
      const value = field<Node | (Node | null)[] | null>(node, name);
      if (!value || typeof value !== 'object' || NOT_CHILDREN.has(name)) continue;
      for (const child of Array.isArray(value) ? value : [value]) {
        if (typeof child?.type !== 'string') continue;
        child.parent = node;
        visit(child);
      }
    }
    nodes.add(node);
  }
  const program = createNode('Program', { body: statements });
  for (const statement of statements) visit(Object.assign(statement, { parent: program }));
  return [...nodes];
}

/** A field that `Node` does not list, such as a JSX element's `children`. */
export function field<Value = Node>(node: Node, name: string): Value {
  return node[name as keyof Node] as Value;
}

/** Whether an identifier names a type, or a value inside a type. */
export function isTypeReference(node: Node): boolean {
  const { parent } = node;
  if (node.type !== 'Identifier' || !parent) return false;
  if (parent.type === 'ExportSpecifier') return parent.local === node && !parent.parent.source;
  return (
    TYPE_USERS.test(parent.type) || (parent.type === 'TSQualifiedName' && parent.left === node)
  );
}

/** The nearest node around one that passes a test. */
export function closest(node: Node, test: (outer: Node) => boolean): Node | undefined {
  const { parent } = node;
  return parent && (test(parent) ? parent : closest(parent, test));
}

/** The statement that holds a node, or the node if it is one. */
export function statementOf(node: Node): Node {
  const isStatement = ({ parent }: Node): boolean =>
    Array.isArray(parent?.body) || parent?.type === 'SwitchCase';
  return isStatement(node) ? node : (closest(node, isStatement) ?? node);
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The text of a string literal, or of a template without placeholders. */
export function stringOf(node: Node | null | undefined): string | undefined {
  const inner = node && unwrap(node);
  if (inner?.type === 'Literal' && typeof inner.value === 'string') return inner.value;
  const isPlain = inner?.type === 'TemplateLiteral' && inner.expressions.length === 0;
  return isPlain ? inner.quasis[0]?.value.cooked : undefined;
}

/** The property of an object literal or pattern that has a name. */
export function findProperty(object: Node | undefined, name: string): Node | undefined {
  const properties = (object && unwrap(object).properties) ?? [];
  return properties.findLast((item) => item.type === 'Property' && propertyName(item) === name);
}

/** The value of that property. */
export function propertyValue(object: Node | undefined, name: string): Node | undefined {
  return findProperty(object, name)?.value as Node | undefined;
}
