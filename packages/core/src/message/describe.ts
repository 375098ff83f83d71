import { DATE, type MessageNode, NUMBER, ORDINAL, PLURAL, SELECT, TAG } from './nodes.ts';
import { parseMessage } from './parse.ts';

/** How a message uses a value. `date` covers `time` too. */
export type ValueUse = 'text' | 'number' | 'date' | 'select' | 'plural' | 'ordinal';

export interface MessageDescription {
  /**
   * Each value, with all its uses. It is optional if a call without it can be formatted: it only
   * chooses in a select with an `undefined` branch, or stands in that select's other branches.
   */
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
  const visit = (nodes: MessageNode[] = [], avoidable = false): void => {
    for (const node of nodes) {
      if (typeof node !== 'object') continue;
      if (node[1] === TAG) {
        description.tags.add(node[0]);
        visit(node[2], avoidable);
        continue;
      }
      const value = description.values.get(node[0]) ?? { uses: new Set(), optional: true };
      description.values.set(node[0], value);
      value.uses.add(node[1] ? USES[node[1]] : 'text');
      const hasDefault = node[1] === SELECT && !!node[2].undefined;
      value.optional &&= avoidable || hasDefault;
      if (node[1] === SELECT || node[1] === PLURAL || node[1] === ORDINAL) {
        for (const [name, branch] of Object.entries(node[2])) {
          visit(branch, avoidable || (hasDefault && name !== 'undefined'));
        }
      }
    }
  };
  visit(typeof message === 'string' ? parseMessage(message) : message);
  return description;
}
