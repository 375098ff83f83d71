import { isMessage, lookup } from '../catalog/lookup.ts';
import { createError, type GlossaError, logOnce } from '../error.ts';
import { needsSource } from '../message/no-parser.ts';
import { FORMAT_VERSION } from '../message/nodes.ts';
import { parseMessage } from '../message/parse.ts';
import { createRender, type Renderable, type Report, withText } from '../message/render.ts';
import { htmlOutput, renderSegments } from '../message/render-segments.ts';
import type { Message, PrecompiledMessage } from '../types/catalog.ts';
import type { MessageGroup, TranslatorOptions } from '../types/options.ts';
import type { CreateTranslator, RichSegment } from '../types/translator.ts';
import { getDirection } from './direction.ts';
import { sharedCache } from './shared-cache.ts';

/** A message that was found: plain text, or nodes with the locale of their catalog. */
type Entry = string | [nodes: Renderable[], locale: string];

/**
 * Makes `t` for one locale. It is cheap: a message is looked up and parsed on its first use, and
 * remembered by the identity of the catalogs, so give a changed catalog as a new object.
 */
export const createTranslator = ((given: TranslatorOptions): unknown => {
  const options = { ...((given.namespace as MessageGroup | undefined)?.extend?.(given) ?? given) };
  const prefix = options.namespace ? `${options.namespace}.` : '';
  const sources = [options, ...(options.fallbacks ?? [])];

  const report: Report = (cause, key, locale) => {
    const { code = 'invalid-value', message } = cause as GlossaError;
    key = prefix + key;
    const error = createError(code, `${code}: ${key} (${locale}) ${message}`, {
      ...(cause as object),
      key,
      locale,
    });
    if (options.strict) throw error;
    (options.onError ?? logOnce)(error);
  };

  const cache = sharedCache(options) as Record<string, Entry>;
  const render = createRender(options, report);

  /** What each catalog has under a key, with its locale; empty text comes last. */
  const findAll = (key: string, accept?: typeof isMessage): [unknown, string][] =>
    sources
      .map(({ messages, locale }): [unknown, string] => [
        lookup(messages, prefix + key, accept),
        locale,
      ])
      .filter(([found]) => found != null)
      .sort(([a], [b]) => (options.keepEmpty ? 0 : +(a === '') - +(b === '')));

  const missing = (key: string, error = createError('missing-message', '')): string => {
    report(error, key, options.locale);
    return prefix + key;
  };

  const toNodes = (message: Message): Renderable[] => {
    // The empty text keeps a function from passing for a plain message, which is its own first node.
    if (typeof message === 'function') return ['', message];
    if (typeof message === 'string') {
      return options.interpolate ? [options.interpolate.bind(0, message)] : parseMessage(message);
    }
    // A copy, since nodes get their formatters attached.
    const nodes = JSON.parse(JSON.stringify(message.$g));
    if (nodes.shift() !== FORMAT_VERSION) throw createError('invalid-message', 'version');
    return nodes;
  };

  const resolve = (key: string): Entry => {
    let broken: boolean | undefined;
    for (const [message, locale] of findAll(key, isMessage) as [Message, string][]) {
      try {
        const nodes = toNodes(message);
        const entry: Entry = nodes[0] === message ? (message as string) : [nodes, locale];
        // Past a broken message nothing is cached, so that every translator gets to report it.
        if (!broken) cache[key] = entry;
        return entry;
      } catch (error) {
        broken = true;
        report(error, key, locale);
      }
    }
    return broken ? prefix + key : missing(key);
  };

  const format = (key: string, values?: object, segments?: RichSegment[]): string => {
    const entry = cache[key] ?? resolve(key);
    return typeof entry === 'string' ? entry : render(entry[0], entry[1], key, values, segments);
  };

  const rich = (key: string, values?: object): RichSegment[] => {
    const segments: RichSegment[] = [];
    return withText(segments, format(key, values, segments));
  };

  return Object.assign((key: string, values?: object) => format(key, values), {
    rich,
    markup: (key: string, values?: object, renderers?: object) =>
      renderSegments(rich(key, values), htmlOutput, values, renderers),
    has: (key: string) => !!findAll(key, isMessage)[0],
    raw: (key: string): unknown =>
      JSON.parse(
        JSON.stringify(findAll(key)[0] ?? [missing(key)], (_, value?: PrecompiledMessage) =>
          value?.$g ? (value.source ?? missing(key, needsSource())) : value,
        ),
      )[0],
    locale: options.locale,
    dir: getDirection(options.locale),
    options: given,
  });
}) as CreateTranslator;
