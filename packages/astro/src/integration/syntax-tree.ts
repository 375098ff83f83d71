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

/** Every node at or below a value, parents first. */
export function* descendants(value: unknown): Generator<Node> {
  if (!value || typeof value !== 'object') return;
  if ('type' in value) yield value as Node;
  for (const child of Object.values(value)) yield* descendants(child);
}

/** The name that an identifier or a string spells. */
export function nameOf(node: Node | undefined): unknown {
  return node?.name ?? node?.value;
}
