// Each step takes the text so far, and gives it back with its own added. In rich text, a part that
// is not text ends the text before it: both go to `call.children`, and the text starts afresh.

import { lookup } from '../catalog/lookup.ts';
import { asNumber, formatStyled, pluralBranch, required, selectBranch } from './arguments.ts';
import { type Call, type Renderable, report } from './call.ts';
import type { Format } from './intl.ts';
import {
  type ArgumentNode,
  AUTO,
  type ChoiceNode,
  COUNT,
  type MessageNode,
  SELECT,
  type StyledNode,
  TAG,
  type TagNode,
} from './nodes.ts';
import { type RichOutput, tagOutput } from './render-segments.ts';

export type RichCall = Call & { rich: RichOutput<unknown>; children: unknown[] };

/** Renders nodes after some text. `count` is the number that a `#` among them prints. */
export const renderText = (nodes: Renderable[], call: Call, count?: number, text = ''): string => {
  for (const node of nodes) {
    if (typeof node === 'string') text += node;
    else if (node === COUNT) text += (call.message.number as Format)(count as number);
    else if (typeof node === 'function') {
      text += node((call.values ?? {}) as never, call.message.locale);
    } else if (node[1] === TAG) text = renderTag(node, call, count, text);
    else text = renderArgument(node, call, text);
  }
  return text;
};

/** Renders nodes to one piece of rich output. */
export const renderRich = (nodes: Renderable[], call: RichCall, count?: number): unknown => {
  call.children = [];
  const text = renderText(nodes, call, count);
  // Most tags hold only text, and an array costs less written out than grown.
  return call.rich.join(
    text && !call.children.length ? [call.rich.leaf(text)] : endText(call, text),
  );
};

/** Ends the text so far, and gives the parts that it now belongs to. */
const endText = (call: RichCall, text: string): unknown[] => {
  if (text) call.children.push(call.rich.leaf(text));
  return call.children;
};

/** `<b>…</b>`. Plain text keeps only the content. */
const renderTag = (node: TagNode, call: Call, count: number | undefined, text: string): string => {
  const name = node[0];
  if (!call.rich) return name === 'br' ? `${text}\n` : renderText(node[2], call, count, text);
  const siblings = endText(call as RichCall, text);
  const content = renderRich(node[2], call as RichCall, count);
  siblings.push(
    call.rich.tag?.(name, content) ?? tagOutput(name, content, call.rich, call.values, call.tags),
  );
  call.children = siblings;
  return '';
};

/** Anything in braces. A value that cannot be shown is reported, and costs only itself. */
const renderArgument = (node: ArgumentNode, call: Call, text: string): string => {
  const value = lookup(call.values, node[0]);
  const kind = node[1];
  let branch: MessageNode[] | undefined;
  let count: number | undefined;
  let shown: unknown;
  try {
    if (!kind || (kind === AUTO && typeof value !== 'number')) {
      shown = call.rich?.embed?.(value) || String(required(value));
    } else if (kind < SELECT) {
      shown = formatStyled(node as StyledNode, value, call);
    } else if (kind === SELECT) {
      branch = selectBranch(node[2], value);
    } else {
      count = Number(asNumber(value)) - ((node as ChoiceNode)[3] ?? 0);
      branch = pluralBranch(node as ChoiceNode, Number(value), count, call.message);
    }
  } catch (error) {
    shown = `{${node[0]}}`;
    report(call.options, error, call.key, call.message.locale, `${shown}: `);
  }
  // A branch is rendered out here, so that what the app's own code throws in it is not caught.
  if (branch) return renderText(branch, call, count, text);
  if (typeof shown === 'string') {
    return text + (call.options.isolate ? `\u2068${shown}\u2069` : shown);
  }
  endText(call as RichCall, text).push(shown);
  return '';
};
