/** An ESTree node, as Vite's parser gives it. */
export interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  key?: Node;
  id?: Node;
  local?: Node;
  exported?: Node;
  source?: Node | null;
  declaration?: Node | null;
  body?: Node[];
  arguments?: Node[];
  properties?: Node[];
  specifiers?: Node[];
  declarations?: Node[];
}

/** Every call at or below a value, outer ones first. */
export function findCalls(value: unknown, calls: Node[] = []): Node[] {
  if (!value || typeof value !== 'object') return calls;
  if ((value as Node).type === 'CallExpression') calls.push(value as Node);
  for (const child of Object.values(value)) findCalls(child, calls);
  return calls;
}

/** The name that an identifier or a string spells. */
export function nameOf(node: Node | undefined): unknown {
  return node?.name ?? node?.value;
}
