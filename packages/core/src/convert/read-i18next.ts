import { intlArgument } from './intl-argument.ts';
import { type ArgumentPart, argument, type MessagePart, splitText } from './message-part.ts';
import { refusal } from './refusal.ts';

/** A value given to `$t()`: a constant, or one of the outer message's values. */
export type Binding = string | number | boolean | ArgumentPart;

/** Gives the parts that `$t(key, values)` stands for. */
export type ResolveReference = (key: string, values: Map<string, Binding>) => MessagePart[];

/** `{{name}}`, `{{- name}}` and `{{name, format}}`. */
export const INTERPOLATION = /\{\{(?!\{)-?([^{}]+)\}\}/g;

/** `$t(key, options)`. The bounds keep a text full of unclosed ones from taking quadratic time. */
export const REFERENCE = /\$t\(((?:[^()"$]|\$(?!t\()|"[^"]{0,200}"|\([^()]{0,200}\)){1,500})\)/g;
const TOKEN = new RegExp(`${INTERPOLATION.source}|${REFERENCE.source}`, 'g');

/** Reads i18next's interpolations and references. */
export function readI18next(
  text: string,
  locale?: string,
  resolve?: ResolveReference,
): MessagePart[] {
  const parts = splitText(text, TOKEN, ([token, interpolation, reference = '']) => {
    if (interpolation) return readInterpolation(interpolation, token, locale);
    // A key may hold commas where options follow it.
    const [key, values] = splitOnce(reference, /,\s*\{/.test(reference) ? /,(?=\s*\{)/ : ',');
    if (key.includes('{{')) {
      throw refusal(
        `${token} picks its key at run time; use a context, or pass the text as a value`,
      );
    }
    if (/^\w|\}\s*,\s*\w[^{}]*$/.test(values)) {
      throw refusal(`${token} applies a format to another message; write the text out`);
    }
    if (!resolve) throw refusal(`${token} refers to another message; convert the whole catalog`);
    return resolve(key, readBindings(values, token));
  });
  const hasUnread = parts.some((part) => typeof part === 'string' && part.includes('$t('));
  if (!hasUnread || text.indexOf('$t(') > text.lastIndexOf(')')) return parts;
  throw refusal('a $t() holds another, or an unclosed quote; give it a fixed key');
}

function splitOnce(text: string, separator: string | RegExp): [string, string] {
  const [head = ''] = text.split(separator, 1);
  return [head.trim(), text.slice(head.length + 1).trim()];
}

function readInterpolation(content: string, token: string, locale?: string): MessagePart {
  const [path, format] = splitOnce(content, ',');
  const part = argument(path, token);
  if (!format) return part;
  try {
    const standard = readIntlFormat(part.name, format, locale);
    if (standard) return standard;
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
  }
  // What ICU has no style for goes to the app's formatters, as it was written.
  return { ...part, type: 'format', style: format };
}

function readIntlFormat(name: string, format: string, locale?: string): MessagePart | undefined {
  const [, formatter = '', list = ''] = /^(\w+)\s*(?:\(([^()]*)\))?$/.exec(format) ?? [];
  const kind = formatter.toLowerCase();
  const options = new Map<string, string>();
  for (const option of list.split(';').filter((text) => text.trim())) {
    const [key, value] = splitOnce(option, ':');
    if (value) options.set(key, value.replace(/^'|'$/g, ''));
    else options.set(kind, key);
  }
  if (kind === 'currency') options.set('style', 'currency');
  if (kind === 'currency' || kind === 'number') return intlArgument(name, 'number', options);
  if (kind !== 'datetime') return undefined;
  return options.size > 0 ? intlArgument(name, 'date', options, locale) : { name, type: 'date' };
}

function readBindings(source: string, token: string): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  if (!source) return bindings;
  const json = (source.includes('"') ? source : source.replaceAll("'", '"')).replace(
    /"[^"]*"|(\{\{[^{}]+\}\})/g,
    (match, unquoted?: string) => (unquoted ? `"${unquoted}"` : match),
  );
  for (const [name, value] of Object.entries(parseObject(json, token))) {
    const variable = typeof value === 'string' && /^\{\{-?([^{}]+)\}\}$/.exec(value)?.[1];
    if (variable) bindings.set(name, argument(variable, token));
    else if (typeof value !== 'object' && !/\{\{|\$t\(/.test(String(value))) {
      bindings.set(name, value as Binding);
    } else throw refusal(`"${name}" in ${token} must be a constant or a single {{value}}`);
  }
  return bindings;
}

function parseObject(json: string, token: string): object {
  try {
    const parsed: unknown = JSON.parse(json);
    if (parsed && typeof parsed === 'object') return parsed;
  } catch {
    // Reported below, with the reference that it is in.
  }
  throw refusal(`the options in ${token} are not a JSON object, such as {"count": 2}`);
}
