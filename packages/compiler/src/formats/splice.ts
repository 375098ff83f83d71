export interface Span {
  start: number;
  end: number;
}

/** Text that takes the place of a span. */
export interface Splice extends Span {
  text: string;
}

export function insertAt(offset: number, text: string): Splice {
  return { start: offset, end: offset, text };
}

/** Applies splices in one pass. Insertions at one offset keep their order; overlaps are joined. */
export function splice(text: string, splices: readonly Splice[]): string {
  let result = '';
  let offset = 0;
  for (const next of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(offset, Math.max(offset, next.start)) + next.text;
    offset = Math.max(offset, next.end);
  }
  return result + text.slice(offset);
}

/** The line ending that a text uses. */
export function lineEnding(text: string, fallback = '\n'): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? fallback;
}

/** The spaces before `offset`, if nothing else precedes it on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || /[\r\n]/.test(text.charAt(start - 1))
    ? text.slice(start, offset)
    : undefined;
}

/** The offset after what the sticky `pattern` matches at `offset`, if it matches. */
export function skip(text: string, offset: number, pattern: RegExp): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

const LINE_END = /[ \t]*(?:\r\n?|\n|$)/y;

/** Deletes a span, with its lines if it has them to itself. */
export function deleteSpan(text: string, { start, end }: Span, rest: RegExp = LINE_END): Splice {
  const indent = indentBefore(text, start);
  const next = skip(text, end, rest);
  return indent === undefined || next === undefined
    ? { start, end, text: '' }
    : { start: start - indent.length, end: next, text: '' };
}
