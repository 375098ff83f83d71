/** A node of a framework-free tree, or a React element. */
interface Node {
  tag?: string;
  children?: unknown;
  type?: unknown;
  props?: { children?: unknown };
}

/**
 * Reads a result as a renderer would. V8 joins strings lazily, and reading a character makes it
 * finish the job, so no library can leave work for later.
 */
export function consume(result: unknown): number {
  if (typeof result === 'string') return result ? result.charCodeAt(result.length - 1) : 0;
  if (!Array.isArray(result)) return consume(childrenOf(result as Node));
  let sum = 0;
  for (const child of result) sum += consume(child);
  return sum;
}

/** A result as text that is equal for equal trees, however their text is split or grouped. */
export function describe(result: unknown): string {
  if (typeof result === 'string') return result;
  if (Array.isArray(result)) return result.map(describe).join('');
  const node = result as Node;
  const name = node.tag ?? node.type;
  const content = describe(childrenOf(node));
  return typeof name === 'string' ? `⟦${name}: ${content}⟧` : content;
}

function childrenOf(node: Node): unknown {
  return node.children ?? node.props?.children;
}
