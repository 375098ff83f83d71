import type { Values } from '../workload/workload.ts';
import type { Setup } from './runner.ts';

type Part = { type: 'text'; value: string } | { type: 'markup-start' | 'markup-end'; name: string };

interface Message {
  (values?: Values): string;
  parts(values?: Values): Part[];
}

type Messages = Record<string, Message>;

export const bind = (messages: Messages, key: string): Message | undefined => messages[key];

export const text: Setup<Messages, Message> = () => () => (message, values) => message(values);

/** Paraglide gives a flat list of parts, which whoever renders them has to nest. */
export const tree: Setup<Messages, Message> = () => () => (message, values) => {
  const parents: unknown[][] = [];
  let children: unknown[] = [];
  for (const part of message.parts(values)) {
    if (part.type === 'text') {
      children.push(part.value);
    } else if (part.type === 'markup-start') {
      parents.push(children);
      children = [];
    } else {
      const render = (values as Values)[part.name] as (children: unknown[]) => unknown;
      const node = render(children);
      children = parents.pop() as unknown[];
      children.push(node);
    }
  }
  return children;
};

export { tree as react };
