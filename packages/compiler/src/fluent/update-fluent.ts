import { type Message, type Pattern, type SyntaxNode, serializeExpression } from '@fluent/syntax';
import { parseParts } from '@glossa/core/internal';
import type { Problem } from '../problem.ts';
import {
  createPatternReader,
  expressionsOf,
  type PatternReader,
  textOf,
} from './pattern-reader.ts';
import { type FluentOptions, patternsOf, readFluent } from './read-fluent.ts';
import { keyOf } from './read-variants.ts';
import { refusal, toProblem } from './refusal.ts';
import {
  createFinder,
  type FluentResource,
  parseResource,
  withoutByteOrderMark,
} from './resource.ts';
import { type Habits, writePattern } from './write-pattern.ts';

/** Replaces the text between two offsets. */
type Edit = [start: number, end: number, text: string];

/** The new patterns of one message, by attribute name; '' is its value. `undefined` removes one. */
type Patterns = Map<string, string | undefined>;

const KEY = /^([a-z][\w-]*)(?:\.([a-z][\w-]*))?$/i;

/**
 * Sets ICU messages in Fluent text, or removes those given as `undefined`. Everything else stays as
 * it is, and new messages go at the end. `model` is the source locale's text, whose use of terms a
 * new message follows.
 */
export function updateFluent(
  original: string,
  changes: Iterable<readonly [key: string, message: string | undefined]>,
  options: FluentOptions & { model?: string } = {},
): { text: string; problems: Problem[] } {
  const source = withoutByteOrderMark(original);
  const resource = parseResource(source);
  const model = parseResource(withoutByteOrderMark(options.model ?? ''));
  const reader = createPatternReader(createFinder(resource, options.references), options.locale);
  const current = new Map(
    readFluent(source, options).entries.map(({ key, editable }) => [key, editable]),
  );
  const broken = new Set(
    resource.problems.filter(({ code }) => code === 'invalid-message').map(({ key }) => key),
  );
  const indent = /= *\r?\n( +)\S|\n( +)\.[a-z]/.exec(source)?.slice(1).find(Boolean) ?? '    ';
  const messages = new Map<string, Patterns>();
  const problems: Problem[] = [];

  for (const [key, message] of changes) {
    if (message !== undefined && current.get(key) === message) continue;
    try {
      const [, id, attribute = ''] = KEY.exec(key) ?? [];
      if (!id)
        throw refusal(
          'a Fluent key is a name, or name.attribute, of ASCII letters, digits, "-" and "_"',
        );
      if (broken.has(id) && !resource.entries.has(id))
        throw refusal('the entry in the file is not valid Fluent; mend or delete it first');
      const habits = learnHabits(
        [findPattern(model, key), findPattern(resource, key)],
        reader,
        indent,
      );
      const pattern =
        message === undefined
          ? message
          : writePattern(parseParts(message), habits, attribute ? 2 : 1);
      messages.set(id, (messages.get(id) ?? new Map()).set(attribute, pattern));
    } catch (error) {
      problems.push(toProblem(error, { key }));
    }
  }

  const edits = [...messages].flatMap(([id, patterns]) => {
    const entry = resource.entries.get(id);
    return entry?.type === 'Message'
      ? editMessage(source, entry, patterns, indent)
      : appendMessage(source, id, patterns, indent);
  });
  return {
    text: original.slice(0, original.length - source.length) + applyEdits(source, edits),
    problems,
  };
}

function findPattern({ entries }: FluentResource, key: string): Pattern | undefined {
  const entry = entries.get(key.split('.')[0] ?? '');
  return entry?.type === 'Message'
    ? patternsOf(entry).find((found) => found.key === key)?.pattern
    : undefined;
}

function learnHabits(
  patterns: (Pattern | undefined)[],
  reader: PatternReader,
  indent: string,
): Habits {
  const habits: Habits = {
    indent,
    references: new Map(),
    defaults: new Map(),
    functions: new Set(),
  };
  for (const expression of patterns.flatMap((pattern) =>
    pattern ? [...expressionsOf(pattern)] : [],
  )) {
    if (expression.type === 'SelectExpression') {
      const { selector, variants } = expression;
      const usual = variants.find((variant) => variant.default);
      if (selector.type === 'FunctionReference') habits.functions.add(selector.id.name);
      const isNamed =
        selector.type === 'FunctionReference' || selector.type === 'VariableReference';
      if (isNamed && usual) habits.defaults.set(selector.id.name, String(keyOf(usual)));
    } else if (expression.type === 'TermReference' || expression.type === 'MessageReference') {
      try {
        const text = textOf(reader.readExpression(expression));
        if (text?.trim()) habits.references.set(text, serializeExpression(expression));
      } catch {
        // This locale lacks what the model refers to, so the new text cannot refer to it either.
      }
    }
  }
  return habits;
}

function editMessage(source: string, entry: Message, patterns: Patterns, indent: string): Edit[] {
  const endOf = ({ span }: SyntaxNode): number => skipSpaceBefore(source, span?.end ?? 0);
  const afterEquals = ({ span }: SyntaxNode): number => source.indexOf('=', span?.end) + 1;
  const names = [...(entry.value ? [''] : []), ...entry.attributes.map(({ id }) => id.name)];
  const staysEmpty = [...names, ...patterns.keys()].every(
    (name) => patterns.has(name) && patterns.get(name) === undefined,
  );
  if (staysEmpty) {
    const lineEnd = source.indexOf('\n', endOf(entry));
    return [[entry.span?.start ?? 0, lineEnd < 0 ? source.length : lineEnd + 1, '']];
  }
  return [...patterns].flatMap(([name, pattern]): Edit[] => {
    if (!name) {
      const start = afterEquals(entry.id);
      return [[start, entry.value ? endOf(entry.value) : start, pattern ?? '']];
    }
    const attribute = entry.attributes.find(({ id }) => id.name === name);
    if (!attribute)
      return pattern ? [[endOf(entry), endOf(entry), `\n${indent}.${name} =${pattern}`]] : [];
    const start = pattern
      ? afterEquals(attribute.id)
      : skipSpaceBefore(source, attribute.span?.start ?? 0);
    return [[start, endOf(attribute.value), pattern ?? '']];
  });
}

function skipSpaceBefore(source: string, offset: number): number {
  let start = offset;
  while (/[ \r\n]/.test(source.charAt(start - 1))) start--;
  return start;
}

function appendMessage(source: string, id: string, patterns: Patterns, indent: string): Edit[] {
  const attributes = [...patterns].map(([name, pattern]) =>
    name && pattern ? `\n${indent}.${name} =${pattern}` : '',
  );
  const body = (patterns.get('') ?? '') + attributes.join('');
  return body ? [[source.length + 1, source.length + 1, `${id} =${body}\n`]] : [];
}

/** An edit past the end is appended, on a line of its own. */
function applyEdits(source: string, edits: Edit[]): string {
  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  let text = '';
  let end = 0;
  for (const [start, stop, replacement] of edits.sort((first, second) => first[0] - second[0])) {
    text += source.slice(end, start);
    if (start > source.length && end <= source.length) {
      if (text && !text.endsWith('\n')) text += newline;
      // A comment that ended the file must not become the new message's.
      if (text.slice(text.lastIndexOf('\n', text.length - 2) + 1).startsWith('#')) text += newline;
    }
    text += replacement.replaceAll('\n', newline);
    end = stop;
  }
  return text + source.slice(end);
}
