import { isMessage, lookup } from '../catalog/lookup.ts';
import { createError, type GlossaError, logOnce } from '../error.ts';
import { needsSource } from '../message/no-parser.ts';
import { FORMAT_VERSION } from '../message/nodes.ts';
import { parseMessage } from '../message/parse.ts';
import { createRender, type Render, type Renderable, type Report } from '../message/render.ts';
import { htmlOutput, renderSegments } from '../message/render-segments.ts';
import { remember } from '../remember.ts';
import type { Message, PrecompiledMessage } from '../types/catalog.ts';
import type { CreateTranslator, MessageGroup } from '../types/schema.ts';
import type { RichSegment, TranslatorOptions } from '../types/translator.ts';
import { getDirection } from './direction.ts';

/** Plain text, or nodes with the index of the catalog they came from. */
type Entry = string | { nodes: Renderable[]; source: number };

type CacheTree = WeakMap<object, CacheTree>;

/**
 * Found messages are shared by all translators that would find the same ones. The way to them leads
 * through each catalog in turn, so they are dropped together with any of their catalogs.
 */
const caches = new Map<string, CacheTree>();

function createUntypedTranslator(given: TranslatorOptions): unknown {
  const options = (given.namespace as MessageGroup | undefined)?.extend?.(given) ?? given;
  const { locale, namespace, fallbacks = [], keepEmpty, interpolate, onError = logOnce } = options;
  const prefix = namespace ? `${namespace}.` : '';
  const sources = [options, ...fallbacks];

  const report: Report = (cause, key, locale) => {
    const { code = 'invalid-value', message, position } = cause as GlossaError;
    key = prefix + key;
    const error = createError(code, `${key} (${locale}): ${message}`, { key, locale, position });
    if (options.strict) throw error;
    onError(error);
  };

  let tree = remember(caches, !keepEmpty + prefix, () => new WeakMap());
  const renders = sources.map(({ locale, messages }) => {
    tree = remember(tree, messages ?? caches, () => new WeakMap());
    return createRender(locale, options, report);
  });
  const cache = remember<object, object>(tree, interpolate ?? lookup, () =>
    Object.create(null),
  ) as Record<string, Entry>;

  /** What each catalog has under a key, with the index of the catalog; empty text comes last. */
  const findAll = (key: string, accept?: typeof isMessage): [unknown, number][] =>
    sources
      .map(({ messages }, index): [unknown, number] => [
        lookup(messages, prefix + key, accept),
        index,
      ])
      .filter(([found]) => found != null)
      .sort(([a], [b]) => (keepEmpty ? 0 : +(a === '') - +(b === '')));

  const missing = (key: string): string => {
    report(createError('missing-message', 'no such message'), key, locale);
    return prefix + key;
  };

  const toNodes = (message: Message): Renderable[] => {
    if (typeof message === 'function') return [message];
    if (typeof message === 'string') {
      return interpolate
        ? [(values, locale) => interpolate(message, values, locale)]
        : parseMessage(message);
    }
    const [version, ...nodes] = message.$g;
    if (version !== FORMAT_VERSION) throw createError('invalid-message', `unknown format version`);
    return nodes as Renderable[];
  };

  const resolve = (key: string): Entry => {
    let broken: boolean | undefined;
    for (const [message, source] of findAll(key, isMessage)) {
      try {
        const nodes = toNodes(message as Message);
        const entry =
          nodes.length < 2 && typeof nodes[0] === 'string' ? nodes[0] : { nodes, source };
        // Past a broken message nothing is cached, so that every translator gets to report it.
        if (!broken) cache[key] = entry;
        return entry;
      } catch (error) {
        broken = true;
        report(error, key, sources[source]?.locale as string);
      }
    }
    return broken ? prefix + key : missing(key);
  };

  const format = (key: string, values?: object, segments?: RichSegment[]): string => {
    const entry = cache[key] ?? resolve(key);
    return typeof entry === 'string'
      ? entry
      : (renders[entry.source] as Render)(entry.nodes, key, values, segments);
  };

  const rich = (key: string, values?: object): RichSegment[] => {
    const segments: RichSegment[] = [];
    const rest = format(key, values, segments);
    if (rest) segments.push(rest);
    return segments;
  };

  const raw = (key: string): unknown => {
    const [found] = findAll(key);
    const restore = (_name: string, value?: PrecompiledMessage): unknown => {
      if (!value?.$g) return value;
      if (!value.source) report(needsSource(), key, locale);
      return value.source ?? prefix + key;
    };
    return found ? JSON.parse(JSON.stringify(found, restore))[0] : missing(key);
  };

  return Object.assign((key: string, values?: object) => format(key, values), {
    rich,
    markup: (key: string, values?: object, renderers?: object) =>
      renderSegments(rich(key, values), htmlOutput, values, renderers),
    has: (key: string) => !!findAll(key, isMessage)[0],
    raw,
    locale,
    dir: getDirection(locale),
    options: given,
  });
}

/**
 * Makes `t` for one locale. It is cheap: a message is looked up and parsed on its first use, and
 * remembered by the identity of the catalogs, so give a changed catalog as a new object.
 */
export const createTranslator = createUntypedTranslator as CreateTranslator;
