import { MAX_MESSAGE_BYTES } from '../limits.ts';
import { argument, type MessagePart, splitText } from './message-part.ts';
import type { PluralPlace } from './plural-categories.ts';
import { type ResolveReference, readI18next } from './read-i18next.ts';
import { CONVERSION, readPrintf, withConversion } from './read-printf.ts';
import { readSymfony } from './read-symfony.ts';
import { refusal } from './refusal.ts';
import type { Syntax } from './syntax.ts';

/** `${name}`, or the same with a backslash before it. */
export const DOLLAR = /(\\?)\$\{([^{}]*)\}/g;

/** `%%`, `%{name}` and `%<name>.2f`. */
export const RUBY = new RegExp(String.raw`%%|%\{([^{}]+)\}|%<(\w+)>${CONVERSION}`, 'g');

/** What a text's meaning depends on. */
export interface TextContext {
  syntax: Syntax;
  locale?: string;
  /** The categories that whole numbers reach in the locale. */
  categories: readonly string[];
  plural?: PluralPlace;
  resolve?: ResolveReference;
}

/** Splits one text into literal text and placeholders. */
export function readText(text: string, context: TextContext): MessagePart[] {
  if (text.length > MAX_MESSAGE_BYTES) {
    throw refusal('the text is over the limit of 256 KiB; shorten it', 'limit-exceeded');
  }
  switch (context.syntax) {
    case 'icu':
      return [{ icu: context.plural ? asBranch(text, context.plural) : text }];
    case 'i18next':
      return readI18next(text, context.locale, context.resolve);
    case 'dollar':
      return splitText(text, DOLLAR, ([token, escaped, name = '']) =>
        escaped ? token.slice(1) : argument(name, token),
      );
    case 'ruby':
      return splitText(text, RUBY, (match) => {
        if (match[2]) return withConversion(argument(match[2], match[0]), match);
        return match[1] ? argument(match[1], match[0]) : '%';
      });
    case 'printf':
      return readPrintf(text, context.plural);
    case 'symfony':
      return readSymfony(text, context.categories);
    case 'plain':
      return [text];
  }
}

/**
 * Makes an ICU message safe between a branch's braces. A `#` is the count only where it stands in
 * for one: not in "C#", "#1" or "#{id}", and not when the text names the count.
 */
function asBranch(source: string, { name, ordinal }: PluralPlace): string {
  const namesCount = source.replaceAll(' ', '').includes(`{${name}}`);
  const continuesWord = ordinal ? /[\d{#]/ : /[a-z\d{#]/i;
  let depth = 0;
  return source.replace(
    /''|(?<!\p{L})'[{}<#](?:[^']|'')*'|'[{}<#]+'|'?#+|'$|[{}]/gu,
    (token, index: number) => {
      if (token === '{') depth++;
      if (token === '}') depth--;
      if (token === "'") return "''";
      if (depth > 0 || !token.endsWith('#')) return token;
      const before = source.charAt(index - 1);
      const after = source.charAt(index + token.length);
      const hashes = token.replace("'", '');
      const isText =
        namesCount || hashes !== '#' || /[a-z&]/i.test(before) || continuesWord.test(after);
      return (token === hashes ? '' : "''") + (isText ? `'${hashes}'` : '#');
    },
  );
}
