import { remember } from '../remember.ts';
import type { Messages } from '../types/catalog.ts';
import type { MessageSpecOf } from '../types/message.ts';
import type { FormatOptions } from '../types/options.ts';
import type { AnySchema } from '../types/schema.ts';
import type { RichArguments, RichSegment, TextArguments, Translator } from '../types/translator.ts';
import { createTranslator } from './create-translator.ts';

type Options = FormatOptions & { locale?: string };

const MAX_CACHED_LENGTH = 1000;

const catalogs = new Map<string, Messages>();

/** The text is its own key, so a message that does not parse is printed as it is. */
function translatorOf(source: string, options?: Options): Translator<AnySchema> {
  const create = (): Messages => ({ [source]: source });
  const messages =
    source.length > MAX_CACHED_LENGTH ? create() : remember(catalogs, source, create);
  return createTranslator({ ...options, locale: options?.locale ?? 'en', messages });
}

/** Formats one ICU message with no catalog. The locale defaults to `en`. */
export function formatMessage<const Source extends string>(
  source: Source,
  ...rest: TextArguments<MessageSpecOf<Source>, [options?: Options]>
): string;
export function formatMessage(source: string, values?: object, options?: Options): string {
  return translatorOf(source, options)(source, values);
}

/** Like `formatMessage`, but gives segments, as `t.rich` does. */
export function parseRichSegments<const Source extends string>(
  source: Source,
  ...rest: RichArguments<MessageSpecOf<Source>, [options?: Options]>
): RichSegment[];
export function parseRichSegments(
  source: string,
  values?: object,
  options?: Options,
): RichSegment[] {
  return translatorOf(source, options).rich(source, values);
}
