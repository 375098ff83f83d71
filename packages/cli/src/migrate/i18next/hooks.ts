import {
  isFunction,
  isMember,
  isWrapper,
  type Node,
  nameOf,
  propertyName,
  unwrap,
} from '@glossa/compiler/internal';
import { braces } from '../../edit/code-style.ts';
import { importName, relativeSpecifier } from '../../edit/imports.ts';
import { addStatementAfter, itemsOf, removeItems, removeStatement } from '../../edit/lists.ts';
import { closest, field, propertyValue, statementOf } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import { NEXT, NEXT_SERVER } from '../../setup/next-app.ts';
import { dataOf, Opaque, type Site } from '../values.ts';
import { convertLocale } from './locale-names.ts';
import { type Hook, type Rewrite, storeName } from './rewrite.ts';

const NAMES = {
  locale: ['locale', 'language', 'currentLocale'],
  dir: ['dir', 'direction'],
  setLocale: ['setLocale', 'changeLanguage', 'switchLocale'],
  root: ['tAll', 'translate'],
} as const;

/** The argument for `useTranslations`: i18next's namespace and `keyPrefix` as one path. */
export function namespaceArgument(
  { migration, catalog }: Rewrite,
  source: Source,
  name?: Node,
  prefix?: Node,
): string {
  const [first] = [migration.value(source, name)].flat();
  const parts = [first ?? catalog.main, migration.value(source, prefix)];
  if (catalog.isSingle) parts[0] = undefined;
  if (!parts.some((part) => part instanceof Opaque)) {
    const path = parts.filter(Boolean).join('.');
    return path && source.quote(path);
  }
  const list = name && unwrap(name).elements;
  const given = [list?.[0] ?? name, prefix].map((node) => (node ? source.text(node) : ''));
  const isOptional = name && /^\w+\?/.test(source.text(source.declaration(name) ?? name));
  if (!source.isTyped || isOptional) given[0] += ` ?? ${source.quote(catalog.main)}`;
  const pieces = parts.flatMap((part, index) =>
    part instanceof Opaque ? `\${${given[index]}}` : part ? String(part) : [],
  );
  return pieces.length === 1 ? (pieces[0] as string).slice(2, -1) : `\`${pieces.join('.')}\``;
}

/** Whether a hook's `t` is taken. If not, it needs no namespace, and so none of its messages. */
export function givesT(call: Node): boolean {
  const pattern = (isWrapper(call.parent) ? call.parent : call).parent.id;
  return pattern?.properties?.some((item) => !item.key || nameOf(item.key) === 't') ?? true;
}

/** A call of `getTranslations`, from the code of its locale and of its namespace. */
export function serverCall(source: Source, locale: string | undefined, namespace = ''): string {
  const options = [
    locale === 'locale' ? locale : `locale: ${locale}`,
    ...(namespace ? [`namespace: ${namespace}`] : []),
  ];
  const argument = locale ? braces(options, source.style) : namespace;
  return `${importName(source, NEXT_SERVER, 'getTranslations')}(${argument})`;
}

/** `useTranslation('cart', { keyPrefix: 'row' })` becomes `useTranslations('cart.row')`. */
export function rewriteHookCall(rewrite: Rewrite, site: Site): void {
  const { migration } = rewrite;
  const { source, node } = site;
  const [name, options] = node.arguments;
  const given = migration.value(source, options);
  const argument = givesT(node)
    ? namespaceArgument(rewrite, source, name, propertyValue(options, 'keyPrefix'))
    : '';
  migration.carry(site);
  if (
    options &&
    (!options.properties || ['lng', 'nsMode', '...'].some((option) => option in dataOf(given)))
  ) {
    migration.leave(
      site,
      `These options were dropped: ${source.text(options).replace(/\s+/g, ' ')}. For another locale, nest a TranslationProvider; for a key prefix, add it to the namespace.`,
    );
  }
  source.discard(node, `${importName(source, migration.adapter, 'useTranslations')}(${argument})`);
}

/** The hook's declaration that an expression such as `i18n.language` starts from, if it is in this file. */
export function hookOf({ hooks }: Rewrite, { source, node }: Site): Hook | undefined {
  let head = unwrap(node);
  while (isMember(head) || head.callee) head = unwrap(head.object ?? head.callee);
  const identifier = source.declaration(head);
  const declarator =
    identifier &&
    closest(identifier, (outer) => outer.type === 'VariableDeclarator' || isFunction(outer));
  return declarator && hooks.get(declarator);
}

/** The name of a variable that a hook's declaration will provide. */
export function need({ source, needs, declarator }: Hook, kind: keyof typeof NAMES): string {
  const [first, ...others] = NAMES[kind];
  const isWhole = declarator.id.type === 'Identifier' && (kind === 'locale' || kind === 'dir');
  if (isWhole) return `${nameOf(declarator.id)}.${kind}`;
  if (!needs.has(kind)) needs.set(kind, source.freeName(first, ...others));
  return needs.get(kind) as string;
}

/** An expression for the function that switches the locale, in a component. */
function localeSetter(rewrite: Rewrite, source: Source): string {
  const store = storeName(rewrite, source);
  const module = rewrite.pagesModule ? relativeSpecifier(source.path, rewrite.pagesModule) : NEXT;
  return store ? `${store}.setLocale` : `${importName(source, module, 'useSetLocale')}()`;
}

/** Rewrites a hook's pattern to what its users need now, once all of them are rewritten. */
export function finishHook(rewrite: Rewrite, hook: Hook): void {
  const { source, declarator, needs, isAwaited } = hook;
  const { id } = declarator;
  const statement = statementOf(declarator);
  if (source.isRemoved(statement)) return;
  const entries = (id.elements ?? id.properties ?? []).flatMap((item, index) => {
    const name = id.elements ? ['t', 'i18n', 'ready'][index] : item?.key && propertyName(item);
    return item ? [{ name, target: (id.elements || !item.key ? item : item.value) as Node }] : [];
  });
  const pair = (name: string, local: string): string =>
    name === local ? name : `${name}: ${local}`;
  const declared: [string, string][] = [];
  const kept = entries.flatMap(({ name, target }) => {
    const local = source.text(target);
    if (name === 'ready') declared.push([local, 'true']);
    const isLost = name && !/^(t|i18n|ready)$/.test(name);
    if (isLost && source.references(target).some((use) => !source.isRemoved(use)))
      rewrite.migration.leave({ source, node: target }, `Glossa's translator has no "${name}".`);
    if (name !== 'i18n') return name === 'ready' ? [] : name ? pair(name, local) : local;
    if (!target.properties) return keepInstance(rewrite, hook, target) ? pair(name, local) : [];
    return target.properties.flatMap((inner) => {
      const member = inner.key && propertyName(inner);
      const own = source.text((inner.value as Node | undefined) ?? inner);
      const isLanguage = member === 'language' || member === 'resolvedLanguage';
      if (isLanguage && rewrite.otherNames.size === 0) return pair('locale', own);
      if (isLanguage)
        declared.push([own, convertLocale(rewrite, source, 'localeName', need(hook, 'locale'))]);
      else if (member === 'changeLanguage') {
        declared.push([own, localeSetter(rewrite, source)]);
        if (rewrite.otherNames.size > 0)
          source.leave(
            inner,
            `Give this a language tag: ${[...rewrite.otherNames.keys()].join(', ')}.`,
          );
      } else
        rewrite.migration.leave(
          { source, node: inner },
          `i18n.${member} was dropped: see docs/guides/migrating.md.`,
        );
      return [];
    });
  });
  for (const [kind, local] of needs) {
    if (kind === 'setLocale') declared.push([local, localeSetter(rewrite, source)]);
    else if (kind === 'root')
      declared.push([local, rootCall(rewrite, source, isAwaited, hook.locale)]);
    else kept.push(pair(kind, local));
  }
  const lines = declared.map(
    ([name, value]) => `const ${name} = ${value}${source.style.semicolon}`,
  );
  const isPattern = id.type !== 'Identifier';
  if (isPattern && kept.length === 0 && declarator.parent.declarations.length === 1) {
    if (lines.length === 0) removeStatement(source, statement);
    else source.discard(statement, lines.join(`\n${source.indentAt(statement.start)}`));
    return;
  }
  const isSame =
    id.properties && kept.join() === id.properties.map((item) => source.text(item)).join();
  if (isPattern && !isSame) source.replace(id, braces(kept, source.style));
  if (lines.length > 0) addStatementAfter(source, statement, lines.join('\n'));
}

/** Takes `i18n` out of dependency lists, and tells whether a use of it is left. */
function keepInstance({ handled }: Rewrite, { source, needs }: Hook, identifier: Node): boolean {
  const uses = source
    .references(identifier)
    .filter((use) => !source.isRemoved(use) && !handled.has(use));
  const isDependency = ({ parent }: Node): boolean =>
    parent.type === 'ArrayExpression' && parent.parent.arguments?.indexOf(parent) > 0;
  for (const use of uses.filter(isDependency)) {
    const body = source.text(use.parent.parent.arguments[0] as Node);
    const stable = [...needs.values()].find((name) =>
      new RegExp(`(?<![.\\w])${name}\\b`).test(body),
    );
    const isListed = itemsOf(use.parent).some((item) => source.text(item) === stable);
    if (stable && !isListed) source.replace(use, stable);
    else removeItems(source, use.parent, [use]);
    handled.add(use);
  }
  return !uses.every(isDependency);
}

function rootCall(
  { migration }: Rewrite,
  source: Source,
  isAwaited: boolean,
  locale?: string,
): string {
  return isAwaited
    ? `await ${serverCall(source, locale)}`
    : `${importName(source, migration.adapter, 'useTranslations')}()`;
}

/** An expression for the translator of the whole catalog at a place, if there can be one. */
export function rootTranslator(rewrite: Rewrite, site: Site): string | undefined {
  const { source, node } = site;
  const hook = hookOf(rewrite, site);
  if (hook) return need(hook, 'root');
  const store = storeName(rewrite, source);
  if (store) return `${store}.t`;
  const component = closest(node, isComponent);
  const [first] = ((component?.body as Node | undefined)?.body as Node[] | undefined) ?? [];
  if (!component || !first) return undefined;
  if (!rewrite.roots.has(component)) {
    const name = source.freeName('t', 'translate', 'tAll');
    const call = rootCall(rewrite, source, field(component, 'async'));
    const brace = (component.body as Node).start + 1;
    source.insert(
      brace,
      `\n${source.indentAt(first.start)}const ${name} = ${call}${source.style.semicolon}`,
    );
    rewrite.roots.set(component, name);
  }
  return rewrite.roots.get(component);
}

/** Whether a node is a function that may call hooks. */
export function isComponent(owner: Node): boolean {
  if (!isFunction(owner)) return false;
  const named =
    owner.id ?? owner.parent.id ?? (owner.parent.arguments ? owner.parent.parent.id : undefined);
  return /^([A-Z]|use[A-Z])/.test(named ? nameOf(named) : '');
}
