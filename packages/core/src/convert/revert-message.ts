import type { ChoicePart, FlatPart, MessagePart } from './message-part.ts';
import { parseParts } from './parse-parts.ts';
import { pluralCategories } from './plural-categories.ts';
import { flattenParts, printMessage } from './print-message.ts';
import type { TextContext } from './read-text.ts';
import { refusal } from './refusal.ts';
import { resolveSyntax, type SyntaxName } from './syntax.ts';
import { writeText } from './write-text.ts';

/** How to write a message back. */
export interface RevertOptions {
  syntax: SyntaxName;
  locale?: string;
  /** The old text, or the source text, whose spelling of placeholders is kept. */
  model?: string | readonly string[];
}

/** Writes an ICU message as one text in another syntax. Throws, with the cause, if it cannot. */
export function revertMessage(message: string, options: RevertOptions): string {
  const syntax = resolveSyntax(options.syntax);
  if (syntax === 'icu') return message;
  const context = { syntax, locale: options.locale, categories: [] };
  return writeWhole(parseParts(message), context, [options.model ?? []].flat());
}

/** Writes an ICU plural on `count` as its forms. Throws, with the cause, if it cannot. */
export function revertPlural(
  message: string,
  options: RevertOptions,
): [selector: string, text: string][] {
  const choice = hoistChoice(parseParts(message));
  if (choice?.type !== 'plural' || choice.name !== 'count') {
    throw refusal('the entry has plural forms, so the message must be {count, plural, …}');
  }
  const models = [options.model ?? []].flat();
  const plural = { name: 'count', ordinal: false, forms: models };
  const context = {
    syntax: resolveSyntax(options.syntax),
    locale: options.locale,
    categories: [],
    plural,
  };
  return choice.branches.map(([selector, parts]) => [selector, writeForm(parts, context, models)]);
}

/** The message's first choice, with the text around it moved into every branch. */
export function hoistChoice(parts: MessagePart[]): ChoicePart | undefined {
  const flat = flattenParts(parts);
  const index = flat.findIndex((part) => typeof part === 'object' && 'branches' in part);
  const choice = flat[index] as ChoicePart | undefined;
  if (!choice) return undefined;
  if (choice.offset)
    throw refusal('only ICU has a plural offset; pass the smaller number as a value');
  const surround = (body: MessagePart[]): FlatPart[] =>
    flattenParts([flat.slice(0, index), body, flat.slice(index + 1)]);
  return { ...choice, branches: choice.branches.map(([key, body]) => [key, surround(body)]) };
}

/** Writes one form of a plural, in ICU too. */
export function writeForm(parts: MessagePart[], context: TextContext, models: string[]): string {
  return context.syntax === 'icu' ? printForm(parts) : writeText(parts, context, models);
}

/** Writes a message that has one entry. Only Symfony fits a plural into that. */
export function writeWhole(parts: MessagePart[], context: TextContext, models: string[]): string {
  const choice = context.syntax === 'symfony' ? hoistChoice(parts) : undefined;
  if (choice?.type !== 'plural') return writeText(parts, context, models);
  const branches = new Map(choice.branches);
  const write = (body: MessagePart[] = []): string =>
    writeText(body, context, models).replaceAll('|', '||');
  const exact = choice.branches.filter(([selector]) => selector.startsWith('='));
  const named = pluralCategories(context.locale).whole.map((category) =>
    write(branches.get(category) ?? branches.get('other')),
  );
  const text = [
    ...exact.map(([selector, body]) => `{${selector.slice(1)}} ${write(body)}`),
    ...named,
  ].join('|');
  const counts =
    choice.name === 'limit' ? /\{\{\s*limit\s*\}\}/ : /%count%|\{\{\s*count\s*\}\}|^\{\d/;
  if (/^(?:count|limit)$/.test(choice.name) && counts.test(text)) return text;
  throw refusal('a Symfony plural must choose by {count} and show it in one of its forms');
}

/** A form is printed as a branch, so that its `#` keeps its meaning, and then unwrapped. */
function printForm(parts: MessagePart[]): string {
  const branch = printMessage([{ name: 'count', type: 'plural', branches: [['other', parts]] }], {
    tags: true,
  });
  return branch.slice('{count, plural, other {'.length, -'}}'.length);
}
