import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWrapper } from '@glossa/compiler/internal';
import { listImports } from '../../edit/imports.ts';
import { removeStatement } from '../../edit/lists.ts';
import { stringOf } from '../../edit/nodes.ts';
import { STORE_MODULE } from '../../setup/set-up-vite.ts';
import type { Base } from '../carry-config.ts';
import { applyImportRules } from '../import-rules.ts';
import type { Migration } from '../migration.ts';
import { rewriteKeyTypes } from '../types.ts';
import { ValueTypes } from '../value-types.ts';
import { dataOf, type Site } from '../values.ts';
import { Catalog } from './catalog.ts';
import { takeFormatters, writeFormatters } from './formatters.ts';
import { hasKeyTables } from './full-key.ts';
import { identify } from './identify.ts';
import { importTable } from './import-table.ts';
import { findPassedInstances } from './instance.ts';
import {
  assertKeysFound,
  listLeftovers,
  noteDefaultedKeys,
  noteTaggedMessages,
} from './leftovers.ts';
import { replaceOwnHooks } from './own-hooks.ts';
import { pagesModulePath, writePagesModule } from './pages-router.ts';
import type { Rewrite } from './rewrite.ts';
import { rewriteFile } from './rewrite-file.ts';
import { carryNextSettings, carrySettings, readSetUp } from './settings.ts';
import { declareStore } from './store.ts';

export const I18NEXT_PACKAGES: RegExp =
  /^((react|next)-)?i18next$|^i18next-(browser-languagedetector|[\w-]+-backend|icu)$/;

/** Moves an app from react-i18next or next-i18next. */
export async function migrateI18next(migration: Migration): Promise<Base> {
  const { app, target } = migration;
  if (!migration.isResumed) findPassedInstances(migration);
  const setUp = readSetUp(migration);
  const base = await carrySettings(migration, setUp);
  const isPagesRouter = app.host === 'next' && target !== 'next';
  const init = app.host === 'next' || migration.isResumed ? undefined : setUp.inits[0];
  const home =
    init?.source ??
    migration.sources.find(
      ({ code }) => code.includes(STORE_MODULE) || code.includes('createBrowserStore('),
    );
  const called = (migration.isResumed ? [] : migration.find('CallExpression')).flatMap(
    ({ node }) => (node.callee.name === 't' ? (stringOf(node.arguments[0]) ?? []) : []),
  );
  const catalog = new Catalog(base.project, setUp.settings, called);
  const kept = dataOf(setUp.settings.react).transKeepBasicHtmlNodesFor;
  const rewrite: Rewrite = {
    migration,
    project: base.project,
    catalog,
    inits: setUp.inits,
    basicTags: Array.isArray(kept) ? kept : ['br', 'strong', 'i', 'p'],
    types: new ValueTypes(migration, base.project),
    hasKeyTables: !migration.isResumed && hasKeyTables(migration, catalog),
    otherNames: base.otherNames,
    store: home && {
      path: home.path,
      name: init
        ? home.freeName('store', 'localeStore')
        : (/export const (\w+) = create\w*Store/.exec(home.code)?.[1] ?? 'store'),
    },
    folder: home
      ? dirname(home.path)
      : join(app.folder, existsSync(join(app.folder, 'src')) ? 'src' : ''),
    namedKeys: new Set(),
    computesKeys: false,
    lackingKeys: new Set(),
    defaultedKeys: new Set(),
    pagesModule: isPagesRouter ? pagesModulePath(migration) : undefined,
    hooks: new Map(),
    serverCalls: new Map(),
    ownProviders: new Set(),
    roots: new Map(),
    handled: new Set(),
  };

  const ownFormatters = takeFormatters(rewrite);
  if (target === 'next') replaceOwnHooks(rewrite);
  for (const site of setUp.inits) {
    migration.carry(site);
    migration.setUpFiles.add(site.source);
    rewrite.handled.add(site.node);
    if (site !== init) dropInit(site);
  }
  migration.eachSource((source) => rewriteFile(rewrite, source, init?.node));
  assertKeysFound(rewrite);

  const formatters = writeFormatters(rewrite, ownFormatters);
  if (init) declareStore(rewrite, setUp, init, formatters);
  if (rewrite.pagesModule && !migration.isResumed)
    writePagesModule(rewrite, rewrite.pagesModule, formatters);
  if (target === 'next' && !migration.isResumed) carryNextSettings(rewrite, setUp);
  if (!home && app.host !== 'next') {
    migration.changes.leave(
      'package.json',
      "No call of i18next's init was found. Make a store where the app starts (docs/guides/vite.md).",
    );
  }
  migration.eachSource((source) => {
    listLeftovers(rewrite, source);
    // An import of the app's own i18n module that is never read was there to start i18next.
    const idle = listImports(source).filter(
      ({ local }) => source.references(local).length === 0 && identify(migration, source, local),
    );
    applyImportRules(migration, source, importTable(rewrite, source), idle);
    rewriteKeyTypes(migration, source);
    rewrite.types.checkOwnTypes(source);
  });
  noteTaggedMessages(rewrite);
  noteDefaultedKeys(rewrite);
  return base;
}

function dropInit({ source, node }: Site): void {
  const { parent } = isWrapper(node.parent) ? node.parent : node;
  if (parent.type === 'ExpressionStatement') removeStatement(source, parent);
  else source.discard(node, 'Promise.resolve()');
}
