import type { Message, Pattern, SyntaxNode } from '@fluent/syntax';
import { type MessagePart, printMessage } from '@glossa/core/internal';
import type { Problem } from '../problem.ts';
import { createPatternReader, expressionsOf } from './pattern-reader.ts';
import { toProblem } from './refusal.ts';
import { createFinder, duplicate, parseResource, withoutByteOrderMark } from './resource.ts';

/** How to read Fluent text. */
export interface FluentOptions {
  locale?: string;
  /** The texts of the locale's other files, for the terms and messages that this one refers to. */
  references?: readonly string[];
  /** `false` makes `<b>…</b>` literal text. */
  tags?: boolean;
}

/** A Fluent value or attribute as an ICU message. */
export interface FluentEntry {
  key: string;
  message: string;
  /** The message with each bare variable as `{name}`, as translators know it. */
  editable: string;
  line: number;
  comment?: string;
}

/** Converts Fluent text to ICU messages. One that has an error is reported and left out. */
export function readFluent(
  source: string,
  options: FluentOptions = {},
): { entries: FluentEntry[]; problems: Problem[] } {
  const resource = parseResource(withoutByteOrderMark(source));
  const reader = createPatternReader(createFinder(resource, options.references), options.locale);
  const entries = new Map<string, FluentEntry>();
  const { problems } = resource;

  for (const entry of resource.entries.values()) {
    if (entry.type === 'Term') continue;
    for (const { key, id, pattern } of patternsOf(entry)) {
      const line = resource.lineOf(id);
      const first = entries.get(key);
      if (first) {
        problems.push(duplicate(key, first.line, line));
        continue;
      }
      try {
        const parts = reader.readMessage(key, pattern);
        const print = (all: MessagePart[]): string =>
          printMessage(all, { tags: options.tags ?? true });
        entries.set(key, {
          key,
          message: print(parts.map(formatNumbers)),
          editable: print(parts),
          line,
          ...(entry.comment && { comment: entry.comment.content }),
        });
        for (const name of functionSelectors(pattern)) {
          const cause = `${name}() became the value {${name}}; pass it, or the default variant is shown`;
          problems.push({ code: 'ignored-value', severity: 'warning', message: cause, key, line });
        }
      } catch (error) {
        problems.push(toProblem(error, { key, line }));
      }
    }
  }
  problems.sort((first, second) => (first.line ?? 0) - (second.line ?? 0));
  return { entries: [...entries.values()], problems };
}

/** Fluent formats a bare variable if it is given a number, and prints anything else as it is. */
function formatNumbers(part: MessagePart): MessagePart {
  if (Array.isArray(part)) return part.map(formatNumbers);
  if (typeof part !== 'object' || !('name' in part)) return part;
  if (!('branches' in part)) return part.type ? part : { ...part, type: 'auto' };
  return { ...part, branches: part.branches.map(([key, body]) => [key, body.map(formatNumbers)]) };
}

/** A message's value under its id, and each attribute under `id.attribute`. */
export function patternsOf({
  id,
  value,
  attributes,
}: Message): { key: string; id: SyntaxNode; pattern: Pattern }[] {
  return [
    ...(value ? [{ key: id.name, id, pattern: value }] : []),
    ...attributes.map((attribute) => ({
      key: `${id.name}.${attribute.id.name}`,
      id: attribute.id,
      pattern: attribute.value,
    })),
  ];
}

function functionSelectors(pattern: Pattern): Set<string> {
  const names = new Set<string>();
  for (const expression of expressionsOf(pattern)) {
    const selector = expression.type === 'SelectExpression' ? expression.selector : undefined;
    if (selector?.type === 'FunctionReference' && selector.id.name !== 'NUMBER')
      names.add(selector.id.name);
  }
  return names;
}
