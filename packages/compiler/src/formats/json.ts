import type { CatalogFormat, FormatContext, ParsedFile } from './format.ts';
import { lineFinder } from './line-finder.ts';
import { findColocated } from './tree/find-colocated.ts';
import { leafOf } from './tree/find-messages.ts';
import { parseJsonTree } from './tree/parse-json-tree.ts';
import { indentUnit } from './tree/tree.ts';
import { LOCALE_ROOT, treeFile } from './tree/tree-file.ts';

/** JSON: nested or flat, with comments, with entry objects, or under a locale. */
export const json: CatalogFormat = {
  parse: ({ text }, context) => parse(text, context, 'json'),
  blank: (context) =>
    context.model?.parsed.wrapper === LOCALE_ROOT ? objectOf(context.locale, {}, context) : '{}\n',
};

/** Flutter's ARB: flat JSON in ICU, with `@key` metadata. */
export const arb: CatalogFormat = {
  parse: ({ text }, context) => parse(text, context, 'arb'),
  blank: (context) => objectOf('@@locale', context.locale.replaceAll('-', '_'), context),
};

/** `Cart.i18n.json`: key → locale → text. */
export const colocated: CatalogFormat = {
  parse: ({ text }, context) => parse(text, context, 'colocated'),
  blank: () => '{}\n',
  locales: (text) => [...findColocated(parseJsonTree(text).root, lineFinder(text)).locales.keys()],
};

function parse(
  text: string,
  context: FormatContext,
  kind: 'json' | 'arb' | 'colocated',
): ParsedFile {
  const tree = parseJsonTree(text, context.model?.text);
  // A file without so much as braces gets them when something is added.
  if (tree.root.end === 0) return parse(`${text}{}\n`, context, kind);
  const isArb = kind === 'arb' || leafOf(tree.root, '@@locale') !== undefined;
  const options = { reparse: parseJsonTree, colocated: kind === 'colocated', flat: isArb };
  return { ...treeFile(text, tree, context, options), syntax: isArb ? 'icu' : undefined };
}

function objectOf(name: string, value: unknown, { model }: FormatContext): string {
  return `${JSON.stringify({ [name]: value }, null, indentUnit(model?.text))}\n`;
}
