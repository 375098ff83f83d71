import { isMessage, lookup } from '../catalog/lookup.ts';
import { createError, raise } from '../error.ts';
import { remember } from '../remember.ts';
import type { Message, Messages } from '../types/catalog.ts';
import type { TranslatorOptions } from '../types/options.ts';
import { scopeOptions } from './scope-options.ts';
import { type SourceLocale, sourceLocale } from './source-locale.ts';
import { textId } from './text-id.ts';

/** What a build plugin puts in place of a text. Without `message`, the page's slice has it. */
interface PreparedText {
  key?: string;
  message?: Message;
  locale?: string;
}

/** A message that is written where it is used. Without `key`, its text is its key. */
export interface InlineMessage {
  key?: string | undefined;
  text: string;
  locale?: SourceLocale | undefined;
}

/** A function has no text to be its key, so no catalog can translate it: it is only run. */
const FUNCTION_KEY = '(function)';

let catalogs: Map<string, Messages> | undefined;

const languageOf = (locale: string): string => locale.replace(/[-_].*/, '').toLowerCase();

/** The options and the key that format an inline message; for writing an adapter. */
export function resolveInlineMessage(
  given: TranslatorOptions,
  inline: InlineMessage,
): [options: TranslatorOptions, key: string] {
  const [options, prefix] = scopeOptions(given);
  const { text } = inline;
  const isFunction = typeof text === 'function';
  const prepared: PreparedText =
    typeof text === 'string' || isFunction
      ? { key: isFunction ? FUNCTION_KEY : text, message: text }
      : (text ?? {});
  const { message } = prepared;
  const locale = sourceLocale(inline.locale ?? prepared.locale, options);
  const fallbacks = options.fallbacks ?? [];
  let key = inline.key ?? prepared.key ?? '';
  if (message === undefined) return [options, key];

  if (inline.key === undefined && !isFunction) {
    const isInCatalog = (name: string): boolean =>
      [options, ...fallbacks].some(
        ({ messages }) => lookup(messages, prefix + name, isMessage) != null,
      );
    const id = textId(key);
    if (isInCatalog(id)) key = id;
    else if (languageOf(locale) !== languageOf(options.locale) && !isInCatalog(key)) {
      const details = { key: prefix + key, locale: options.locale };
      const detail = `missing-message: ${details.key} (${details.locale})`;
      raise(options, createError('missing-message', detail, details));
    }
  }
  const create = (): Messages => ({ [prefix + key]: message });
  // Parsed messages are remembered by their catalog, so the same text needs the same object.
  catalogs ??= new Map();
  const messages =
    typeof message === 'string'
      ? remember(catalogs, `${prefix + key}\0${message}`, create)
      : create();
  return [{ ...options, fallbacks: [...fallbacks, { locale, messages }] }, key];
}
