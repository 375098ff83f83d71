import { isFunction, isMember, type Node, unwrap } from '@glossa/compiler/internal';
import { importName } from '../../edit/imports.ts';
import { itemsOf, removeItems, removeStatement } from '../../edit/lists.ts';
import { closest, field, statementOf, stringOf } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import type { Migration } from '../migration.ts';
import { Foreign, type Site, Unknown } from '../values.ts';
import {
  hookOf,
  isComponent,
  namespaceArgument,
  need,
  rootTranslator,
  serverCall,
} from './hooks.ts';
import { identify } from './identify.ts';
import { convertLocale } from './locale-names.ts';
import { type Rewrite, storeName } from './rewrite.ts';

/** Gives the code that takes a use's place, or `undefined` if there is none. */
type Rule = (rewrite: Rewrite, site: Site) => string | undefined;

/** `locale` or `dir`: of the hook, so that the component follows a switch, or else of the store. */
function current(rewrite: Rewrite, site: Site, kind: 'locale' | 'dir'): string | undefined {
  const { source, node } = site;
  const hook = hookOf(rewrite, site);
  if (hook) return need(hook, kind);
  const instance = unwrap(unwrap(node.callee ?? node).object ?? node);
  if (
    isMember(instance) &&
    identify(rewrite.migration, source, instance.object) === 'useTranslation()'
  ) {
    return `${source.text(instance.object)}.${kind}`;
  }
  const holder = (kind === 'locale' && storeName(rewrite, source)) || rootTranslator(rewrite, site);
  return holder && `${holder}.${kind}`;
}

const language: Rule = (rewrite, site) => {
  const locale = current(rewrite, site, 'locale');
  return locale && convertLocale(rewrite, site.source, 'localeName', locale);
};

const changeLanguage: Rule = (rewrite, site) => {
  const hook = hookOf(rewrite, site);
  const store = storeName(rewrite, site.source);
  const { parent } = site.node;
  if (
    parent.callee === site.node &&
    (parent.arguments.length !== 1 || (!store && isMember(parent.parent)))
  )
    return undefined;
  const setter = store ? `${store}.setLocale` : hook && !hook.isAwaited && need(hook, 'setLocale');
  if (!setter || rewrite.otherNames.size === 0) return setter || undefined;
  const tag = (code: string): string => convertLocale(rewrite, site.source, 'localeTag', code);
  if (parent.callee !== site.node)
    return `((name${site.source.isTyped ? ': string' : ''}) => ${setter}(${tag('name')}))`;
  const [name] = parent.arguments as [Node];
  // The argument itself has yet to be rewritten.
  site.source.replace({ start: site.node.end, end: name.start }, `(${tag('').slice(0, -1)}`);
  site.source.replace({ start: name.end, end: parent.end }, '))');
  return setter;
};

const fixedTranslator: Rule = (rewrite, { source, node }) => {
  const { migration } = rewrite;
  const [language, name, prefix] = node.arguments;
  const owner = closest(node, isFunction);
  if (!owner) return undefined;
  const asked = language && migration.value(source, language);
  const isCurrent = !asked || /^i18n\.\w*anguage$/.test(identify(migration, source, language));
  const namespace = namespaceArgument(rewrite, source, name, prefix);
  const isClient = source.statements.some(({ directive }) => directive === 'use client');
  if (field(owner, 'async')) {
    if (migration.target !== 'next' || isClient) return undefined;
    const call = `await ${serverCall(source, isCurrent ? undefined : convertLocale(rewrite, source, 'localeTag', source.text(language)), namespace)}`;
    return node.parent.init === node ? call : `(${call})`;
  }
  if (!isComponent(owner) || statementOf(node).parent !== owner.body || typeof asked === 'string')
    return undefined;
  if (!isCurrent) {
    source.leave(
      node,
      `This is in the page's locale now. If ${source.text(language)} may be another, nest a TranslationProvider.`,
    );
  }
  return `${importName(source, migration.adapter, 'useTranslations')}(${namespace})`;
};

/** The instance's members, and those of its methods whose whole call is replaced. */
export const INSTANCE_RULES: Map<string, Rule> = new Map<string, Rule>([
  ['i18n.language', language],
  ['i18n.resolvedLanguage', language],
  ['i18n.changeLanguage', changeLanguage],
  ['i18n.getFixedT()', fixedTranslator],
  [
    'i18n.isInitialized',
    // Where it guards `init`, what takes the place of that still has to run.
    ({ inits }, { source, node }) =>
      String(
        !inits.some(
          (init) =>
            init.source === source &&
            node.start < init.node.start &&
            closest(init.node, isFunction) === closest(node, isFunction),
        ),
      ),
  ],
  ['i18n.loadNamespaces()', () => 'Promise.resolve()'],
  [
    'i18n.dir()',
    (rewrite, site) => {
      const [locale] = site.node.arguments;
      if (!locale) return current(rewrite, site, 'dir');
      return `${importName(site.source, '@glossa/core', 'getDirection')}(${convertLocale(rewrite, site.source, 'localeTag', site.source.text(locale))})`;
    },
  ],
  [
    'i18n.on()',
    (rewrite, { source, node }) => {
      const [event, listener] = node.arguments;
      const store = stringOf(event) === 'languageChanged' && storeName(rewrite, source);
      // With `off` to match, the function that `subscribe` returns has to be kept.
      if (!store || !listener || /\.off\(/.test(source.code)) return undefined;
      if (rewrite.otherNames.size === 0) return `${store}.subscribe(${source.text(listener)})`;
      const name = convertLocale(rewrite, source, 'localeName', 'locale');
      return `${store}.subscribe((locale) => (${source.text(listener)})(${name}))`;
    },
  ],
]);

/** Takes a parameter or a prop for the instance, if it is named and used as that. */
export function findPassedInstances(migration: Migration): void {
  const isInstanceUse = ({ parent }: Node): boolean =>
    isMember(parent) &&
    /^(t|init|getFixedT|(changeL|resolvedL|l)anguage)$/.test(String(parent.property.name));
  for (const source of migration.sources) {
    // The code of formatters moves to a module of its own, where it is given a translator.
    if (migration.isTest(source) || source.code.includes('.services.formatter')) continue;
    for (const { identifier: node, references } of new Set(source.names.bindings.values())) {
      const use =
        /^i18n(ext)?(Instance)?$/.test(String(node.name)) && references.find(isInstanceUse);
      if (use && migration.value(source, use) instanceof Unknown)
        migration.evaluator.assume(node, new Foreign({ source, node }, 'i18next:default'));
    }
  }
}

/** Removes a module's own names for i18next's exports, since their users now import Glossa's. */
export function removeAliases({ migration }: Rewrite, source: Source): void {
  const isAlias = (node: Node | null | undefined): boolean =>
    Boolean(node) &&
    // What a hook gave has to follow a switch, and is rewritten with that hook.
    !migration.id(source, node as Node).includes('useTranslation(') &&
    /^(i18n(\.(t|changeLanguage))?|useTranslation|Trans|I18nextProvider)$/.test(
      identify(migration, source, node as Node),
    );
  const nested = source.nodes.filter(
    (node) => node.declarations && node.parent.type === 'BlockStatement',
  );
  for (const statement of [...source.statements, ...nested]) {
    const declaration = statement.declaration ?? statement;
    const isExported = statement.type === 'ExportNamedDeclaration';
    const list = declaration.declarations
      ? declaration
      : isExported && !statement.declaration
        ? statement
        : undefined;
    const aliases = (list ? itemsOf(list) : []).filter((item) => {
      if (item.id)
        return item.id.type === 'Identifier'
          ? isAlias(item.init)
          : isAlias(item.init) && item.id.properties?.every(({ value }) => isAlias(value as Node));
      if (!statement.source) return isAlias(item.local);
      const value = migration.evaluator.exported(source, String(item.exported.name));
      return /i18next[^:]*:(useTranslation|Trans|I18nextProvider|default|t)$/.test(
        String((value as { id?: string } | undefined)?.id),
      );
    });
    const whole =
      statement.type === 'ExportDefaultDeclaration'
        ? declaration
        : statement.type === 'ExpressionStatement' && statement.expression;
    if (
      (whole && isAlias(whole)) ||
      (list && aliases.length > 0 && aliases.length === itemsOf(list).length)
    )
      removeStatement(source, statement);
    else if (list && aliases.length > 0) removeItems(source, list, aliases);
  }
}

/** Next's plugin knows the locale, so a provider's component no longer has to hand it to the instance. */
export function removeLanguageSync({ migration }: Rewrite, { source, node }: Site): void {
  const owner = closest(node, isFunction);
  for (const call of source.nodes) {
    if (
      call.type !== 'CallExpression' ||
      identify(migration, source, call.callee) !== 'i18n.changeLanguage'
    )
      continue;
    const outer = closest(call, ({ parent }) => parent === owner?.body) ?? statementOf(call);
    const calls = source.nodes.filter(
      (inner) =>
        inner.type === 'CallExpression' && outer.start <= inner.start && inner.end <= outer.end,
    );
    const isOnlySync = calls.every(
      (inner) => inner === call || /^(React\.)?use(Layout)?Effect$/.test(source.text(inner.callee)),
    );
    if (outer.parent !== owner?.body || !isOnlySync) continue;
    migration.carry({ source, node: call });
    removeStatement(source, outer);
  }
}
