import type { PrecompiledMessage } from '../types/catalog.ts';
import { describeMessage } from './describe.ts';
import { FORMAT_VERSION, SYNTAX } from './nodes.ts';
import { parseTree } from './tree.ts';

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
  return (keepSource ?? describeMessage(nodes).values.size === 0) ? { $g, source } : { $g };
}
