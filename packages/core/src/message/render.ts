import { lookup } from '../catalog/lookup.ts';
import { createError } from '../error.ts';
import type { FormatOptions } from '../types/options.ts';
import type { RichSegment } from '../types/translator.ts';
import { type Format, intl } from './intl.ts';
import {
  type ArgumentNode,
  type Branches,
  COUNT,
  DATE,
  type MessageNode,
  type NUMBER,
  ORDINAL,
  type PLURAL,
  SELECT,
  TAG,
} from './nodes.ts';

/** A message function or a plugged-in interpolator counts as one node. */
export type Renderable = MessageNode | ((values: never, locale: string) => string);

/**
 * Renders nodes to text. Given `segments`, it fills them and returns only the text after them.
 * A node keeps the formatters made for it, so it must not serve other locales or options.
 */
export type Render = (
  nodes: Renderable[],
  locale: string,
  key: string,
  values?: object,
  segments?: RichSegment[],
  count?: string,
  text?: string,
) => string;

export type Report = (error: unknown, key: string, locale: string) => void;

type Argument = [
  name: string,
  kind: ArgumentKind,
  detail: Branches,
  offsetOrStyle?: number | string,
] & {
  format?: Format;
  select?: Format;
};

type ArgumentKind = typeof NUMBER | typeof DATE | typeof SELECT | typeof PLURAL | typeof ORDINAL;

type Step = Exclude<Renderable, ArgumentNode> | Argument;

/** Adds text to segments, unless it is empty. */
export const withText = (segments: RichSegment[], text: string): RichSegment[] => {
  if (text) segments.push(text);
  return segments;
};

export const createRender = (
  { timeZone, formats, isolate }: FormatOptions,
  report: Report,
): Render => {
  const render: Render = (nodes, locale, key, values, segments, count, text = '') => {
    for (const node of nodes as Step[]) {
      if (typeof node === 'string') {
        text += node;
      } else if (node === COUNT) {
        text += count;
      } else if (typeof node === 'function') {
        text += node((values ?? {}) as never, locale);
      } else if (node[1] !== TAG) {
        const kind = node[1];
        const detail = node[2];
        let value = lookup(values, node[0]) as number | string;
        let branch: MessageNode[] | undefined;
        try {
          // A select's `undefined` branch makes its value optional.
          if (kind === SELECT && Object.hasOwn(detail, value)) {
            branch = detail[value];
          } else if (value == null) {
            throw createError('missing-value', `{${node[0]}}`);
          } else if (kind === SELECT) {
            branch = detail.other;
          } else if (kind > SELECT) {
            const amount = Number(value) - ((node[3] as number) ?? 0);
            node.format ??= intl('NumberFormat', locale);
            node.select ??= intl(
              'PluralRules',
              locale,
              kind === ORDINAL ? { type: 'ordinal' } : {},
            );
            branch = detail[Number(value)] ?? detail[node.select(amount)] ?? detail.other;
            value = node.format(amount);
          } else if (kind) {
            const options =
              formats?.[kind === DATE ? 'dateTime' : 'number']?.[node[3] as string] ?? detail;
            if (!options) throw createError('missing-format', node[3] as string);
            node.format ??= intl(kind === DATE ? 'DateTimeFormat' : 'NumberFormat', locale, {
              timeZone,
              ...options,
            });
            value = node.format(value as number);
          } else if (!segments || typeof value !== 'object') {
            value = String(value);
          }
        } catch (error) {
          report(error, key, locale);
          value = `{${node[0]}}`;
        }
        if (branch) {
          text = render(branch, locale, key, values, segments, value as string, text);
        } else if (typeof value === 'string') {
          text += isolate ? `\u2068${value}\u2069` : value;
        } else {
          withText(segments as RichSegment[], text).push({ value });
          text = '';
        }
      } else if (segments) {
        const children: RichSegment[] = [];
        withText(children, render(node[2], locale, key, values, children, count));
        withText(segments, text).push({ tag: node[0], children });
        text = '';
      } else {
        text += node[0] === 'br' ? '\n' : render(node[2], locale, key, values, segments, count);
      }
    }
    return text;
  };
  return render;
};
