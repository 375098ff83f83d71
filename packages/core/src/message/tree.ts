import { DATE, type MessageNode, NUMBER, ORDINAL, PLURAL, SELECT, TAG } from './nodes.ts';
import { parseMessage } from './parse.ts';

function tidy(nodes: MessageNode[] = []): MessageNode[] {
  const joined: MessageNode[] = [];
  for (const node of nodes) {
    const continues = typeof node === 'string' && typeof joined.at(-1) === 'string';
    joined.push(continues ? joined.pop() + node : node);
    if (typeof node !== 'object') continue;
    if (node[1] === NUMBER || node[1] === DATE) {
      // Only a name can stand for one of the user's formats.
      if (!/^[\w-]/.test(node[3] ?? '')) node.length = 3;
    } else if (node[1] === TAG) {
      node[2] = tidy(node[2]);
    } else if (node[1] === SELECT || node[1] === PLURAL || node[1] === ORDINAL) {
      if (!node[3]) node.length = 3;
      for (const selector in node[2]) node[2][selector] = tidy(node[2][selector]);
    }
  }
  return joined;
}

/** Parses a message into nodes, with adjacent text as one. A syntax error has a `position`. */
export function parseTree(source: string): MessageNode[] {
  return tidy(parseMessage(source));
}
