import type { Flatten, Messages } from '../types/catalog.ts';
import type { MessageSpecOf } from '../types/message.ts';
import type { MessageGroup, TranslatorOptions } from '../types/options.ts';
import type { InferredFrom } from '../types/schema.ts';
import { type SourceLocale, sourceLocale } from './source-locale.ts';

type GroupSchema<Catalog, Flat = Flatten<Catalog>> = {
  [Key in keyof Flat]: MessageSpecOf<Flat[Key]>;
} & InferredFrom<Catalog>;

/** A group as `listKeys` sees it. The build may have put `null` in place of each text. */
export interface WrittenGroup extends MessageGroup {
  written?: Messages;
}

/**
 * Writes messages beside the code that uses them. Give the result wherever a namespace goes.
 * Catalogs override it, and its own text is the last fallback.
 *
 * @example
 * const cart = defineMessages('cart', { title: 'Your cart' });
 * const t = useTranslations(cart);
 */
export function defineMessages<const Catalog extends Messages>(
  namespace: string,
  messages: Catalog,
  locale?: SourceLocale,
): MessageGroup<GroupSchema<Catalog>> {
  const catalog = namespace ? { [namespace]: messages } : messages;
  const group: WrittenGroup = {
    written: messages,
    extend: (options) =>
      ({
        ...options,
        namespace,
        fallbacks: [
          ...(options.fallbacks ?? []),
          { locale: sourceLocale(locale, options), messages: catalog },
        ],
      }) as TranslatorOptions,
  };
  return group as never;
}
