import { isFunction, type Node } from '@glossa/compiler/internal';
import { braces, restyle } from '../../edit/code-style.ts';
import { definitionOf } from '../../edit/exports.ts';
import { importName } from '../../edit/imports.ts';
import { removeStatement } from '../../edit/lists.ts';
import { closest, contains, statementOf } from '../../edit/nodes.ts';
import { NEXT_SERVER } from '../../setup/next-app.ts';
import { hasLocaleFolder, pointRequestAt } from '../next-request.ts';
import { Closure, dataOf, Foreign, Opaque, Parameter, type Site } from '../values.ts';
import { identify } from './identify.ts';
import type { Rewrite } from './rewrite.ts';

/**
 * i18next has no function for server components, so apps write their own, which gives
 * `{ t: instance.getFixedT(lng, ns) }`. Calls of those become `getTranslations`, and they go.
 * Gives the functions' calls.
 */
export function replaceServerHooks(rewrite: Rewrite): Set<Node> {
  const { migration } = rewrite;
  const owners = new Map<Node, Site>();
  for (const site of migration.find('Property')) {
    const value = site.node.value as Node;
    const owner = closest(site.node, isFunction);
    const isFixed =
      site.node.parent.type === 'ObjectExpression' &&
      site.node.key.name === 't' &&
      identify(migration, site.source, value) === 'i18n.getFixedT()';
    if (isFixed && owner && site.source.statements.includes(statementOf(owner))) {
      owners.set(owner, { source: site.source, node: definitionOf(site.source, value) });
    }
  }
  const calls = new Set<Node>();
  for (const site of owners.size > 0 ? migration.find('CallExpression') : []) {
    const callee = migration.value(site.source, site.node.callee);
    const fixed = callee instanceof Closure && owners.get(callee.site.node);
    if (fixed && rewriteServerCall(rewrite, site, fixed)) calls.add(site.node);
  }
  for (const [owner, { source, node }] of owners) {
    const language = node.arguments[0] && definitionOf(source, node.arguments[0]);
    // It can stand alone unless it reads one of the function's own variables.
    const isOwn =
      language &&
      ![...source.names.bindings].some(
        ([use, { identifier }]) => contains(language, use) && contains(owner, identifier),
      );
    migration.setUpFiles.add(source);
    if (!language || !isOwn || hasLocaleFolder(migration)) {
      removeStatement(source, statementOf(owner));
      if (
        language &&
        !(migration.value(source, language) instanceof Parameter) &&
        !hasLocaleFolder(migration)
      ) {
        source.leave(
          language,
          'The locale was found here. Return it from the default export of glossa.request.ts (docs/reference/next.md).',
        );
      }
      continue;
    }
    const name = source.freeName('requestLocale');
    const text = restyle(`export async function ${name}() {\n  return LOCALE;\n}`, source.style);
    source.discard(
      statementOf(owner),
      text.replace('LOCALE', () => source.text(language)),
    );
    migration.later.push(() => pointRequestAt(migration, source.path, name));
  }
  return calls;
}

function rewriteServerCall({ migration, catalog }: Rewrite, site: Site, fixed: Site): boolean {
  const { source, node } = site;
  const { t } = dataOf(migration.value(source, node));
  const [, names, prefix] = (t instanceof Foreign && t.calls.at(-1)?.args) || [];
  const [name] = [names ?? catalog.main].flat();
  if (prefix instanceof Opaque || (name instanceof Opaque && !catalog.isSingle)) {
    migration.leave(site, `Write await getTranslations(namespace), from '${NEXT_SERVER}'.`);
    return false;
  }
  const path = catalog.path(String(name), prefix as string | undefined);
  const language = migration.value(fixed.source, fixed.node.arguments[0]);
  const index =
    language instanceof Parameter
      ? (language.site.node.parent.params?.indexOf(language.site.node) ?? -1)
      : -1;
  const locale = node.arguments[index] && source.text(node.arguments[index]);
  const options = [
    locale === 'locale' ? locale : `locale: ${locale}`,
    ...(path ? [`namespace: ${source.quote(path)}`] : []),
  ];
  const argument = locale ? braces(options, source.style) : path && source.quote(path);
  migration.carry(site);
  source.discard(node, `${importName(source, NEXT_SERVER, 'getTranslations')}(${argument})`);
  return true;
}
