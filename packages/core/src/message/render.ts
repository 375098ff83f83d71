import { lookup } from '../catalog/lookup.ts';
import { createError } from '../error.ts';
import { remember } from '../remember.ts';
import type { FormatOptions, RichSegment } from '../types/translator.ts';
import { type Format, intl } from './intl.ts';
import {
  type Branches,
  type ChoiceNode,
  COUNT,
  DATE,
  type MessageNode,
  NUMBER,
  type NumberOptions,
  ORDINAL,
  SELECT,
  type StyledNode,
  TAG,
} from './nodes.ts';

/** A message function or a plugged-in interpolator counts as one node. */
export type Renderable = MessageNode | ((values: never, locale: string) => string);

/** Renders nodes to text. Given `segments`, it fills them and returns only the text after them. */
export type Render = (
  nodes: Renderable[],
  key: string,
  values?: object,
  segments?: RichSegment[],
  text?: string,
  count?: string,
) => string;

export type Report = (error: unknown, key: string, locale: string) => void;

/** Stands for `#`, which is formatted like a number with no style. */
const PLAIN_NUMBER: StyledNode = ['', NUMBER, {}];

/** For each set of options, the formatter of each node. They outlive any one translator. */
const formattersByOptions = new Map<string, WeakMap<object, Format>>();

export function createRender(
  locale: string,
  { timeZone, formats, isolate }: FormatOptions,
  report: Report,
): Render {
  const formatters = remember(
    formattersByOptions,
    JSON.stringify([locale, timeZone, formats]),
    () => new WeakMap(),
  );

  const createFormat = ([, kind, detail, style]: StyledNode | ChoiceNode): Format => {
    if (kind > SELECT) {
      return intl('PluralRules', locale, { type: kind === ORDINAL ? 'ordinal' : 'cardinal' });
    }
    const named =
      style && lookup(formats?.[kind === DATE ? 'dateTime' : 'number'], style as string);
    const options = (named || detail) as NumberOptions | 0;
    if (!options) throw createError('missing-format', `no format "${style}"`);
    if (kind === DATE) return intl('DateTimeFormat', locale, { timeZone, ...options });
    const format = intl('NumberFormat', locale, options);
    return options.scale ? (value) => format(value * (options.scale as number)) : format;
  };

  const formatterOf = (node: StyledNode | ChoiceNode): Format =>
    formatters.get(node) ?? remember(formatters, node, () => createFormat(node));

  const before = isolate ? '\u2068' : '';
  const after = isolate ? '\u2069' : '';

  const render: Render = (nodes, key, values, segments, text = '', count) => {
    for (const node of nodes) {
      if (typeof node === 'string') {
        text += node;
      } else if (node === COUNT) {
        text += before + count + after;
      } else if (typeof node === 'function') {
        text += node((values ?? {}) as never, locale);
      } else if (node[1] !== TAG) {
        const name = node[0];
        const kind = node[1];
        const branches = node[2] as Branches;
        let value = lookup(values, name);
        let branch: MessageNode[] | undefined;
        try {
          if (kind === SELECT && Object.hasOwn(branches, value as string)) {
            branch = branches[value as string];
          } else if (value == null) {
            throw createError('missing-value', `no value for {${name}}`);
          } else if (kind === SELECT) {
            branch = branches.other;
          } else if ((kind as number) > SELECT) {
            const amount = Number(value) - ((node[3] as number) ?? 0);
            branch =
              branches[Number(value)] ??
              branches[formatterOf(node as ChoiceNode)(amount)] ??
              branches.other;
            value = formatterOf(PLAIN_NUMBER)(amount);
          } else if (kind) {
            value = formatterOf(node)(value as number);
          } else if (!segments || typeof value !== 'object') {
            value = String(value);
          }
        } catch (error) {
          report(error, key, locale);
          branch = undefined;
          value = `{${name}}`;
        }
        if (branch) {
          text = render(branch, key, values, segments, text, value as string);
        } else if (typeof value === 'string') {
          text += before + value + after;
        } else {
          if (text + before) segments?.push(text + before);
          segments?.push({ value });
          text = after;
        }
      } else if (segments) {
        const children: RichSegment[] = [];
        const rest = render(node[2], key, values, children, '', count);
        if (rest) children.push(rest);
        if (text) segments.push(text);
        segments.push({ tag: node[0], children });
        text = '';
      } else {
        text = render(node[2], key, values, segments, node[0] === 'br' ? `${text}\n` : text, count);
      }
    }
    return text;
  };
  return render;
}
