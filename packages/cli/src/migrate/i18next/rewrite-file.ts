import { type Node, unwrap } from '@glossa/compiler/internal';
import { importName } from '../../edit/imports.ts';
import {
  attributesOf,
  openingOf,
  removeAttribute,
  renameElement,
  unwrapElement,
} from '../../edit/jsx.ts';
import { contains, propertyValue } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import { Closure, type Site } from '../values.ts';
import { rewriteTranslation } from './calls.ts';
import { finishHook, rewriteHookCall } from './hooks.ts';
import { identify } from './identify.ts';
import { INSTANCE_RULES, removeAliases, removeLanguageSync } from './instance.ts';
import { translatorAt } from './keys.ts';
import { PAGES_CALLS, rewritePagesCall } from './pages-router.ts';
import { type Rewrite, storeName } from './rewrite.ts';
import { rewriteTrans } from './trans.ts';
import { rewriteType } from './types.ts';
import { rewriteWithTranslation } from './with-translation.ts';

/** Rewrites a file's hooks, calls and elements. `init` is rewritten apart from them. */
export function rewriteFile(rewrite: Rewrite, source: Source, init?: Node): void {
  const { migration, hooks, serverCalls } = rewrite;
  const idOf = (node: Node): string => identify(migration, source, node);
  const own = init && source.nodes.includes(init) ? init : undefined;
  const isLive = (node: Node): boolean => !source.isRemoved(node) && !(own && contains(own, node));
  if (!migration.isTest(source)) removeAliases(rewrite, source);
  for (const node of source.nodes) {
    if (
      node.type === 'JSXElement' &&
      migration.target === 'next' &&
      idOf(openingOf(node).name as Node) === 'I18nextProvider'
    )
      removeLanguageSync(rewrite, { source, node });
    if (
      node.type === 'CallExpression' &&
      idOf(node.callee) === 'useTranslation' &&
      !source.isRemoved(node)
    )
      rewriteHookCall(rewrite, { source, node });
    if (node.type !== 'VariableDeclarator' || !node.init) continue;
    if (idOf(node.init) !== 'useTranslation()') continue;
    const call = unwrap(node.init);
    const [isAwaited, locale] = [serverCalls.has(call), serverCalls.get(call)];
    hooks.set(node, { source, declarator: node, isAwaited, locale, needs: new Map() });
  }
  for (const node of source.nodes) {
    if (/^(Call|Member)Expression$|^JSXElement$/.test(node.type) && isLive(node))
      rewriteUse(rewrite, { source, node });
    if (node.type === 'TSTypeReference' && isLive(node)) rewriteType(rewrite, source, node);
  }
  for (const hook of hooks.values()) if (hook.source === source) finishHook(rewrite, hook);
}

function rewriteUse(rewrite: Rewrite, site: Site): void {
  const { migration } = rewrite;
  const { source, node } = site;
  const idOf = (inner: Node): string => identify(migration, source, inner);
  if (node.type === 'JSXElement') {
    const id = idOf(openingOf(node).name as Node);
    if (id === 'Trans') rewriteTrans(rewrite, site);
    if (id === 'I18nextProvider') rewriteProvider(rewrite, site);
    if (id === 'Trans') rewrite.handled.add(openingOf(node).name as Node);
    if (!id) rewriteOwnElement(rewrite, site);
    return;
  }
  const callee = node.callee ? idOf(node.callee) : '';
  const translator = node.callee && translatorAt(rewrite, { source, node: node.callee });
  const pagesName = rewrite.pagesModule && PAGES_CALLS.get(callee);
  if (translator) rewriteTranslation(rewrite, site, translator);
  else if (callee === 'i18n.exists')
    rewriteTranslation(rewrite, site, { kind: 'global', namespace: rewrite.catalog.main }, 'has');
  else if (callee === 'withTranslation') rewriteWithTranslation(rewrite, site);
  else if (pagesName) rewritePagesCall(rewrite, site, pagesName);
  else {
    const isNamedImport =
      callee === 'i18n.changeLanguage' &&
      node.callee.type === 'Identifier' &&
      source.declaration(node.callee)?.parent.type === 'ImportSpecifier';
    const use = isNamedImport ? { source, node: node.callee } : site;
    const text = INSTANCE_RULES.get(idOf(use.node))?.(rewrite, use);
    if (text === undefined) return;
    migration.carry(use);
    source.discard(use.node, text);
  }
}

/** The app's own provider goes, and so does a prop that hands the instance to a component. */
function rewriteOwnElement({ migration, ownProviders }: Rewrite, { source, node }: Site): void {
  const component = migration.value(source, openingOf(node).name as Node);
  if (!(component instanceof Closure)) return;
  const { source: home, node: owner } = component.site;
  if (ownProviders.has(owner)) {
    unwrapElement(source, node);
    return;
  }
  for (const [name, attribute] of attributesOf(node)) {
    const prop = propertyValue(owner.params[0], name);
    if (prop && identify(migration, home, prop) === 'i18n') removeAttribute(source, attribute);
  }
}

function rewriteProvider(rewrite: Rewrite, site: Site): void {
  const { migration } = rewrite;
  const { source, node } = site;
  if (migration.isTest(source)) return;
  migration.carry(site);
  if (attributesOf(node).has('defaultNS'))
    migration.leave(site, 'Name this namespace in the hooks below: there is no default one.');
  const store = migration.target === 'manual' && storeName(rewrite, source);
  if (!store) {
    unwrapElement(source, node);
    return;
  }
  const opening = openingOf(node);
  renameElement(source, node, importName(source, '@glossa/react', 'TranslationProvider'));
  source.discard({ start: (opening.name as Node).end, end: opening.end - 1 }, ` store={${store}}`);
  rewrite.handled.add(opening.name as Node);
}
