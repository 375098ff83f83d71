import { isFunction, type Node, propertyName } from '@glossa/compiler/internal';
import { definitionOf, returnedValues } from '../../edit/exports.ts';
import { importName } from '../../edit/imports.ts';
import { itemsOf, removeItems, removeStatement } from '../../edit/lists.ts';
import { findProperty, statementOf } from '../../edit/nodes.ts';
import { NEXT_SERVER } from '../../setup/next-app.ts';
import { hasLocaleFolder } from '../locale-folder.ts';
import type { Migration } from '../migration.ts';
import { pointRequestAt } from '../next-request.ts';
import { findUnknown, type Site } from '../values.ts';

/** What Glossa's request function cannot give. */
const ADVICE = new Map([
  ['getMessageFallback', 'Write missingText(key, locale) in its place, which gets the whole key.'],
  ['defaultTranslationValues', 'Glossa has no default values. Pass them where they are used.'],
]);

/**
 * Takes the messages out of the request config, and its constant settings into Glossa's config. What
 * is left becomes Glossa's request function. Tells whether the messages were one file, unchanged.
 */
export function rewriteRequestConfig(migration: Migration, site: Site): boolean {
  const { source, node } = site;
  const owner = node.arguments[0] && definitionOf(source, node.arguments[0]);
  const results =
    owner && isFunction(owner)
      ? returnedValues(source, owner).map((value) => definitionOf(source, value))
      : [];
  if (!owner || results.length === 0 || results.some(({ type }) => type !== 'ObjectExpression')) {
    migration.leave(
      site,
      'Export a function from glossa.request.ts that gives the locale and the time zone (docs/reference/next.md). The build supplies the messages.',
    );
    return false;
  }
  const hasUrls = hasLocaleFolder(migration);
  let isPlain = true;
  const dropped = results.map((result) =>
    itemsOf(result).filter((property) => {
      const name = property.key ? (propertyName(property) ?? '') : '...';
      const value = name === '...' ? undefined : migration.value(source, property.value as Node);
      const advice = ADVICE.get(name);
      if (name === 'messages') isPlain &&= isOneFile(site, property.value as Node);
      if (advice) migration.leave({ source, node: property }, `${name}: ${advice}`);
      const isConstant =
        name === 'formats' || (name === 'timeZone' && results.length === 1 && !findUnknown(value));
      if (isConstant) migration.set(name, value);
      return isConstant || name === 'messages' || (name === 'locale' && hasUrls);
    }),
  );
  if (!isPlain) {
    source.leave(
      node,
      "The messages were put together here. They now come from the config's catalogs, and gaps are filled from the plain language (de for de-CH), then the default locale. If some came from elsewhere, see docs/reference/loading.md.",
    );
  }
  migration.setUpFiles.add(source);
  if (results.every((result, index) => itemsOf(result).length === dropped[index]?.length)) {
    removeStatement(source, statementOf(node));
    return isPlain;
  }

  for (const [index, result] of results.entries())
    removeItems(source, result, dropped[index] ?? []);
  const [parameter] = owner.params;
  const requested = findProperty(parameter, 'requestLocale');
  if (requested) source.replace(requested, `locale: ${source.text(requested.value as Node)}`);
  if (!hasUrls && (parameter?.type === 'Identifier' || findProperty(parameter, 'locale'))) {
    source.leave(
      parameter,
      "The locale given here is never undefined now: it is the cookie's, the browser's or the default.",
    );
  }
  const type = source.isTyped && importName(source, NEXT_SERVER, 'type RequestConfig');
  source.discard({ start: node.start, end: (node.arguments[0] as Node).start }, type ? '(' : '');
  source.replace(
    { start: (node.arguments[0] as Node).end, end: node.end },
    type ? `) satisfies ${type}` : '',
  );
  migration.later.push(() => pointRequestAt(migration, source.path, 'default'));
  return isPlain;
}

/** Whether an expression is an imported catalog, as in ``(await import(`./${locale}.json`)).default``. */
function isOneFile({ source }: Site, node: Node): boolean {
  const value = definitionOf(source, node);
  const file = value.object ? definitionOf(source, value.object) : value;
  return (
    file.type === 'ImportExpression' ||
    Boolean(source.declaration(file)?.parent.type.startsWith('Import'))
  );
}
