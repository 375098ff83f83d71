import { detectSyntax } from './detect-syntax.ts';
import type { ConvertOptions } from './entries.ts';
import type { ChoicePart } from './message-part.ts';
import { type PluralPlace, pluralCategories } from './plural-categories.ts';
import { printMessage } from './print-message.ts';
import { readText, type TextContext } from './read-text.ts';
import { refusal } from './refusal.ts';
import { resolveSyntax } from './syntax.ts';

/** How to read a single message. */
export type MessageOptions = Pick<ConvertOptions, 'syntax' | 'locale' | 'tags'>;

interface PluralOptions extends Pick<PluralPlace, 'prefersGiven'> {
  variable?: string;
  model?: readonly string[];
}

/** Converts one text to ICU. Throws, with the cause, when that cannot be done. */
export function convertMessage(text: string, options: MessageOptions = {}): string {
  const context = contextFor([text], options);
  return printMessage(readText(text, context), {
    tags: options.tags ?? context.syntax !== 'plain',
  });
}

/**
 * Converts the forms of a plural, each under a category or `=n`, to one ICU message. `model` holds
 * the source texts, which help to tell the printf placeholder that is the count.
 */
export function convertPlural(
  forms: Iterable<readonly [selector: string, text: string]>,
  options: MessageOptions & PluralOptions = {},
): string {
  const texts = new Map(forms);
  if (!texts.has('other')) throw refusal('the plural has no "other" form; add one');
  const { variable: name = 'count', model = [], prefersGiven } = options;
  const place = { name, ordinal: false, forms: [...texts.values(), ...model], prefersGiven };
  const context = { ...contextFor(texts.values(), options), plural: place };
  const plural: ChoicePart = {
    name,
    type: 'plural',
    branches: [...texts].map(([selector, text]) => [selector, readText(text, context)]),
  };
  return printMessage([plural], { tags: options.tags ?? context.syntax !== 'plain' });
}

function contextFor(
  texts: Iterable<string>,
  { syntax: name, locale }: MessageOptions,
): TextContext {
  const syntax = name ? resolveSyntax(name) : (detectSyntax(texts, locale) ?? 'icu');
  // Finding the categories is slow, and only Symfony lists its forms without naming them.
  return { syntax, locale, categories: syntax === 'symfony' ? pluralCategories(locale).whole : [] };
}
