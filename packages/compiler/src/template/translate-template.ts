import { flatten, type Messages } from '@glossa/core';
import { describeMessage, parseSyntax } from '@glossa/core/internal';
import { checkDelimiters, type Delimiters, type Engine, type Variable } from './engine.ts';
import { createMustacheEngine } from './mustache-engine.ts';
import { createScriptEngine } from './script-engine.ts';
import { writeMessage } from './write-message.ts';

/** How to translate a template. */
export interface TemplateOptions {
  engine: 'ejs' | 'underscore' | 'mustache';
  locale: string;
  messages: Messages;
  /** Tried in order. The last is the source: a translation may use only the values that it does. */
  fallbacks?: readonly { locale: string; messages: Messages }[];
  /** Set when the marks hold source text in this locale, which is shown where no catalog has it. */
  sourceLocale?: string;
  /** What marks a string. The default is `['[[', ']]']`. */
  delimiters?: Delimiters;
  /** The engine's own delimiters, when it is set up with others than its usual ones. */
  engineDelimiters?: Delimiters;
  /** The engine's name for its data: EJS's `localsName`, or underscore's `variable`. */
  variable?: string;
  /** `false` for output that is not HTML, such as a plain-text mail. */
  html?: boolean;
  /** What each tag becomes. A tag that is not listed leaves only its text. */
  tags?: Record<string, (inner: string) => string>;
  timeZone?: string;
  /** The template's name, for errors. */
  file?: string;
}

interface Catalog {
  locale: string;
  messages: Record<string, unknown>;
}

const PATH = String.raw`[A-Za-z_$][\w$]*(?:\.[\w$]+)*`;
const BINDING = String.raw`[\w.-]+\s*:\s*${PATH}`;
const BINDINGS = new RegExp(String.raw`\|\s*(${BINDING}(?:\s*,\s*${BINDING})*)$`);
const SEGMENT = /^[\p{L}\p{M}\p{N}_-]+$/u;

/**
 * Replaces each `[[key]]` in an EJS, underscore or Mustache template with its translation, whose
 * placeholders become the engine's variables. Throws one error that lists every faulty mark.
 */
export function translateTemplate(template: string, options: TemplateOptions): string {
  const engine = createEngine(options);
  const [open, close] = options.delimiters ?? ['[[', ']]'];
  if (!open || !close) throw new Error("delimiters must be two strings, such as ['[[', ']]']");
  if (engine.delimiters[0].startsWith(open)) {
    throw new Error(`delimiters must differ from the engine's own ${engine.delimiters[0]}`);
  }
  const catalogs = [options, ...(options.fallbacks ?? [])].map(({ locale, messages }) => ({
    locale,
    messages: flatten(messages),
  }));
  const errors: string[] = [];
  const report = (offset: number, error: unknown, key?: string): void => {
    const line = template.slice(0, offset).split('\n').length;
    errors.push(
      `${options.file ?? 'template'}:${line}${key ? ` ${key}` : ''}: ${(error as Error).message}`,
    );
  };

  let output = '';
  let position = 0;
  for (let start = template.indexOf(open); start >= 0; ) {
    const tagOffset = template
      .slice(position, start + engine.delimiters[0].length)
      .indexOf(engine.delimiters[0]);
    // A mark may start like a tag, as `<%$` does.
    const isTag = tagOffset >= 0 && position + tagOffset < start;
    let key: string | undefined;
    try {
      if (isTag) {
        const end = engine.skipTag(template, position + tagOffset);
        output += template.slice(position, end);
        position = end;
      } else {
        const end = findClose(template, start + open.length, close);
        const mark = template.slice(start + open.length, end).trim();
        output += detach(template.slice(position, start), engine);
        position = end + close.length;
        key = mark.replace(BINDINGS, '').trim();
        output += translateMark(key, BINDINGS.exec(mark)?.[1], catalogs, engine, options);
      }
    } catch (error) {
      report(isTag ? position + tagOffset : start, error, key);
      if (key === undefined) break;
    }
    if (position > start) start = template.indexOf(open, position);
  }
  if (errors.length > 0) throw new Error(errors.join('\n'));
  return output + template.slice(position);
}

function createEngine({ engine, engineDelimiters, variable }: TemplateOptions): Engine {
  if (variable !== undefined && !new RegExp(`^${PATH}$`).test(variable)) {
    throw new Error(`variable must be a JavaScript name, and "${variable}" is none`);
  }
  if (engine === 'mustache') return createMustacheEngine(engineDelimiters ?? ['{{', '}}']);
  if (engine === 'ejs' || engine === 'underscore')
    return createScriptEngine(engine, engineDelimiters ?? ['<%', '%>'], variable);
  throw new Error(`unknown engine "${engine}"; use ejs, underscore or mustache`);
}

/** Braces are counted, since source text may end in `}}` and so may a mark. */
function findClose(template: string, from: number, close: string): number {
  for (let index = from, depth = 0; index < template.length; index++) {
    if (depth <= 0 && template.startsWith(close, index)) return index;
    if (template[index] === '{' && template[index - 1] !== "'") depth++;
    if (template[index] === '}') depth = Math.max(0, depth - 1);
  }
  const end = template.indexOf(close, from);
  if (end >= 0) return end;
  throw new Error(`this mark is never closed; add ${close}`);
}

/** In `{[[key]]}`, the template's brace must not join a placeholder's to make a raw `{{{`. */
function detach(text: string, engine: Engine): string {
  let start = text.length;
  for (const delimiter of engine.delimiters) {
    for (let length = 1; length < delimiter.length; length++) {
      if (text.endsWith(delimiter.slice(0, length))) start = Math.min(start, text.length - length);
    }
  }
  return start < text.length ? text.slice(0, start) + engine.literal(text.slice(start)) : text;
}

function translateMark(
  key: string,
  bindingList: string | undefined,
  catalogs: Catalog[],
  engine: Engine,
  { sourceLocale, html = true, tags = {}, timeZone }: TemplateOptions,
): string {
  // Checked at each mark, because a Mustache template can change them.
  checkDelimiters(engine.delimiters);
  const found = catalogs
    .filter(({ messages }) => Object.hasOwn(messages, key) && messages[key] != null)
    .map(({ locale, messages }) => ({ locale, text: messages[key] }));
  if (sourceLocale) found.push({ locale: sourceLocale, text: key });
  const chosen = found.find(({ text }) => text !== '') ?? found[0];
  const source = found.findLast(({ text }) => text !== '') ?? chosen;
  if (!chosen || !source)
    throw new Error(
      'no catalog has this key; add it, or set sourceLocale if the marks hold source text',
    );
  if (typeof chosen.text !== 'string' || typeof source.text !== 'string') {
    throw new Error('the message must be ICU source text, not a function or a precompiled message');
  }

  const bindings = new Map(
    bindingList
      ?.split(',')
      .map((binding) => binding.split(':').map((side) => side.trim()) as [string, string]),
  );
  const known = describeMessage(source.text).values;
  const variable = (name: string): Variable => {
    const path = name.split('.');
    if (!known.has(name) && !bindings.has(name))
      throw new Error(
        `the ${chosen.locale} text uses {${name}}, which the source text does not; remove it`,
      );
    if (path.some((segment) => !SEGMENT.test(segment) || segment in Object.prototype))
      throw new Error(`{${name}} cannot name a template's variable; rename it`);
    const bound =
      bindings.get(name)?.split('.') ??
      bindings
        .get(path[0] ?? '')
        ?.split('.')
        .concat(path.slice(1));
    return { path: bound ?? path, isBound: Boolean(bound) };
  };
  return writeMessage(parseSyntax(chosen.text), {
    engine,
    locale: chosen.locale,
    timeZone,
    isHtml: html,
    tags,
    variable,
  });
}
