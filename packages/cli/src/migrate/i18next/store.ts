import { dirname, join } from 'node:path';
import { isFunction, type Node, nameOf, unwrap } from '@glossa/compiler/internal';
import { editJson } from '../../edit/edit-json.ts';
import { importName, relativeSpecifier } from '../../edit/imports.ts';
import { addStatementBefore, removeStatement } from '../../edit/lists.ts';
import { closest, contains, propertyValue } from '../../edit/nodes.ts';
import { editSource, type Source } from '../../edit/source.ts';
import { Expression, valueText } from '../../init/config-text.ts';
import { ignoreInGit } from '../../setup/set-up-app.ts';
import {
  CLIENT_TYPES,
  findEntries,
  isRender,
  renderWhenReady,
  STORE_MODULE,
  storeIn,
} from '../../setup/set-up-vite.ts';
import type { Migration } from '../migration.ts';
import { type Data, dataOf, Opaque, type Site } from '../values.ts';
import { convertLocale } from './locale-names.ts';
import type { Rewrite } from './rewrite.ts';
import type { SetUp } from './settings.ts';

const COMPILED = 'compiled-messages';

/** The language detector's places, in its default order, with Glossa's names for them. */
const PLACES = new Map([
  ['querystring', 'query'],
  ['cookie', 'cookie'],
  ['localStorage', 'localStorage'],
  ['navigator', 'navigator'],
  ['htmlTag', 'html'],
  ['path', 'url'],
  ['subdomain', 'domain'],
]);
const DEFAULT_ORDER = [...PLACES.keys()].slice(0, 5);

/** The store's options that find and keep the language as before, so that visitors keep theirs. */
function storeOptions(
  rewrite: Rewrite,
  { settings, plugins }: SetUp,
  { source, node }: Site,
): Data {
  const { lng } = settings;
  const given =
    propertyValue(node.arguments[0], 'lng') ??
    (lng instanceof Opaque && lng.site.source === source ? lng.site.node : undefined);
  const code =
    lng instanceof Opaque ? given && source.text(given) : lng && source.quote(String(lng));
  const locale = code && new Expression(convertLocale(rewrite, source, 'localeTag', String(code)));
  if (lng instanceof Opaque && !locale)
    source.leave(node, 'Give the store the language to start in, as its option "locale".');
  // i18next leaves <html> alone, and an app that labels it has code for that.
  const common = { locale: locale || undefined, element: false };
  if (!plugins.some((id) => /languagedetector/i.test(id)))
    return { ...common, detect: [], persist: false };
  const detection = dataOf(settings.detection);
  const listed = (name: string, usual: string[]): string[] =>
    Array.isArray(detection[name]) ? detection[name] : usual;
  const order = listed('order', DEFAULT_ORDER);
  const caches = detection.caches === false ? [] : listed('caches', ['localStorage']);
  const lost = [...order, ...caches].filter((place) => !PLACES.has(place));
  if (lost.length > 0)
    source.leave(
      node,
      `The language is no longer looked for in ${[...new Set(lost)].join(', ')}. "detect" also takes a function.`,
    );
  const uses = (place: string): boolean => order.includes(place) || caches.includes(place);
  const persist = caches.filter((place) => PLACES.has(place));
  const named = (place: string, option: string, usual: string): unknown =>
    uses(place) ? (typeof detection[option] === 'string' ? detection[option] : usual) : undefined;
  return {
    detect: order.flatMap((place) => PLACES.get(place) ?? []),
    persist: persist.length > 1 ? persist : (persist[0] ?? false),
    queryName: named('querystring', 'lookupQuerystring', 'lng'),
    cookieName: named('cookie', 'lookupCookie', 'i18next'),
    storageKey: named('localStorage', 'lookupLocalStorage', 'i18nextLng'),
    ...common,
  };
}

/** The options of `createI18n` for an app with no build plugin, which loads what `glossa compile` writes. */
export function compiledOptions({ project, migration }: Rewrite, formatters?: string): Data {
  const { locales, defaultLocale } = project.config;
  const { fallbacks, keepEmpty } = migration.settings;
  const load = new Expression(`(locale) => import(\`./${COMPILED}/\${locale}.json\`)`);
  return {
    locales,
    defaultLocale,
    fallbacks,
    keepEmpty,
    load,
    formatters: formatters && new Expression(formatters),
  };
}

/** Runs `glossa compile` before the app's own scripts, and keeps what it writes out of git. */
export function compileFirst({ app, changes }: Migration, module: string): void {
  const folder = changes.shown(join(dirname(module), COMPILED));
  const scripts = app.manifest.scripts ?? {};
  for (const name of ['build', scripts.dev ? 'dev' : 'start']) {
    if (scripts[name])
      editJson(
        changes,
        'package.json',
        ['scripts', name],
        `glossa compile --out ${folder} && ${scripts[name]}`,
      );
  }
  ignoreInGit(changes, `/${folder}`);
}

/** Puts a store in the place of `i18n.init(…)`. Call it once the formatters' module is known. */
export function declareStore(
  rewrite: Rewrite,
  setUp: SetUp,
  site: Site,
  formatters?: string,
): void {
  const { migration } = rewrite;
  const { source, node } = site;
  const { name } = rewrite.store as { name: string };
  const literal = (value: Data): string => valueText(value, source.style, '', 40);
  const top = source.statements.find((statement) => contains(statement, node)) as Node;
  const { locale, ...others } = storeOptions(rewrite, setUp, site);
  // The store is made at the top of the module, where a function's variables are out of reach.
  const start = closest(node, isFunction) && locale instanceof Expression ? locale : undefined;
  const options = literal({ locale: start ? undefined : locale, ...others });
  let text = `${importName(source, migration.target === 'vite' ? STORE_MODULE : '@glossa/core/browser', migration.target === 'vite' ? 'createStore' : 'createBrowserStore')}(`;
  if (migration.target !== 'vite') {
    const table =
      formatters &&
      importName(source, relativeSpecifier(source.path, formatters), 'default', 'formatters');
    text += `${importName(source, '@glossa/core', 'createI18n')}(${literal(compiledOptions(rewrite, table))}), `;
    migration.later.push(() => compileFirst(migration, source.path));
  }
  const declaration = `export const ${name} = ${text}${options})${source.style.semicolon}`;
  const alone =
    top.type === 'ExpressionStatement' &&
    unwrap(top.expression.operator === 'void' ? top.expression.argument : top.expression) === node;
  const callback = node.arguments[1] ? `.then(${source.text(node.arguments[1])})` : '';
  if (alone)
    source.discard(
      top,
      declaration + (callback && `\n\n${name}.ready${callback}${source.style.semicolon}`),
    );
  else {
    const code = start && valueText(start, source.style, '', 0);
    // A variable may be undefined, which left the choice to the detector.
    const ready = code
      ? `setLocale(${code}${/^[\w.?]+$/.test(code) ? ` ?? ${name}.locale` : ''})`
      : 'ready';
    source.discard(node, `${name}.${ready}${callback}`);
    addStatementBefore(source, top, `${declaration}\n`);
  }
  migration.later.push(() => connectStore(migration, source, name));
}

/** Has the app render once the store is ready. Without a plugin, its components need a provider too. */
function connectStore(migration: Migration, { path, isTyped }: Source, name: string): void {
  const { changes, target } = migration;
  if (target === 'vite' && isTyped)
    changes.write(
      path,
      (changes.read(path) ?? '').replace(
        /^\ufeff?/,
        `$&${CLIENT_TYPES.replace('\n', migration.app.style.newline)}`,
      ),
    );
  const rendering = migration.files.filter(
    (file) =>
      /react-dom/.test(changes.read(file) ?? '') &&
      /\b(createRoot|hydrateRoot|ReactDOM\.render)\(/.test(changes.read(file) ?? '') &&
      /[\\/](index|main)\.\w+$/.test(file),
  );
  const entries = target === 'vite' ? findEntries(changes) : rendering;
  if (entries.length === 0) {
    changes.leave(
      path,
      `Render the app after ${name}.ready, under <TranslationProvider store={${name}}>. A server needs a translator for each request instead (docs/reference/server.md).`,
    );
  }
  for (const entry of entries) {
    editSource(changes, entry, (source) => {
      const bare = source.statements.find(
        (node) =>
          node.type === 'ImportDeclaration' &&
          node.specifiers.length === 0 &&
          migration.resolve(nameOf(node.source), entry) === path,
      );
      const call = source.nodes.find(isRender);
      if (bare && call) removeStatement(source, bare);
      const element = call?.arguments.find(({ type }) => type.startsWith('JSX'));
      if (target === 'vite' || !element || source.code.includes('TranslationProvider')) return;
      const provider = importName(source, '@glossa/react', 'TranslationProvider');
      source.wrap(
        element,
        `<${provider} store={${entry === path ? name : storeIn(source, path, name)}}>`,
        `</${provider}>`,
      );
    });
  }
  renderWhenReady(changes, entries, path, name);
}
