/**
 * A node of an ESTree, JSX, Svelte or Astro tree. The three parsers share no type, so this lists
 * the fields that the scan reads; each is present only on the kinds of node that have it.
 */
export interface Node {
  type: string;
  start: number;
  end: number;
  /** Set by `bindNames`. */
  parent: Node;
  /** The index of the top-level statement around the node. Set by `bindNames`. */
  unit: number;
  alternate: Node;
  argument: Node;
  arguments: Node[];
  attributes: Node[];
  body: Node | Node[];
  callee: Node;
  children: Node[];
  computed: boolean;
  consequent: Node;
  context: Node | null;
  declaration: Node | null;
  declarations: Node[];
  declare?: boolean;
  decorators?: Node[];
  directive?: string;
  elements: (Node | null)[];
  error: Node | null;
  exported: Node;
  exportKind?: string;
  expression: Node;
  expressions: Node[];
  fragment: Node & { nodes: Node[] };
  generator: boolean;
  id: Node;
  imported: Node;
  importKind?: string;
  index?: string;
  init: Node | null;
  initializer: Node | null;
  key: Node;
  kind: string;
  left: Node;
  local: Node;
  members?: Node[];
  moduleReference: Node;
  name: string | Node;
  object: Node;
  openingElement: Node;
  operator: string;
  param: Node | null;
  parameter: Node;
  parameters: Node[];
  params: Node[];
  properties: Node[];
  property: Node;
  quasis: { value: { cooked: string } }[];
  right: Node;
  shorthand: boolean;
  source: Node;
  specifiers: Node[];
  static: boolean;
  superClass: Node | null;
  test: Node;
  value: unknown;
}

const WRAPPERS = new Set([
  'AwaitExpression',
  'ChainExpression',
  'JSXExpressionContainer',
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

/** Makes a node that the source does not spell out. */
export function createNode(type: string, fields: Partial<Node>): Node {
  return { type, start: 0, end: 0, ...fields } as Node;
}

/** Whether the node only passes on the value of the expression inside it. */
export function isWrapper(node: Node): boolean {
  return WRAPPERS.has(node.type);
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression ?? node.argument) : node;
}

export function isFunction(node: Node): boolean {
  return /^(Arrow)?Function(Expression|Declaration)$/.test(node.type);
}

export function isMember(node: Node): boolean {
  return node.type === 'MemberExpression' || node.type === 'JSXMemberExpression';
}

export function isSpread(node: Node | null): boolean {
  return /^(SpreadElement|(JSX)?SpreadAttribute)$/.test(node?.type ?? '');
}

/** The nodes within one that `bindNames` has visited, which leaves out types and mere names. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const field in node) {
    const child = node[field as keyof Node] as Node | Node[] | null;
    if (!child || typeof child !== 'object') continue;
    if (!Array.isArray(child)) {
      if (child.parent === node) children.push(child);
    } else for (const item of child) if (item?.parent === node) children.push(item);
  }
  return children;
}

/** The name that an identifier or a literal spells. */
export function nameOf(node: Node): string {
  return String(node.type === 'Literal' ? node.value : node.name);
}

/** The name of a property or a member, unless it is computed at run time. */
export function propertyName(node: Node): string | undefined {
  const key = node.key ?? node.property;
  return node.computed && key.type !== 'Literal' ? undefined : nameOf(key);
}

/** `a.b.c` for such an expression, and the empty string for any other. */
export function dottedName(node: Node): string {
  const inner = unwrap(node);
  if (inner.type === 'Identifier') return nameOf(inner);
  if (inner.type === 'MetaProperty') return 'import.meta';
  return isMember(inner) ? `${dottedName(inner.object)}.${propertyName(inner) ?? ''}` : '';
}
