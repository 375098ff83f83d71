import type { PrecompiledMessage } from '../types/catalog.ts';
import { FORMAT_VERSION, type MessageNode, SYNTAX, TAG } from './nodes.ts';
import { parseTree } from './tree.ts';

function hasArgument(node: MessageNode): boolean {
  return typeof node === 'object' && (node[1] !== TAG || node[2].some(hasArgument));
}

/**
 * Precompiles one message; plain text stays as it is. `keepSource` keeps the text for `t.raw`, which
 * by default is done for a message without arguments. Throws if the message does not parse.
 */
export function compileMessage(
  source: string,
  { keepSource }: { keepSource?: boolean } = {},
): string | PrecompiledMessage {
  const nodes = parseTree(source);
  if (!SYNTAX.test(source)) return source;
  const $g = [FORMAT_VERSION, ...nodes];
  return (keepSource ?? !nodes.some(hasArgument)) ? { $g, source } : { $g };
}
