import { type Message, parse, type SyntaxNode, type Term } from '@fluent/syntax';
import type { Problem } from '../problem.ts';
import { toProblem } from './refusal.ts';

/** A parsed `.ftl` text. */
export interface FluentResource {
  /** By id; a term's starts with `-`. As in a Fluent bundle, the first of two definitions wins. */
  entries: Map<string, Message | Term>;
  problems: Problem[];
  lineOf(node: SyntaxNode): number;
}

/** Finds a message, or a term by its `-id`. */
export type FindEntry = (id: string) => Message | Term | undefined;

/** Parses Fluent text. What does not parse is reported with its line, and the rest is kept. */
export function parseResource(source: string): FluentResource {
  const lineStarts = [...source.matchAll(/\n/g)].map(({ index }) => index + 1);
  const lineOf = (node: SyntaxNode): number => 1 + countUpTo(lineStarts, node.span?.start ?? 0);
  const entries = new Map<string, Message | Term>();
  const problems: Problem[] = [];
  if (lineStarts.length === 0 && /\r./.test(source)) {
    const message =
      'the lines end in CR alone, which Fluent reads as one line; save the file with LF or CRLF';
    problems.push({ code: 'invalid-file', severity: 'error', message, line: 1 });
  }
  try {
    for (const entry of parse(source, { withSpans: true }).body) {
      if (entry.type === 'Junk') {
        const [annotation] = entry.annotations;
        const key = /^-?[a-z][\w-]*(?= *=)/i.exec(entry.content)?.[0];
        const hint = entry.content.includes('\u00A0')
          ? '; it holds a no-break space, which is not a space in Fluent'
          : '';
        const message = `this is not valid Fluent: ${annotation?.message ?? 'unknown syntax'}${hint}`;
        const line = lineOf(annotation ?? entry);
        problems.push({ code: 'invalid-message', severity: 'error', message, key, line });
      } else if (entry.type === 'Message' || entry.type === 'Term') {
        const key = (entry.type === 'Term' ? '-' : '') + entry.id.name;
        const first = entries.get(key);
        if (first) problems.push(duplicate(key, lineOf(first.id), lineOf(entry.id)));
        else entries.set(key, entry);
      }
    }
  } catch (error) {
    problems.push(toProblem(error, {}));
  }
  return { entries, problems, lineOf };
}

/** The problem of a key that is defined twice. */
export function duplicate(key: string, firstLine: number, line: number): Problem {
  const message = `already defined on line ${firstLine}, which is the one used; remove one`;
  return { code: 'duplicate-key', severity: 'error', message, key, line };
}

/** Looks in a resource, then in other texts, which are parsed only if they may hold the id. */
export function createFinder(own: FluentResource, others: readonly string[] = []): FindEntry {
  const parsed = new Map<string, FluentResource>();
  const found = new Map<string, Message | Term | undefined>(own.entries);
  const search = (id: string): Message | Term | undefined => {
    for (const source of others) {
      if (!source.includes(id)) continue;
      if (!parsed.has(source)) parsed.set(source, parseResource(withoutByteOrderMark(source)));
      const entry = parsed.get(source)?.entries.get(id);
      if (entry) return entry;
    }
    return undefined;
  };
  return (id) => {
    if (!found.has(id)) found.set(id, search(id));
    return found.get(id);
  };
}

/** Fluent's grammar has no byte-order mark, so one would cost the first entry. */
export function withoutByteOrderMark(source: string): string {
  return source.replace(/^\uFEFF/, '');
}

function countUpTo(sorted: number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
