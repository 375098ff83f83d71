import { createTranslator } from '../translator/create-translator.ts';
import type { MessageSpecOf } from '../types/message.ts';
import type { TranslatorOptions } from '../types/options.ts';
import type { AnySchema } from '../types/schema.ts';
import type { TextArguments, Translator } from '../types/translator.ts';
import { resolveInlineMessage } from './inline-message.ts';
import type { SourceLocale } from './source-locale.ts';

/**
 * Translates a key, or formats `text` if no catalog has it.
 *
 * @example withDefault(t, 'greeting', 'Hello, {name}', { name })
 */
export function withDefault<const Text extends string>(
  t: { options: TranslatorOptions },
  key: string,
  text: Text,
  ...values: TextArguments<MessageSpecOf<Text>, [locale?: SourceLocale]>
): string;
export function withDefault(
  t: { options: TranslatorOptions },
  key: string,
  text: string,
  values?: object,
  locale?: SourceLocale,
): string {
  const [options] = resolveInlineMessage(t.options, { key, text, locale });
  return (createTranslator(options) as Translator<AnySchema>)(key, values);
}
