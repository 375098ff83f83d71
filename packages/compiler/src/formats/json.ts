import { arbDialect } from './dialects/arb.ts';
import { extensionDialect } from './dialects/extension.ts';
import { inlangDialect } from './dialects/inlang.ts';
import { FileError } from './file-error.ts';
import type { CatalogFormat, FormatContext, ParsedFile } from './format.ts';
import { lineFinder } from './line-finder.ts';
import { findColocated } from './tree/find-colocated.ts';
import { leafOf } from './tree/find-messages.ts';
import { parseJsonTree } from './tree/parse-json-tree.ts';
import { type Group, indentUnit, isGroup, type Member } from './tree/tree.ts';
import { LOCALE_ROOT, treeFile } from './tree/tree-file.ts';

const INLANG_SCHEMA = 'https://inlang.com/schema/inlang-message-format';

/** JSON: nested or flat, with comments, with entry objects, or under a locale. */
export const json: CatalogFormat = {
  parse: ({ text }, context) => parse(text, context, 'json'),
  blank(context) {
    const { wrapper, dialect } = context.model?.parsed ?? {};
    if (dialect === 'inlang') return objectOf('$schema', INLANG_SCHEMA, context);
    return wrapper === LOCALE_ROOT ? objectOf(context.locale, {}, context) : '{}\n';
  },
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
  if (isSyntaxTree(tree.root)) {
    throw new FileError(
      'this is the output of "formatjs compile --ast"; use the file it came from',
    );
  }
  const isArb = kind === 'arb' || leafOf(tree.root, '@@locale') !== undefined;
  const colocated = kind === 'colocated';
  const own = isArb ? arbDialect : inlangDialect;
  const dialect = colocated
    ? undefined
    : (own(tree.root, context) ?? extensionDialect(tree.root, context));
  const file = treeFile(text, tree, context, {
    reparse: parseJsonTree,
    colocated,
    flat: isArb,
    dialect,
  });
  return { ...file, syntax: isArb || dialect?.name === 'inlang' ? 'icu' : undefined };
}

/** Every message is a list of `{ "type": 0, "value": … }` nodes, which would pass for keys. */
function isSyntaxTree({ members }: Group): boolean {
  const isNode = ({ value }: Member): boolean =>
    isGroup(value) && /^\d$/.test(leafOf(value, 'type')?.text ?? '') && !!leafOf(value, 'value');
  const lists = members.flatMap(({ value }) => (value.kind === 'list' ? [value.members] : []));
  const nodes = lists.length === members.length ? lists.flat() : [];
  return nodes.length > 0 && nodes.every(isNode);
}

function objectOf(name: string, value: unknown, { model }: FormatContext): string {
  return `${JSON.stringify({ [name]: value }, null, indentUnit(model?.text))}\n`;
}
