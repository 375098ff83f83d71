import { isFunction, type Node, nameOf, propertyName } from '@glossa/compiler/internal';
import { braces } from '../../edit/code-style.ts';
import { importName, importText, relativeSpecifier } from '../../edit/imports.ts';
import { reindent } from '../../edit/lists.ts';
import { closest, field, findProperty, statementOf } from '../../edit/nodes.ts';
import { isInside } from '../../init/workspace.ts';
import { NEXT, NEXT_PROXY } from '../../setup/next-app.ts';
import type { Migration } from '../migration.ts';
import {
  type Data,
  dataOf,
  findUnknown,
  isData,
  mapChoices,
  Opaque,
  type Site,
} from '../values.ts';

const MIDDLEWARE = 'next-intl/middleware:default';
const DEFINE_ROUTING = 'next-intl/routing:defineRouting';
const NAVIGATION = /^next-intl\/navigation:create\w*Navigation/;
const NAVIGATION_NAMES = /^(Link|usePathname|useRouter|getPathname|redirect|permanentRedirect)$/;

/** next-intl 3 takes some of the middleware's settings as a second argument. */
const settingsOf = (migration: Migration, { source, node }: Site): Data =>
  Object.assign({}, ...node.arguments.map((item) => dataOf(migration.value(source, item))));

/** The app's routing settings, from wherever it gives them to next-intl. */
export function readRouting(migration: Migration): Data | undefined {
  const found = migration.find('CallExpression').flatMap(({ source, node }) => {
    const id = migration.id(source, node.callee);
    const isRouting =
      id === MIDDLEWARE || id === DEFINE_ROUTING || (NAVIGATION.test(id) && !id.includes('('));
    return isRouting && !migration.isTest(source)
      ? [{ id, settings: settingsOf(migration, { source, node }) }]
      : [];
  });
  // The middleware's settings are the ones that count, and so come last.
  found.sort((first, second) => Number(first.id === MIDDLEWARE) - Number(second.id === MIDDLEWARE));
  return found.length > 0 ? Object.assign({}, ...found.map(({ settings }) => settings)) : undefined;
}

/** Carries the routing into the config, with next-intl's defaults where Glossa's differ. */
export function carryRouting(migration: Migration, routing: Data): void {
  const modeOf = (prefix: unknown): unknown =>
    mapChoices(prefix, (value) => (isData(value) ? value.mode : value));
  const mode = modeOf(routing.localePrefix);
  migration.set('prefix', mode);
  migration.set(
    'prefixes',
    mapChoices(routing.localePrefix, (value) => dataOf(value).prefixes),
  );
  const domain = (value: unknown): unknown => {
    const { localePrefix, ...rest } = dataOf(value);
    return isData(value) ? { ...rest, prefix: modeOf(localePrefix) } : value;
  };
  migration.set(
    'domains',
    mapChoices(routing.domains, (value) => (Array.isArray(value) ? value.map(domain) : value)),
  );
  migration.set('pathnames', routing.pathnames);
  const cookie = (value: unknown): unknown =>
    value === false || value instanceof Opaque
      ? value
      : { name: 'NEXT_LOCALE', maxAge: 'session', ...dataOf(value) };
  migration.set('cookie', mapChoices(routing.localeCookie, cookie));
  migration.set(
    'detect',
    mapChoices(routing.localeDetection, (value) =>
      value === false ? [] : value === true ? undefined : value,
    ),
  );
  if (mode && mode !== 'always' && mode !== 'never') migration.set('detectOn', 'all');
  for (const name of ['locales', '...']) {
    const { site } = findUnknown(routing[name]) ?? {};
    site?.source.leave(
      site.node,
      "These routing settings are only known at run time. Compare them with Glossa's config.",
    );
  }
}

/** `defineRouting(…)` becomes the config, which has the same `locales` and `defaultLocale`. */
export function rewriteDefineRouting(migration: Migration, site: Site): void {
  const { source, node } = site;
  const [settings] = node.arguments;
  const routing = migration.value(source, settings);
  const isReadElsewhere = migration
    .find('MemberExpression')
    .some(
      (use) =>
        /^(locale[A-Z]\w+|domains|alternateLinks)$/.test(propertyName(use.node) ?? '') &&
        migration.value(use.source, use.node.object) === routing,
    );
  const isOwn = isInside(migration.app.folder, source.path) && !closest(node, isFunction);
  if (isOwn && !isReadElsewhere && !findUnknown(routing)) {
    const specifier = relativeSpecifier(source.path, migration.configPath).replace(
      /\.mts$/,
      '.mjs',
    );
    source.discard(node, importName(source, specifier, 'default', 'config'));
  } else if (settings) {
    const text = reindent(source, settings, source.indentAt(node.start));
    const isBody = node.parent.body === node;
    const typed = source.isTyped && settings.properties ? `${text} as const` : text;
    source.replace(node, isBody ? `(${typed})` : typed);
    source.leave(
      node,
      "The routing is in Glossa's config now. This copy only serves code that reads it.",
    );
  }
}

/** `const { Link } = createNavigation(routing)` becomes an import or a re-export. */
export function rewriteCreateNavigation(migration: Migration, site: Site): void {
  const { source, node } = site;
  const { id } = node.parent;
  const isPlain = id?.properties?.every(
    (item) =>
      item.key &&
      NAVIGATION_NAMES.test(nameOf(item.key)) &&
      (item.value as Node).type === 'Identifier',
  );
  const statement = statementOf(node);
  if (
    !isPlain ||
    !source.statements.includes(statement) ||
    node.parent.parent.declarations.length > 1
  ) {
    migration.leave(
      site,
      `Import Link, usePathname, useRouter, getPathname and redirect from '${NEXT}' instead.`,
    );
    return;
  }
  const names = new Map(
    id.properties.map(({ key, value }) => [nameOf(value as Node), nameOf(key)]),
  );
  const { style } = source;
  const isExported = statement.type === 'ExportNamedDeclaration';
  const isUsedHere = id.properties.some(({ value }) => source.references(value as Node).length > 0);
  const exported = [...names].map(([local, name]) =>
    local === name || isUsedHere ? local : `${name} as ${local}`,
  );
  const lines = [
    ...(isUsedHere || !isExported ? [importText(source, NEXT, names)] : []),
    ...(isExported
      ? [
          `export ${braces(exported, style)}${isUsedHere ? '' : ` from ${source.quote(NEXT)}`}${style.semicolon}`,
        ]
      : []),
  ];
  source.discard(statement, lines.join('\n\n'));
}

/** `redirect({ href, locale }, type)` becomes `redirect(href, { locale, type })`, and so on. */
export function rewriteNavigate(migration: Migration, site: Site): void {
  const { source, node } = site;
  const [first, type] = node.arguments;
  const href = findProperty(first, 'href');
  const value = migration.value(source, first);
  const isOldForm =
    typeof value === 'string' ||
    first?.type === 'TemplateLiteral' ||
    findProperty(first, 'pathname');
  if (!first || (isOldForm && !type)) return;
  const rest = href ? first.properties.filter((item) => item !== href) : [];
  if ((!href && !isOldForm) || rest.some((item) => !item.key || propertyName(item) !== 'locale')) {
    migration.leave(
      site,
      'Write (href, { locale }) here. There is no forcePrefix: a path has the prefix that it needs.',
    );
    return;
  }
  const options = [
    ...rest.map((item) => source.text(item)),
    ...(type ? [`type: ${source.text(type)}`] : []),
  ];
  const path = reindent(
    source,
    (href?.value as Node | undefined) ?? first,
    source.indentAt(node.start),
  );
  const text = options.length > 0 ? `${path}, ${braces(options, source.style)}` : path;
  source.replace({ start: node.callee.end, end: node.end }, `(${text})`);
}

/** `createMiddleware(routing)` becomes `createProxy()`, which reads the config. */
export function rewriteCreateMiddleware(migration: Migration, site: Site): void {
  const { source, node } = site;
  const { defaultLocale, alternateLinks, domains } = settingsOf(migration, site);
  const options = [
    ...(alternateLinks === false ? ['alternateLinks: false'] : []),
    ...(domains ? ['domainRedirects: true'] : []),
  ];
  if (defaultLocale instanceof Opaque && defaultLocale.site.source === source) {
    const strategies = ['url', 'cookie', 'header'].map((name) => source.quote(name));
    options.push(
      `detect: [${strategies.join(', ')}, () => ${source.text(defaultLocale.site.node).replace(/:.*/s, '')}]`,
    );
  }
  const create = importName(source, NEXT_PROXY, 'createProxy');
  source.discard(node, `${create}(${options.length > 0 ? braces(options, source.style) : ''})`);
}

/** The proxy gives a promise, so code that reads its response has to wait for that. */
export function awaitProxy(migration: Migration, site: Site): void {
  const { source, node } = site;
  const owner = closest(node, isFunction);
  const returnType = owner && field<Node | undefined>(owner, 'returnType');
  const isAsync = owner && field<boolean>(owner, 'async');
  const isReturned = node.parent.type === 'ReturnStatement' || node.parent === owner;
  if (node.parent.type === 'AwaitExpression' || (isReturned && (isAsync || !returnType))) return;
  const isEntry =
    /[\\/](proxy|middleware)\.\w+$/.test(source.path) &&
    owner &&
    statementOf(owner).type.startsWith('Export');
  if (!owner || (!isAsync && !isEntry)) {
    migration.leave(
      site,
      'This gives a promise now. Await it, here and in the callers of this function.',
    );
    return;
  }
  const isObject = node.parent.object === node;
  source.wrap(node, isObject ? '(await ' : 'await ', isObject ? ')' : '');
  if (isAsync || migration.sites.has(owner)) return;
  migration.carry({ source, node: owner });
  source.wrap(owner, 'async ', '');
  if (returnType) source.wrap(field(returnType, 'typeAnnotation'), 'Promise<', '>');
}
