import { dottedName, isFunction, type Node, unwrap } from '@glossa/compiler/internal';
import { restyle } from '../../edit/code-style.ts';
import { definitionOf, returnedValues } from '../../edit/exports.ts';
import { importName } from '../../edit/imports.ts';
import { childrenOf, openingOf } from '../../edit/jsx.ts';
import { removeItems, removeStatement } from '../../edit/lists.ts';
import { contains, propertyValue, statementOf } from '../../edit/nodes.ts';
import { NEXT, NEXT_SERVER } from '../../setup/next-app.ts';
import { hasLocaleFolder } from '../locale-folder.ts';
import type { Migration } from '../migration.ts';
import { pointRequestAt } from '../next-request.ts';
import { Closure, dataOf, Foreign, Opaque, type Site } from '../values.ts';
import { givesT, serverCall } from './hooks.ts';
import { identify } from './identify.ts';
import { convertLocale } from './locale-names.ts';
import type { Rewrite } from './rewrite.ts';

/** Calls that do nothing but keep the instance in step with the page. */
const PLUMBING =
  /^(React\.)?use(Effect|LayoutEffect|State|Memo|Ref|Params)$|^set[A-Z]\w*(Lng|Lang\w*)$/;

/** One of the app's functions that gives `{ t }`. */
interface OwnHook extends Site {
  isAwaited: boolean;
  /** The call of `useTranslation`, `getFixedT` or `init` that says which `t` it is. */
  origin: Node;
}

const callsIn = ({ source, node }: Site): Node[] =>
  source.nodes.filter((inner) => inner.type === 'CallExpression' && contains(node, inner));

function asOwnHook(migration: Migration, site: Site): OwnHook | undefined {
  const { source, node } = site;
  const idOf = (inner: Node): string => identify(migration, source, inner);
  const [result, other] = returnedValues(source, node).map((value) => definitionOf(source, value));
  if (!result || other) return undefined;
  const calling = (id: string): Node | undefined =>
    callsIn(site).findLast(({ callee }) => idOf(callee) === id);
  if (idOf(result) === 'useTranslation()')
    return calling('i18n.changeLanguage') && { ...site, isAwaited: false, origin: result };
  const t = propertyValue(result, 't');
  const origin = t && calling(idOf(t) === 'i18n.t' ? 'i18n.init' : 'i18n.getFixedT');
  return origin && { ...site, isAwaited: true, origin };
}

/**
 * i18next knows nothing of Next's App Router, so apps write a function for server components, a hook
 * that follows the URL, and a provider. Glossa's take the place of the first two, and all three go.
 */
export function replaceOwnHooks(rewrite: Rewrite): void {
  const { migration, ownProviders } = rewrite;
  const functions = migration.sources
    .filter((source) => /i18n/i.test(source.code) && !migration.isTest(source))
    .flatMap((source) =>
      source.nodes.flatMap((node) =>
        isFunction(node) && node.body && source.statements.includes(statementOf(node))
          ? { source, node }
          : [],
      ),
    );
  const hooks = functions.flatMap((site) => asOwnHook(migration, site) ?? []);
  const hookAt = ({ source, node }: Site): OwnHook | undefined => {
    const callee = migration.value(source, node.callee);
    return callee instanceof Closure
      ? hooks.find((hook) => hook.node === callee.site.node)
      : undefined;
  };
  /** The names of what a function calls besides i18next. */
  const otherCalls = (site: Site): string[] =>
    callsIn(site).flatMap((node) => {
      const { source } = site;
      const name = dottedName(node.callee);
      const isKnown = identify(migration, source, node.callee) || hookAt({ source, node });
      return isKnown || PLUMBING.test(name) ? [] : name;
    });

  for (const site of functions) {
    if (!isOnlyProvider(migration, site) || otherCalls(site).length > 0) continue;
    ownProviders.add(site.node);
    removeFunction(migration, site);
  }
  const calls = (hooks.length > 0 ? migration.find('CallExpression') : []).flatMap((site) => {
    const hook = !site.source.isRemoved(site.node) && hookAt(site);
    return hook ? { site, hook } : [];
  });
  for (const { site, hook } of calls) rewriteOwnCall(rewrite, site, hook);
  for (const hook of hooks) {
    const lost = hook.isAwaited ? [] : [...new Set(otherCalls(hook))];
    if (lost.length > 0) {
      hook.source.leave(
        hook.node,
        `This hook is useTranslations now. It also called ${lost.join(', ')}: see that nothing needs that.`,
      );
    }
    if (!keepLanguage(rewrite, hook)) removeFunction(migration, hook);
  }
}

function isOnlyProvider(migration: Migration, { source, node }: Site): boolean {
  const [element, other] = returnedValues(source, node).map(unwrap);
  return (
    element?.type === 'JSXElement' &&
    !other &&
    identify(migration, source, openingOf(element).name as Node) === 'I18nextProvider' &&
    childrenOf(element).every((child) => /(^|\.)children$/.test(dottedName(unwrap(child))))
  );
}

function removeFunction(migration: Migration, { source, node }: Site): void {
  const name = node.id ?? node.parent.id;
  migration.setUpFiles.add(source);
  removeStatement(source, statementOf(node));
  for (const { parent } of name ? source.references(name) : []) {
    if (parent.type === 'ExportDefaultDeclaration') removeStatement(source, parent);
    if (parent.type === 'ExportSpecifier') removeItems(source, parent.parent, [parent]);
  }
}

/** Where the URL does not tell the locale, the function's own way to it becomes the request function. */
function keepLanguage(rewrite: Rewrite, { source, node, origin }: OwnHook): boolean {
  const { migration } = rewrite;
  const isFixed = identify(migration, source, origin.callee) === 'i18n.getFixedT';
  const language = isFixed && origin.arguments[0] && definitionOf(source, origin.arguments[0]);
  if (!language || hasLocaleFolder(migration)) return false;
  const readsOwnVariable = [...source.names.bindings].some(
    ([use, { identifier }]) => contains(language, use) && contains(node, identifier),
  );
  if (readsOwnVariable) return false;
  const code = source.text(language);
  const locale =
    rewrite.otherNames.size > 0
      ? convertLocale(rewrite, source, 'localeTag', language.callee ? `await ${code}` : code)
      : code;
  const name = source.freeName('requestLocale');
  const text = restyle(`export async function ${name}() {\n  return LOCALE;\n}`, source.style);
  source.discard(
    statementOf(node),
    text.replace('LOCALE', () => locale),
  );
  migration.setUpFiles.add(source);
  migration.later.push(() => pointRequestAt(migration, source.path, name));
  return true;
}

/** The language, namespaces and key prefix that a hook asks i18next for, given its arguments. */
function askedFor(migration: Migration, hook: OwnHook, args: unknown[]): unknown[] {
  const { source, node, origin } = hook;
  const given = origin.arguments.map((item) =>
    migration.evaluator.evaluate(source, item, new Map([[node, args]])),
  );
  if (!hook.isAwaited) return [undefined, given[0], dataOf(given[1]).keyPrefix];
  if (identify(migration, source, origin.callee) === 'i18n.getFixedT') return given;
  const { lng, defaultNS, ns } = dataOf(given[0]);
  return [lng, defaultNS ?? ns];
}

function rewriteOwnCall(rewrite: Rewrite, site: Site, hook: OwnHook): void {
  const { migration, catalog } = rewrite;
  const { source, node } = site;
  const args = node.arguments.map((item) => migration.value(source, item));
  const [language, names, keyPrefix] = askedFor(migration, hook, args);
  const [module, name] = hook.isAwaited
    ? [NEXT_SERVER, 'getTranslations']
    : [NEXT, 'useTranslations'];
  const [namespace] = [names ?? catalog.main].flat();
  if (keyPrefix instanceof Opaque || (namespace instanceof Opaque && !catalog.isSingle)) {
    migration.leave(site, `Write ${name}(namespace), from '${module}'.`);
    return;
  }
  const path = givesT(node) && catalog.path(String(namespace), keyPrefix as string | undefined);
  const given = language ? node.arguments[args.indexOf(language)] : undefined;
  const locale = given && convertLocale(rewrite, source, 'localeTag', source.text(given));
  // From here on, the rules take it for a call of i18next's own hook.
  migration.evaluator.assume(
    node,
    new Foreign(site, 'react-i18next:useTranslation()', [
      { ...site, args: [names, { keyPrefix }] },
    ]),
  );
  if (hook.isAwaited) rewrite.serverCalls.set(node, locale);
  migration.carry(site);
  const argument = path ? source.quote(path) : '';
  source.discard(
    node,
    hook.isAwaited
      ? serverCall(source, locale, argument)
      : `${importName(source, module, name)}(${argument})`,
  );
}
