import { importName } from '../../edit/imports.ts';
import { attributesOf, attributeValue, renameElement, unwrapElement } from '../../edit/jsx.ts';
import { NEXT } from '../../setup/next-app.ts';
import type { Migration } from '../migration.ts';
import { findUnknown, type Site } from '../values.ts';
import { castLocale } from './type-notes.ts';

export const PROVIDER = /^(next|use)-intl(\/react)?:(NextIntlClient|Intl)Provider$/;

const ADVICE = new Map([
  [
    'getMessageFallback',
    'Write missingText={(key, locale) => …} in its place, which gets the whole key.',
  ],
  ['defaultTranslationValues', 'Glossa has no default values. Pass them where they are used.'],
]);

/** A provider that only hands on the request's locale and messages goes, as the plugin does that. */
export function rewriteProvider(migration: Migration, site: Site): void {
  const { source, node } = site;
  const attributes = attributesOf(node);
  const given = (name: string): unknown =>
    migration.value(source, attributeValue(attributes.get(name)));
  const isTest = migration.isTest(source);
  const isClient = source.statements.some(({ directive }) => directive === 'use client');
  const isPagesRouter = /[\\/]pages[\\/]_app\./.test(source.path);
  const hasOwnLocale =
    typeof given('locale') === 'string' ||
    (attributes.has('messages') && (isClient || isPagesRouter));
  const isSupplied = [...attributes.keys()].every(
    (name) =>
      /^(locale|messages)$/.test(name) ||
      (/^(timeZone|formats)$/.test(name) && !findUnknown(given(name))),
  );
  migration.carry(site);
  if (migration.target === 'next' && !isTest && !hasOwnLocale && isSupplied) {
    for (const name of ['timeZone', 'formats']) migration.set(name, given(name));
    unwrapElement(source, node);
    return;
  }
  const [module, name] =
    migration.target === 'next' && isTest
      ? [`${NEXT}/testing`, 'TestProvider']
      : [migration.adapter, 'TranslationProvider'];
  renameElement(source, node, importName(source, module, name));
  castLocale(migration, site);
  for (const [prop, attribute] of attributes) {
    const advice = ADVICE.get(prop);
    if (advice) migration.leave({ source, node: attribute }, `${prop}: ${advice}`);
  }
  if (attributes.has('messages') && !isTest && migration.target !== 'manual') {
    // They may be fetched as source text, which only the parser can show.
    migration.set('precompile', false);
    const how = migration.target === 'next' ? 'docs/guides/next.md' : 'docs/guides/vite.md';
    source.leave(
      node,
      `This provider keeps its own messages, so the browser gets all of them and the parser. For only those that a page uses, see ${how}.`,
    );
  }
}
