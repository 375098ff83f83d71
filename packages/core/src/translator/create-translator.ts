import { isMessage } from '../catalog/lookup.ts';
import type { Call, PreparedMessage } from '../message/call.ts';
import { needsSource } from '../message/no-parser.ts';
import { type RichCall, renderRich, renderText } from '../message/render.ts';
import { htmlOutput, type RichOutput, segmentOutput } from '../message/render-segments.ts';
import type { PrecompiledMessage } from '../types/catalog.ts';
import type { MessageGroup, TranslatorOptions } from '../types/options.ts';
import type { BaseTranslator, CreateTranslator } from '../types/translator.ts';
import { checkLocale } from './check-locale.ts';
import { getDirection } from './direction.ts';
import { findAll, findMessage, type MessageCache, missing } from './find-messages.ts';
import { sharedCache } from './shared-cache.ts';

/** `createTranslator` with a `rich` that gives a framework's own output; for writing an adapter. */
export const createRichTranslator = <Part>(
  given: TranslatorOptions,
  output: RichOutput<Part>,
): BaseTranslator & { rich(key: string, values?: object, renderers?: object): Part } => {
  const options = {
    ...((given.namespace as MessageGroup | undefined)?.extend?.(given) ?? given),
    // It may be new for each request, and must not cost them their shared cache.
    now: 0,
  };
  const cache = sharedCache(options) as MessageCache;

  const render = (key: string, values?: object, tags?: object, rich?: Call['rich']): unknown => {
    const message = cache[key] ?? findMessage(options, key, cache);
    if (!rich && typeof message === 'string') return message;
    const call = { options, key, values, tags, rich, message } as RichCall;
    return rich
      ? renderRich((message as PreparedMessage).nodes ?? [message], call)
      : renderText((message as PreparedMessage).nodes, call);
  };

  return Object.assign((key: string, values?: object) => render(key, values), {
    rich: (key: string, values?: object, tags?: object) => render(key, values, tags, output),
    markup: (key: string, values?: object, tags?: object) => render(key, values, tags, htmlOutput),
    has: (key: string) => !!findAll(options, key, isMessage)[0],
    // A copy, in which precompiled messages are their source text again.
    raw: (key: string): unknown =>
      JSON.parse(
        JSON.stringify(
          findAll(options, key)[0] ?? [missing(options, key)],
          (_, value?: PrecompiledMessage) =>
            value?.$g ? (value.source ?? missing(options, key, needsSource())) : value,
        ),
      )[0],
    locale: options.locale,
    dir: getDirection(options.locale),
    options: given,
  }) as never;
};

/**
 * Makes `t` for one locale. It is cheap: a message is looked up and parsed on its first use, and
 * remembered by the identity of the catalogs, so give a changed catalog as a new object.
 */
export const createTranslator = ((options: TranslatorOptions): unknown => {
  checkLocale(options.locale, options);
  return createRichTranslator(options, segmentOutput);
}) as CreateTranslator;
