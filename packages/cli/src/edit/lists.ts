import type { Node } from '@glossa/compiler/internal';
import { braces } from './code-style.ts';
import type { Source, Span } from './source.ts';

const BLANK_LINE_AT_END = /(?<=\n)[ \t]*\r?\n[ \t]*$/;

/** The items of an array, object, pattern, call or import. */
export function itemsOf(list: Node): Node[] {
  const named = list.specifiers?.filter(({ type }) => /^(Import|Export)Specifier$/.test(type));
  const items = list.elements ?? list.properties ?? list.arguments ?? list.declarations ?? named;
  return (items ?? list.params).filter((item) => item !== null);
}

/** Adds an item at the start or end of a list, on a line of its own if the others have one. */
export function addItem(
  source: Source,
  list: Node,
  text: string,
  place: 'first' | 'last' = 'last',
): void {
  const items = itemsOf(list);
  const [first] = items;
  const last = items.at(-1);
  if (!first || !last) {
    const isObject = Boolean(list.properties);
    const isBare = /^.\s*.$/s.test(source.code.slice(list.start, list.end));
    const inside = source.code.slice(list.start, list.end - 1);
    const outer = source.indentAt(list.start);
    const inner = outer + source.style.indent;
    if (isObject && isBare) source.replace(list, braces([text], source.style));
    else if (!/\n[ \t]*$/.test(inside)) source.insert(list.end - 1, text);
    else source.insert(list.start + inside.trimEnd().length, `\n${inner}${text},`);
    return;
  }
  const gap = startsLine(source, first.start) ? `\n${source.indentAt(first.start)}` : ' ';
  if (place === 'first') {
    source.insert(first.start, `${text},${gap}`);
    return;
  }
  // A comment at the end of the last item's line stays with that item.
  const [rest = '', comma] =
    /^(\s*,)?([ \t]*\/\/[^\r\n]*)?/.exec(source.code.slice(last.end)) ?? [];
  if (!comma) source.insert(last.end, ',');
  const own = rest.includes('//') ? `\n${source.indentAt(last.start)}` : gap;
  source.insert(last.end + rest.length, `${own}${text}${comma ? ',' : ''}`);
}

/** Removes items from a list, with their commas. */
export function removeItems(source: Source, list: Node, removed: Node[]): void {
  const items = itemsOf(list);
  const lastKept = items.findLast((item) => !removed.includes(item));
  const commaAfter = (item: Node): number =>
    item.end + (/^\s*,/.exec(source.code.slice(item.end))?.[0].length ?? 0);
  for (const [index, item] of items.entries()) {
    if (!removed.includes(item)) continue;
    const next = items[index + 1];
    const previous = items[index - 1];
    if (lastKept && item.start > lastKept.start && previous) {
      const hasComment = source.code.slice(previous.end, item.start).includes('/');
      if (hasComment) removeLines(source, { start: item.start, end: commaAfter(item) });
      else source.remove({ start: previous.end, end: item.end });
    } else if (next && !source.code.slice(item.end, next.start).includes('/')) {
      source.remove({ start: item.start, end: next.start });
    } else removeLines(source, { start: item.start, end: commaAfter(item) });
  }
}

function startsLine({ code }: Source, position: number): boolean {
  return code.slice(code.lastIndexOf('\n', position - 1) + 1, position).trim() === '';
}

/** Removes a span, and its lines if it has them to itself. */
export function removeLines(source: Source, { start, end }: Span): void {
  const rest = /^[ \t]*(\r?\n|$)/.exec(source.code.slice(end))?.[0];
  if (rest === undefined || !startsLine(source, start)) {
    source.remove({ start, end });
    return;
  }
  source.remove({ start: start - source.indentAt(start).length, end: end + rest.length });
}

/** Removes a statement, with the comments right above it and a blank line that it would leave. */
export function removeStatement(source: Source, statement: Node): void {
  const { code } = source;
  if (!Array.isArray(statement.parent.body) && statement.parent.type !== 'SwitchCase') {
    source.replace(statement, '{}');
    return;
  }
  const before = code.slice(0, statement.start);
  // A comment at the top of a file, or above an import, is seldom about that statement alone.
  const comments = /(?<=\n[ \t]*)(?:(?:\/\/.*|\/\*(?:(?!\*\/)[\s\S])*\*\/)\r?\n[ \t]*)+$/;
  const above = statement.type === 'ImportDeclaration' ? '' : comments.exec(before)?.[0];
  let start = statement.start - (above?.length ?? 0);
  let { end } = statement;
  const blankAfter = /^[ \t]*\r?\n[ \t]*(?=\r?\n)/.exec(code.slice(end))?.[0];
  const blankBefore = BLANK_LINE_AT_END.exec(code.slice(0, start))?.[0];
  const kept = source.keptBefore(start);
  if (blankAfter && (BLANK_LINE_AT_END.test(kept) || /(^|\{)\s*$/.test(kept))) {
    end += blankAfter.length;
  } else if (blankBefore && /^\s*(\}|$)/.test(code.slice(end))) start -= blankBefore.length;
  removeLines(source, { start, end });
}

/** Adds a statement on the line after another, at the same depth. */
export function addStatementAfter(source: Source, statement: Node, text: string): void {
  const comment = /^[ \t]*\/\/[^\r\n]*/.exec(source.code.slice(statement.end))?.[0] ?? '';
  const indent = source.indentAt(statement.start);
  source.insert(statement.end + comment.length, `\n${text}`.replace(/\n(?=.)/g, `\n${indent}`));
}

/** Adds a statement on the line before another, at the same depth. */
export function addStatementBefore(source: Source, statement: Node, text: string): void {
  const indent = source.indentAt(statement.start);
  source.insert(statement.start, `${text}\n`.replace(/\n(?!\n)/g, `\n${indent}`));
}

/** A span's text as it reads once its first line moves to a line with another indentation. */
export function reindent(source: Source, node: Span, indent: string): string {
  const text = source.text(node);
  const own = source.indentAt(node.start);
  // White space inside a template or a continued string is a part of its value.
  const holdsLines = source.nodes.some(
    ({ type, start, end }) =>
      /^(TemplateElement|Literal)$/.test(type) &&
      start >= node.start &&
      end <= node.end &&
      source.code.slice(start, end).includes('\n'),
  );
  return holdsLines ? text : text.replace(new RegExp(`\\n${own}(?![\\r\\n])`, 'g'), `\n${indent}`);
}
