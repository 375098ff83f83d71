import { createTranslator } from '../translator/create-translator.ts';
import type { MessageSpecOf } from '../types/message.ts';
import type { TranslatorOptions } from '../types/options.ts';
import type { AnySchema } from '../types/schema.ts';
import type {
  RenderArguments,
  RichArguments,
  RichSegment,
  TextArguments,
  Translator,
} from '../types/translator.ts';
import { resolveInlineMessage } from './inline-message.ts';
import type { SourceLocale } from './source-locale.ts';

/** A translator whose keys are their own source text. */
export interface TextTranslator {
  /** The translation as plain text. */
  <const Text extends string>(text: Text, ...values: TextArguments<MessageSpecOf<Text>>): string;
  /** The translation as segments, for `RichText`. In React, use `<Message>`. */
  rich<const Text extends string>(
    text: Text,
    ...values: RichArguments<MessageSpecOf<Text>>
  ): RichSegment[];
  /** The translation as safe HTML. */
  markup<const Text extends string>(
    text: Text,
    ...values: RenderArguments<MessageSpecOf<Text>, (html: string) => string>
  ): string;
}

/**
 * Translates by source text instead of by key. The namespace of `t` is the context, which tells
 * equal texts with different meanings apart.
 *
 * @example
 * const text = sourceText(useTranslations());
 * text('Good morning, {name}', { name });
 */
export function sourceText(
  t: { options: TranslatorOptions },
  locale?: SourceLocale,
): TextTranslator {
  const resolve = (text: string): [Translator<AnySchema>, string] => {
    const [options, key] = resolveInlineMessage(t.options, { text, locale });
    return [createTranslator(options) as Translator<AnySchema>, key];
  };
  const method =
    (name?: 'rich' | 'markup') =>
    (text: string, ...values: never[]): unknown => {
      const [translator, key] = resolve(text);
      return (name ? translator[name] : translator)(key, ...(values as []));
    };
  return Object.assign(method(), { rich: method('rich'), markup: method('markup') }) as never;
}
