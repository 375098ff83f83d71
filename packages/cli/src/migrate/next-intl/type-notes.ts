import { isMember, isWrapper, type Node } from '@glossa/compiler/internal';
import { removeLines } from '../../edit/lists.ts';
import { contains, findProperty } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import type { Migration } from '../migration.ts';
import type { Site } from '../values.ts';

/** The directive, with the comment lines that continue it. */
const EXPECTED_ERROR =
  /\/\/ ?@ts-expect-error.*(?:\r?\n\s*\/\/.*)*|\{\/\* ?@ts-expect-error.*\*\/\}/g;

/** Lists a call that works as before, but whose type differs. `id` is what it calls. */
export function noteTypeChange({ source, node }: Site, id: string): void {
  if (!source.isTyped) return;
  const { parent } = isWrapper(node.parent) ? node.parent : node;
  if (/:(use|get)Messages$/.test(id)) {
    const uses = parent.id ? source.references(parent.id).map((use) => use.parent) : [parent];
    if (parent.id?.properties || uses.some(isMember))
      source.leave(node, 'The catalog has no type of its own. Read a group with t.raw(key).');
  } else if (id.endsWith(':getTimeZone')) {
    source.leave(node, "This gives undefined, not the machine's zone, where no time zone is set.");
  } else if (
    id.endsWith(':createTranslator') &&
    node.arguments[0]?.properties &&
    !findProperty(node.arguments[0], 'messages')
  ) {
    source.leave(node, 'Give it messages, if only {}.');
  }
}

/**
 * Glossa takes any `params` with a pathname, so the directive that next-intl needs there would be an
 * error itself. Others, on a line with one of the library's calls, are listed.
 */
export function reviewExpectedErrors({ sites }: Migration, source: Source): void {
  const calls = source.nodes.filter((node) => sites.has(node));
  for (const { 0: text, index: start } of source.isTyped
    ? source.code.matchAll(EXPECTED_ERROR)
    : []) {
    const comment = { start, end: start + text.length };
    const next = comment.end + source.code.slice(comment.end).search(/\S/);
    const isHref = (node: Node): boolean =>
      node.start === next &&
      Boolean(findProperty(node, 'params')) &&
      calls.some((call) => contains(call, node));
    const lineEnd = source.code.indexOf('\n', next);
    if (source.nodes.some(isHref)) removeLines(source, comment);
    else if (
      calls.some(
        (call) => call.end > next && call.start < lineEnd && call.type === 'CallExpression',
      )
    ) {
      source.leave(
        comment,
        'Delete this if TypeScript calls it unused: Glossa checks other things than next-intl.',
      );
    }
  }
}
