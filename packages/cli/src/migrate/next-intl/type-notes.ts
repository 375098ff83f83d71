import { isMember, isWrapper, type Node } from '@glossa/compiler/internal';
import { importName } from '../../edit/imports.ts';
import { attributesOf, attributeValue } from '../../edit/jsx.ts';
import { removeLines } from '../../edit/lists.ts';
import { contains, findProperty } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import type { Migration } from '../migration.ts';
import { cast } from '../types.ts';
import type { Site } from '../values.ts';

/** The directive, with the comment lines that continue it. */
const EXPECTED_ERROR =
  /\/\/ ?@ts-expect-error.*(?:\r?\n\s*\/\/.*)*|\{\/\* ?@ts-expect-error.*\*\/\}/g;

/** Mends or lists a call that works as before, but whose type differs. `id` is what it calls. */
export function noteTypeChange(migration: Migration, { source, node }: Site, id: string): void {
  const result = node.parent.type === 'AwaitExpression' ? node.parent : node;
  if (/:(use|get)Messages$/.test(id)) {
    const { parent } = result;
    const uses = parent.id ? source.references(parent.id).map((use) => use.parent) : [parent];
    if (!parent.id?.properties && !uses.some(isMember)) return;
    // The code reads the catalog as data, and a precompiled message is not its text.
    migration.set('precompile', false);
    cast({ source, node: result }, 'Record<string, any>');
  } else if (id.endsWith(':getTimeZone') && result !== node) {
    // Where none is set, next-intl gave the machine's.
    const [open, close] = result.parent.init === result ? ['', ''] : ['(', ')'];
    source.wrap(
      result,
      `${open}(`,
      `) ?? Intl.DateTimeFormat().resolvedOptions().timeZone${close}`,
    );
  } else if (id.endsWith(':getTimeZone')) {
    source.leave(node, "This gives undefined, not the machine's zone, where no time zone is set.");
  } else if (
    source.isTyped &&
    id.endsWith(':createTranslator') &&
    node.arguments[0]?.properties &&
    !findProperty(node.arguments[0], 'messages')
  ) {
    source.leave(node, 'Give it messages, if only {}.');
  }
}

/** Casts the `locale` that an element or a call is given. Glossa types it, where next-intl may have taken any string. */
export function castLocale(migration: Migration, { source, node }: Site): void {
  const property = node.arguments?.map((item) => findProperty(item, 'locale')).find(Boolean);
  const value = node.arguments
    ? (property?.value as Node | undefined)
    : attributeValue(attributesOf(node).get('locale'));
  if (!value || !source.isTyped || migration.settings.types === false) return;
  const declared = source.declaration(value);
  const isLocale =
    /Locale\(\)$/.test(migration.id(source, value)) ||
    (declared &&
      /(:|\bas) Locale\b/.test(
        source.code.slice(declared.start, declared.parent.end).split('\n')[0] ?? '',
      ));
  if (isLocale || !/^(Identifier|MemberExpression)$/.test(value.type)) return;
  const type = importName(source, '@glossa/core', 'type Locale');
  source.wrap(value, property?.shorthand ? 'locale: ' : '', ` as ${type}`);
}

/**
 * Glossa takes any `params` with a pathname, so the directive that next-intl needs there would be an
 * error itself. Others, on a line with one of the library's calls or what it gave, are listed.
 */
export function reviewExpectedErrors({ sites }: Migration, source: Source): void {
  const calls = source.nodes.filter((node) => sites.has(node));
  const uses = calls.flatMap((call) => {
    const { id } = (isWrapper(call.parent) ? call.parent : call).parent;
    return call.type === 'CallExpression' ? [call, ...(id ? source.references(id) : [])] : [];
  });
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
    else if (uses.some((use) => use.end > next && use.start < lineEnd)) {
      source.leave(
        comment,
        'Delete this if TypeScript calls it unused: Glossa checks other things than next-intl.',
      );
    }
  }
}
