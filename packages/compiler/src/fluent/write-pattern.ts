import type { ArgumentPart, ChoicePart, MessagePart } from '@glossa/core/internal';
import { escapeRegExp } from '../escape-regexp.ts';
import { refusal } from './refusal.ts';

/** What ICU lost of the way a message was written, so that it can be written that way again. */
export interface Habits {
  /** One level of indentation. */
  indent: string;
  /** References by the text that they stand for, such as "Firefox" for `-brand-name`. */
  references: Map<string, string>;
  /** By selector name: the key of its default variant. */
  defaults: Map<string, string>;
  /** The selectors that are functions, such as PLATFORM. */
  functions: Set<string>;
}

const IDENTIFIER = /^[a-z][\w-]*$/i;
const NUMBER = /^-?\d+(?:\.\d+)?$/;

/** Keeps Fluent from trimming the space beside it, or from reading the next character as syntax. */
const GUARD = '{ "" }';

/** Writes what follows the `=` of a value or attribute, whose further lines go at `depth`. */
export function writePattern(parts: MessagePart[], habits: Habits, depth: number): string {
  return writeBlock(parts, habits, habits.indent.repeat(depth), new Set());
}

function writeBlock(
  parts: MessagePart[],
  habits: Habits,
  margin: string,
  counted: Set<string>,
): string {
  const numbers = new Set(counted);
  for (const part of parts) if (isChoice(part) && part.type !== 'select') numbers.add(part.name);
  const text = parts
    .map((part) => {
      if (typeof part === 'string') return writeText(part, habits, margin);
      if (isChoice(part)) return writeChoice(part, habits, margin, numbers);
      return `{ ${writeArgument(part as ArgumentPart, numbers)} }`;
    })
    .join('');
  const isBlock = text.includes('\n');
  const before = (isBlock ? /^[\s[*.]/ : /^\s|^$/).test(text) ? GUARD : '';
  const after = /\s$/.test(text) ? GUARD : '';
  return `${isBlock ? `\n${margin}` : ' '}${before}${text}${after}`;
}

function isChoice(part: MessagePart): part is ChoicePart {
  return typeof part === 'object' && 'branches' in part;
}

function writeText(text: string, { references }: Habits, margin: string): string {
  const known = [...references.keys()]
    .sort((first, second) => second.length - first.length)
    .map((words) => `(?<![\\p{L}\\p{N}])${escapeRegExp(words)}(?![\\p{L}\\p{N}])`);
  const pattern = new RegExp([...known, '[{}\\r\\u2028\\u2029]', '\\n(?!\\n)'].join('|'), 'gu');
  return text.replace(pattern, (found, index: number) => {
    if (references.has(found)) return `{ ${references.get(found)} }`;
    if (found === '\n') return `\n${margin}${/[\s[*.]/.test(text.charAt(index + 1)) ? GUARD : ''}`;
    if (/[{}]/.test(found)) return `{ "${found}" }`;
    return `{ "\\u${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}" }`;
  });
}

function variable(name: string): string {
  if (IDENTIFIER.test(name)) return `$${name}`;
  throw refusal(`Fluent cannot name a variable "${name}"; start with a letter, and use no "."`);
}

function writeArgument({ name, type, style, options }: ArgumentPart, numbers: Set<string>): string {
  if (!type || type === '#' || type === 'auto') return variable(name);
  if (!options)
    throw refusal(
      `Fluent cannot write the format "${style}" of {${name}}; use a built-in style or a skeleton`,
    );
  const list = Object.entries(options).map(
    ([option, value]) => `${option}: ${typeof value === 'number' ? value : `"${value}"`}`,
  );
  if (type === 'number' && list.length === 0 && numbers.has(name)) return variable(name);
  return `${type === 'number' ? 'NUMBER' : 'DATETIME'}(${[variable(name), ...list].join(', ')})`;
}

function writeChoice(
  choice: ChoicePart,
  habits: Habits,
  margin: string,
  numbers: Set<string>,
): string {
  const { name, type, offset } = choice;
  if (offset) throw refusal('Fluent has no plural offset; pass the smaller number as a variable');
  const branches = new Map(choice.branches.map(([key, body]) => [key.replace(/^=/, ''), body]));
  const other = branches.get('other') ?? [];
  const repeatsOther = (key: string): boolean =>
    JSON.stringify(branches.get(key) ?? other) === JSON.stringify(other);
  if (type === 'select' && !repeatsOther('undefined')) {
    throw refusal(
      `Fluent shows the default variant when $${name} is absent; give "undefined" and "other" one text`,
    );
  }
  const usual = habits.defaults.get(name) ?? 'other';
  const defaultKey = repeatsOther(usual) ? usual : 'other';
  for (const key of ['undefined', 'other', defaultKey]) branches.delete(key);
  // The first match wins in Fluent, so exact numbers go before the categories.
  const ordered = [...branches].sort(
    ([first], [second]) => Number(NUMBER.test(second)) - Number(NUMBER.test(first)),
  );

  const inner = margin + habits.indent;
  const variants = [...ordered, [defaultKey, other] as const].map(([key, body]) => {
    if (!IDENTIFIER.test(key) && !NUMBER.test(key))
      throw refusal(`Fluent cannot name a variant "${key}"; use a name or a number`);
    const start = key === defaultKey ? `${inner.slice(1)}*` : inner;
    return `${start}[${key}]${writeBlock(body, habits, inner + habits.indent, numbers)}\n`;
  });
  const subject = habits.functions.has(name) ? `${name}()` : variable(name);
  const selector = type === 'selectordinal' ? `NUMBER(${subject}, type: "ordinal")` : subject;
  return `{ ${selector} ->\n${variants.join('')}${margin}}`;
}
