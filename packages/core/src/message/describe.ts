import { DATE, type MessageNode, NUMBER, ORDINAL, PLURAL, SELECT, TAG } from './nodes.ts';
import { parseMessage } from './parse.ts';

/** How a message uses a value. `date` covers `time` too. */
export type ValueUse = 'text' | 'number' | 'date' | 'select' | 'plural' | 'ordinal';

export interface MessageDescription {
  /** Each value, with all its uses. It is optional if only selects with an `undefined` branch read it. */
  values: Map<string, { uses: Set<ValueUse>; optional: boolean }>;
  tags: Set<string>;
}

const USES = {
  [NUMBER]: 'number',
  [DATE]: 'date',
  [SELECT]: 'select',
  [PLURAL]: 'plural',
  [ORDINAL]: 'ordinal',
} as const;

/** Lists the values and tags of a message, in all its branches. Throws if it does not parse. */
export function describeMessage(message: string | MessageNode[]): MessageDescription {
  const description: MessageDescription = { values: new Map(), tags: new Set() };
  const visit = (nodes: MessageNode[] = []): void => {
    for (const node of nodes) {
      if (typeof node !== 'object') continue;
      if (node[1] === TAG) {
        description.tags.add(node[0]);
        visit(node[2]);
        continue;
      }
      const value = description.values.get(node[0]) ?? { uses: new Set(), optional: true };
      description.values.set(node[0], value);
      value.uses.add(node[1] ? USES[node[1]] : 'text');
      value.optional &&= node[1] === SELECT && !!node[2].undefined;
      if (node[1] === SELECT || node[1] === PLURAL || node[1] === ORDINAL) {
        for (const branch of Object.values(node[2])) visit(branch);
      }
    }
  };
  visit(typeof message === 'string' ? parseMessage(message) : message);
  return description;
}
