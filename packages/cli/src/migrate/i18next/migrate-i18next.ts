import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isMember, isWrapper, type Node, unwrap } from '@glossa/compiler/internal';
import { importName, listImports } from '../../edit/imports.ts';
import { attributesOf, openingOf, renameElement, unwrapElement } from '../../edit/jsx.ts';
import { removeStatement } from '../../edit/lists.ts';
import { contains, field, isTypeReference, stringOf } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import { STORE_MODULE } from '../../setup/set-up-vite.ts';
import type { Base } from '../carry-config.ts';
import { applyImportRules } from '../import-rules.ts';
import type { Migration } from '../migration.ts';
import { hasLocaleFolder } from '../next-request.ts';
import type { Site } from '../values.ts';
import { rewriteTranslation } from './calls.ts';
import { takeFormatters, writeFormatters } from './formatters.ts';
import { finishHook, rewriteHookCall } from './hooks.ts';
import { identify } from './identify.ts';
import { IMPORT_TABLE } from './import-table.ts';
import { INSTANCE_RULES, instanceAdvice, removeAliases, removeLanguageSync } from './instance.ts';
import { translatorAt } from './keys.ts';
import { Namespaces } from './namespaces.ts';
import {
  PAGES_CALLS,
  pagesModulePath,
  rewritePagesCall,
  writePagesModule,
} from './pages-router.ts';
import { type Rewrite, storeName } from './rewrite.ts';
import { replaceServerHooks } from './server.ts';
import { carrySettings, readSetUp } from './settings.ts';
import { declareStore } from './store.ts';
import { rewriteTrans } from './trans.ts';

export const I18NEXT_PACKAGES: RegExp =
  /^((react|next)-)?i18next$|^i18next-(browser-languagedetector|[\w-]+-backend|icu)$/;

/** Moves an app from react-i18next or next-i18next. */
export async function migrateI18next(migration: Migration): Promise<Base> {
  const { app, target } = migration;
  const setUp = readSetUp(migration);
  const base = await carrySettings(migration, setUp);
  const isPagesRouter = app.host === 'next' && target !== 'next';
  const init = app.host === 'next' || migration.isResumed ? undefined : setUp.inits[0];
  const home =
    init?.source ??
    migration.sources.find(
      ({ code }) => code.includes(STORE_MODULE) || code.includes('createBrowserStore('),
    );
  const rewrite: Rewrite = {
    migration,
    project: base.project,
    namespaces: new Namespaces(base.project, setUp.settings),
    otherNames: base.otherNames,
    store: home && {
      path: home.path,
      name: init
        ? home.freeName('store', 'localeStore')
        : (/export const (\w+) = create\w*Store/.exec(home.code)?.[1] ?? 'store'),
    },
    pagesModule: isPagesRouter ? pagesModulePath(migration) : undefined,
    hooks: new Map(),
    roots: new Map(),
    handled: new Set(),
    passesOptions: false,
  };

  const ownFormatters = takeFormatters(rewrite);
  const serverCalls = target === 'next' ? replaceServerHooks(rewrite) : new Set<Node>();
  for (const site of setUp.inits) {
    migration.carry(site);
    migration.setUpFiles.add(site.source);
    rewrite.handled.add(site.node);
    if (site !== init) dropInit(site);
  }
  migration.eachSource((source) => rewriteFile(rewrite, source, serverCalls, init?.node));

  const folder = dirname(
    home?.path ??
      rewrite.pagesModule ??
      join(app.folder, existsSync(join(app.folder, 'src')) ? 'src' : '', 'index'),
  );
  const formatters = writeFormatters(rewrite, ownFormatters, folder);
  if (init) declareStore(rewrite, setUp, init, formatters);
  if (rewrite.pagesModule && !migration.isResumed)
    writePagesModule(rewrite, rewrite.pagesModule, formatters);
  if (target === 'next' && !hasLocaleFolder(migration)) migration.set('prefix', 'never');
  if (!home && app.host !== 'next') {
    migration.changes.leave(
      'package.json',
      "No call of i18next's init was found. Make a store where the app starts (docs/vite.md).",
    );
  }
  migration.eachSource((source) => {
    listLeftovers(rewrite, source);
    // An import of the app's own i18n module that is never read was there to start i18next.
    const idle = listImports(source).filter(
      ({ local }) => source.references(local).length === 0 && identify(migration, source, local),
    );
    applyImportRules(migration, source, IMPORT_TABLE, idle);
  });
  return base;
}

function dropInit({ source, node }: Site): void {
  const { parent } = isWrapper(node.parent) ? node.parent : node;
  if (parent.type === 'ExpressionStatement') removeStatement(source, parent);
  else source.discard(node, 'Promise.resolve()');
}

function rewriteFile(rewrite: Rewrite, source: Source, serverCalls: Set<Node>, init?: Node): void {
  const { migration, hooks } = rewrite;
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
    const isAwaited = serverCalls.has(unwrap(node.init));
    if (isAwaited || idOf(node.init) === 'useTranslation()')
      hooks.set(node, { source, declarator: node, isAwaited, needs: new Map() });
  }
  for (const node of source.nodes) {
    if (/^(Call|Member)Expression$|^JSXElement$/.test(node.type) && isLive(node))
      rewriteUse(rewrite, { source, node });
    if (isTypeReference(node) && node.name === 'TFunction')
      rewriteType(rewrite, source, node.parent);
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
    return;
  }
  const callee = node.callee ? idOf(node.callee) : '';
  const translator = node.callee && translatorAt(rewrite, { source, node: node.callee });
  const pagesName = rewrite.pagesModule && PAGES_CALLS.get(callee);
  if (translator) rewriteTranslation(rewrite, site, translator);
  else if (callee === 'i18n.exists')
    rewriteTranslation(
      rewrite,
      site,
      { kind: 'global', namespace: rewrite.namespaces.main },
      'has',
    );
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

/** `TFunction<'cart', 'row'>` becomes `TFunction<'cart.row'>`, and a bare one names the default namespace. */
function rewriteType({ namespaces, migration }: Rewrite, source: Source, reference: Node): void {
  if (
    !migration.typeId(source, field(reference, 'typeName') ?? reference).includes('i18next') ||
    source.isRemoved(reference)
  )
    return;
  const [name, prefix] = (field<Node | null>(reference, 'typeArguments')?.params ?? []).map(
    (type) =>
      stringOf(field(field<Node[] | undefined>(type, 'elementTypes')?.[0] ?? type, 'literal')),
  );
  const path = namespaces.path(name ?? namespaces.main, prefix);
  const rest = { start: field(reference, 'typeName').end, end: reference.end };
  source.replace(rest, path && `<${source.quote(path)}>`);
}

/** Lists each use of i18next that no rule has dealt with, and keys that still name a namespace. */
function listLeftovers({ migration, namespaces, handled }: Rewrite, source: Source): void {
  for (const node of source.nodes) {
    if (
      node.type === 'Literal' &&
      typeof node.value === 'string' &&
      !handled.has(node) &&
      !source.isRemoved(node) &&
      !migration.isTest(source)
    ) {
      const [namespace, key] = namespaces.split(node.value);
      const path = namespaces.path(namespace, key);
      if (namespace && namespaces.has(path) && namespaces.isSingle)
        source.replace(node, source.quote(path));
      else if (namespace && namespaces.has(path))
        migration.leave(
          { source, node },
          `Write ${source.quote(path)}, and give it to a t from useTranslations() with no namespace.`,
        );
    }
    const declared = /Identifier$/.test(node.type) && source.declaration(node);
    if (!declared || declared === node || handled.has(node) || source.isRemoved(node)) continue;
    // What a hook gives under a name of its own is Glossa's now.
    const id = identify(migration, source, node);
    if (
      !/^(i18n|useTranslation\(\)|useTranslation|Trans|I18nextProvider|i18n\.t|i18next:createInstance)$/.test(
        id,
      )
    )
      continue;
    let use = node;
    while (
      isWrapper(use.parent) ||
      (isMember(use.parent) && use.parent.object === use) ||
      use.parent.callee === use
    ) {
      use = use.parent;
      if (handled.has(use)) break;
    }
    const whole = identify(migration, source, use);
    if (
      handled.has(use) ||
      migration.sites.has(use) ||
      (id === 'useTranslation()' && !whole.startsWith('i18n'))
    )
      continue;
    migration.leaveIfKept(
      { source, node: use },
      id === 'I18nextProvider'
        ? 'Render under <TranslationProvider locale messages> instead.'
        : instanceAdvice(whole),
    );
  }
}
